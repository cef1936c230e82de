import { isTrade } from '../../domain/orders/order';
import type { Watcher } from '../books/tx';
import { insertInto } from '../db/prepared';
import { bookSpending } from './spending';

const addUntallied = insertInto('untallied');
import { TallySums } from './tally-sums';

const addUntallied = insertInto('untallied');

export default {
  type: 'orders',
  async changed(tx, changes) {
    const completed = changes.flatMap(({ before, after }) =>
      after && isTrade(after) && after.status === 'completed' && before?.status !== 'completed'
        ? { number: after.number }
        : [],
    );
<<<<<<< HEAD
    for (const rows of inChunks(completed)) await tx.sql.insertInto('untallied').values(rows).execute();
=======
    await addUntallied(tx, completed);
    // Spending can change after it counts, so the difference is tallied at once.
>>>>>>> bc8de90 (Make a sale cheaper)
    const sums = new TallySums();
    for (const change of changes) sums.add(await bookSpending(tx, change));
    if (sums.rows.size > 0) await sums.store(tx.sql);
  },
} satisfies Watcher<'orders'>;

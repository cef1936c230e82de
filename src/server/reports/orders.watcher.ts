import { isTrade } from '../../domain/orders/order';
import type { Watcher } from '../books/tx';
import { inChunks } from '../db/database';
import { bookSpending } from './spending';
import { TallySums } from './tally-sums';

export default {
  type: 'orders',
  async changed(tx, changes) {
    const completed = changes.flatMap(({ before, after }) =>
      after && isTrade(after) && after.status === 'completed' && before?.status !== 'completed'
        ? { number: after.number }
        : [],
    );
    for (const rows of inChunks(completed)) await tx.sql.insertInto('untallied').values(rows).execute();
    const sums = new TallySums();
    for (const change of changes) sums.add(await bookSpending(tx, change));
    if (sums.rows.size > 0) await sums.store(tx.sql);
  },
} satisfies Watcher<'orders'>;

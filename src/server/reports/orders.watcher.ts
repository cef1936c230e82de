import { isTrade } from '../../domain/orders/order';
import type { Watcher } from '../books/tx';
import { insertInto } from '../db/prepared';
import { bookSpending } from './spending';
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
    await addUntallied(tx, completed);
    const sums = new TallySums();
    for (const change of changes) sums.add(await bookSpending(tx, change));
    if (sums.rows.size > 0) await sums.store(tx);
  },
} satisfies Watcher<'orders'>;

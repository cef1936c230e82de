import { sql } from 'kysely';
import { isTrade } from '../../domain/orders/order';
import { shiftTallies, spendingTallies, type Tally } from '../../domain/reports/tally';
import type { Reader } from '../books/reader';
import { talliesOfCorrections } from './spending';
import { cursorsOf, talliesOfLedgers, talliesOfTrade } from './tally-sources';
import { TallySums } from './tally-sums';

const PAGE = 2000;

/** A product's category, or a shop's time zone, may have changed since. These are compared by their sums. */
const AS_AT_THE_TIME = ['category', 'brand', 'supplier', 'hour'];

const comparable = <Row extends Pick<Tally, 'key' | 'orders'> & { dimension: string }>(row: Row): Row =>
  AS_AT_THE_TIME.includes(row.dimension) ? { ...row, key: '', orders: 0 } : row;

export default async function checkTallies(reader: Reader): Promise<string[]> {
  const sums = new TallySums();
  const untallied = new Set(
    (await reader.sql.selectFrom('untallied').select('number').execute()).map(({ number }) => number),
  );
  for (let after = 0; ;) {
    const orders = await reader.select(
      'orders',
      reader
        .rows('orders')
        .where(sql`number`, '>', after)
        .orderBy(sql`number`)
        .limit(PAGE),
    );
    if (orders.length === 0) break;
    const traded = orders.filter(
      (order) => isTrade(order) && order.status === 'completed' && !untallied.has(order.number),
    );
    sums.add((await talliesOfTrade(reader, traded)).map(comparable)).add(orders.flatMap(spendingTallies));
    after = orders.at(-1)?.number ?? after;
  }
  const tallied = await cursorsOf(reader);
  for (let page = { reached: { payments: 0, movements: 0 }, more: true }; page.more;) {
    const { tallies, ...next } = await talliesOfLedgers(reader, page.reached, 10 * PAGE, tallied);
    sums.add(tallies);
    page = next;
  }
  sums.add((await reader.all('shifts')).flatMap(shiftTallies)).add(await talliesOfCorrections(reader));
  for (const row of (await reader.sql.selectFrom('tallies').selectAll().execute()).map(comparable))
    sums.addRow(row, row, -1);
  return sums.nonZero.map(
    ({ dimension, period, key }) =>
      `The reports' ${dimension} tally "${key}" for ${period} differs from the books.`,
  );
}

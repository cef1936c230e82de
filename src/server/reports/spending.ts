// Spending can change after it counts. A day that has passed keeps its figures, and the change is a new entry.
import { businessDay } from '../../domain/calendar/business-day';
import { spendingChange, type Tally } from '../../domain/reports/tally';
import type { Reader } from '../books/reader';
import type { Changed, Tx } from '../books/tx';

/** What one write of an order adds to the tallies. A correction on a later day goes into its ledger too. */
export async function bookSpending(tx: Tx, { before, after }: Changed<'orders'>): Promise<Tally[]> {
  const change = spendingChange(before, after);
  if (change.length === 0 || !before?.history.some(({ event }) => event === 'approved')) return change;
  const day = businessDay(tx.now, (await tx.need('shops', before.shopId)).timezone);
  if (day <= before.day) return change;
  const stamp = { order_id: before.id, order_day: before.day, day, shop_id: before.shopId };
  await tx.sql
    .insertInto('spending_corrections')
    .values(change.map(({ dimension, key, total = 0 }) => ({ ...stamp, dimension, key, total })))
    .execute();
  return change.map((tally) => ({ ...tally, day }));
}

/** Added to the tallies of the orders as they stand, these move each correction to the day on which it was made. */
export async function talliesOfCorrections(reader: Reader): Promise<Tally[]> {
  const rows = await reader.sql.selectFrom('spending_corrections').selectAll().execute();
  return rows.flatMap(({ dimension, shop_id: shopId, key, day, order_day, total }) => [
    { dimension, shopId, key, day, total },
    { dimension, shopId, key, day: order_day, total: -total },
  ]);
}

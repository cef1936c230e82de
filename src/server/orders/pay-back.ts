import { negated } from '../../domain/money/money';
import type { Tx } from '../books/tx';
import type { Working } from './order-kind';
import { bookPayments } from './steps';

/** A closed shift has been counted, so the one that is open at its till now stands in for it. */
async function drawerNow(tx: Tx, shiftId: string | null | undefined): Promise<string | undefined> {
  if (!shiftId) return undefined;
  const { tillId } = await tx.need('shifts', shiftId);
  return (await tx.byKey('shifts', `open:${tillId}`))[0]?.id;
}

/** Books each payment back the way that it came, and at the till where it was made. */
export async function payBack(working: Working): Promise<void> {
  const { tx, order } = working;
  const payments = [...order.payments];
  if (payments.length === 0) return;
  // The ledger has no index by order. An open order is recent, so a search from the end stops early.
  const entries = await tx.sql
    .selectFrom('payments')
    .select(['id', 'shift_id'])
    .where('order_id', '=', order.id)
    .orderBy('n', 'desc')
    .limit(payments.length)
    .execute();
  for (const { id, method, amount, cardId } of payments) {
    const shiftId = await drawerNow(tx, entries.find((entry) => entry.id === id)?.shift_id);
    await bookPayments(working, [{ method, cardId, amount: negated(amount) }], { at: tx.now, shiftId });
  }
}

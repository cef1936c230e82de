import { sql } from 'kysely';
import { asMoney, type Money, minus, negated, plus, sumOf, ZERO } from '../../domain/money/money';
import { isTrade, type Order, type PaymentMethod } from '../../domain/orders/order';
import { totalsOf } from '../../domain/pricing/basket';
import type { Shift, ShiftReport } from '../../domain/till/shift';
import type { Reader } from '../books/reader';

interface Entry {
  orderId: string;
  method: PaymentMethod;
  amount: Money;
  /** Whether it is a customer's money; else the shop paid somebody. */
  trade: boolean;
}

async function paymentsIn(reader: Reader, { id }: Shift): Promise<Entry[]> {
  const rows = await reader.sql
    .selectFrom('payments')
    .select(['method', 'amount', 'order_id', 'order_kind'])
    .where('shift_id', '=', id)
    .execute();
  return rows.map(({ method, amount, order_id, order_kind }) => ({
    orderId: order_id,
    method: method as PaymentMethod,
    amount: asMoney(amount),
    trade: isTrade({ type: order_kind }),
  }));
}

const total = (entries: readonly { amount: Money }[]): Money => sumOf(entries, ({ amount }) => amount);

/** What each order that the shop paid did to the drawer. One that was cancelled puts its cash back. */
function spendingIn(cash: Entry[]): { amount: Money }[] {
  const byOrder = new Map<string, Money>();
  for (const { orderId, amount } of cash.filter(({ trade }) => !trade))
    byOrder.set(orderId, minus(byOrder.get(orderId) ?? ZERO, amount));
  return [...byOrder.values()].map((amount) => ({ amount }));
}

function drawerOf(shift: Shift, payments: Entry[]): { paidIn: Money; paidOut: Money; expected: Money } {
  const cash = payments.filter(({ method }) => method === 'cash');
  const moves = [...shift.moves, ...spendingIn(cash)];
  const paidIn = total(moves.filter(({ amount }) => amount > 0));
  const paidOut = negated(total(moves.filter(({ amount }) => amount < 0)));
  return {
    paidIn,
    paidOut,
    expected: plus(shift.float, total(cash.filter(({ trade }) => trade)), paidIn, negated(paidOut)),
  };
}

export const expectedCash = async (reader: Reader, shift: Shift): Promise<Money> =>
  drawerOf(shift, await paymentsIn(reader, shift)).expected;

/** Always worked out from the ledger, so a sale that arrives late is in it. */
export async function reportOn(reader: Reader, shift: Shift): Promise<ShiftReport> {
  const orders = (
    await reader.select('orders', reader.rows('orders').where(sql`shift_id`, '=', shift.id))
  ).filter(({ status }) => status === 'completed');
  const payments = await paymentsIn(reader, shift);
  const tally = (type: Order['type']): { count: number; total: Money } => {
    const ofType = orders.filter((order) => order.type === type);
    return { count: ofType.length, total: sumOf(ofType, (order) => order.total) };
  };
  const { discounted, taxes } = totalsOf(
    orders.flatMap(({ lines }) => lines),
    orders.flatMap((order) => order.taxes),
  );
  const taken = payments.filter(({ trade }) => trade);
  const tenders = [...new Set(taken.map(({ method }) => method))].sort().map((method) => ({
    method,
    taken: total(taken.filter((entry) => entry.method === method && entry.amount > 0)),
    refunded: negated(total(taken.filter((entry) => entry.method === method && entry.amount < 0))),
  }));
  const rounding = sumOf(orders, (order) => order.rounding);
  return {
    shift,
    sales: tally('sale'),
    returns: tally('return'),
    deposits: tally('deposit').total,
    discounted,
    rounding,
    taxes,
    tenders,
    ...drawerOf(shift, payments),
  };
}

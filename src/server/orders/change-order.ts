// What can happen to an order after it is made.
import { seenBy } from '../../domain/access/reading';
import { holds } from '../../domain/access/roles';
import { mayChange } from '../../domain/access/writing';
import { buyingErrors } from '../../domain/buying/errors';
import { moneyErrors } from '../../domain/money/errors';
import { ZERO } from '../../domain/money/money';
import { orderErrors } from '../../domain/orders/errors';
import { amountDue, goodsMoved, hasMoved, mayCancel, mayDecide, type Order } from '../../domain/orders/order';
import type { TenderInput } from '../../domain/orders/order-input';
import { assertMayBecome, isOpen } from '../../domain/orders/states';
import { recordErrors } from '../../domain/records/errors';
import { fieldOf, without } from '../../domain/records/record';
import { validated } from '../../domain/records/validation';
import type { Tx } from '../books/tx';
import { assertAsExpected, type Fields } from '../records/save-record';
import { enterShift, openShiftNamed } from '../till/receipts';
import type { Working } from './order-kind';
import { orderKindOf } from './order-kinds';
import { payBack } from './pay-back';
import { advance, submit } from './place-order';
import { become, dateOrder, noteStep, takeTenders } from './steps';

export async function openOrder(tx: Tx, id: string): Promise<Working> {
  const order = await tx.needVisible(tx.actor, 'orders', id);
  return { tx, order, shop: await tx.need('shops', order.shopId) };
}

const wrongState = ({ number, status }: Order): Error => orderErrors.wrong_state({ number, status });

export async function withdraw(working: Working): Promise<void> {
  await orderKindOf(working.order.type).withdrawn?.(working);
}

async function openForDecision(tx: Tx, id: string, revision: number | undefined): Promise<Working> {
  const working = await openOrder(tx, id);
  const { order } = working;
  if (!holds(tx.actor, 'manager')) throw recordErrors.forbidden();
  if (order.status !== 'pending') {
    const decision = order.history.findLast(({ event }) => event === 'approved' || event === 'rejected');
    const wasDecided = order.approvalReasons.length > 0 && order.status !== 'cancelled';
    throw wasDecided && decision?.by
      ? orderErrors.already_decided({ number: order.number, name: decision.by.name })
      : wrongState(order);
  }
  if (!mayDecide(tx.actor, order)) throw orderErrors.own_order();
  if (revision !== undefined && revision !== order.revision)
    throw orderErrors.order_changed({ number: order.number });
  return working;
}

export async function approveOrder(
  tx: Tx,
  id: string,
  { revision }: { revision?: number } = {},
): Promise<Order> {
  const working = await openForDecision(tx, id, revision);
  become(working, 'approved');
  await orderKindOf(working.order.type).approved?.(working);
  // A sale is handed over at the till, even when it is free.
  if (working.order.type !== 'sale') await advance(working);
  return tx.put('orders', working.order);
}

export async function rejectOrder(
  tx: Tx,
  id: string,
  { revision, reason }: { revision?: number; reason: string },
): Promise<Order> {
  const working = await openForDecision(tx, id, revision);
  await withdraw(working);
  become(working, 'rejected', reason);
  return tx.put('orders', working.order);
}

/** Anything that was paid goes back the way that it came. */
export async function cancelOrder(tx: Tx, id: string, { reason }: { reason?: string } = {}): Promise<Order> {
  const working = await openOrder(tx, id);
  const { order } = working;
  assertMayBecome(order, 'cancelled');
  if (goodsMoved(order)) throw orderErrors.books_closed({ number: order.number });
  if (!mayCancel(tx.actor, order)) throw recordErrors.forbidden();
  await withdraw(working);
  await payBack(working);
  order.rounding = ZERO;
  become(working, 'cancelled', reason);
  return tx.put('orders', order);
}

export async function submitOrder(tx: Tx, id: string): Promise<Order> {
  const working = await openOrder(tx, id);
  const { order } = working;
  if (!mayChange(tx.actor, 'orders', order)) throw recordErrors.forbidden();
  if (order.status !== 'draft') throw wrongState(order);
  if (order.madeBy.id !== tx.actor.id) order.editedBy = [...new Set([...order.editedBy, tx.actor.id])];
  await submit(working);
  return tx.put('orders', order);
}

interface Checkout {
  id: string;
  payments: TenderInput[];
  shiftId?: string;
  lastReceipt?: number;
}

/** Pays an approved order with one or more tenders. With a `shiftId`, cash goes into or comes out of that drawer. */
export async function checkOut(tx: Tx, id: string, checkout: Checkout): Promise<Order> {
  const working = await openOrder(tx, id);
  const { order } = working;
  const { payments, shiftId } = checkout;
  if (!holds(tx.actor, orderKindOf(order.type).paidBy)) throw recordErrors.forbidden();
  if (await tx.isRepeat(checkout.id, { ...checkout, orderId: id })) return order;
  if (order.status !== 'approved') throw wrongState(order);
  if (amountDue(order) === 0 && payments.some(({ amount }) => amount > 0)) throw moneyErrors.nothing_due();
  if (order.review?.status === 'open') throw buyingErrors.review_first({ number: order.number });
  if (order.type === 'sale') await enterShift(working, checkout);
  else if (shiftId) await openShiftNamed(tx, shiftId, order.shopId);
  await takeTenders(working, payments, { at: tx.now, shiftId });
  noteStep(working, 'paid');
  // A sale counts on the day that the goods leave.
  if (order.type === 'sale' && amountDue(order) === 0) dateOrder(working, tx.now);
  await advance(working);
  return tx.put('orders', order);
}

export const payOrder = (
  tx: Tx,
  id: string,
  { shiftId, ...payment }: TenderInput & { id: string; shiftId?: string },
): Promise<Order> => checkOut(tx, id, { id: payment.id, payments: [payment], shiftId });

/** Draws the order again from its changed input, and sends it back through approval. */
export async function editOrder(tx: Tx, id: string, body: Fields, { replace = false } = {}): Promise<Order> {
  const working = await openOrder(tx, id);
  const { order } = working;
  if (hasMoved(order)) throw orderErrors.books_closed({ number: order.number });
  if (!mayChange(tx.actor, 'orders', order)) throw recordErrors.forbidden();
  if (!isOpen(order)) throw wrongState(order);
  const fixed = ['id', 'type', 'status', 'shopId', 'channel'].find(
    (name) => name in body && body[name] !== fieldOf(order, name),
  );
  if (fixed ?? 'payments' in body) throw orderErrors.order_fixed({ field: fixed ?? 'payments' });
  assertAsExpected(seenBy(tx.actor, 'orders', order) ?? {}, body);

  const kind = orderKindOf(order.type);
  const present = replace ? {} : { note: order.note, ...kind.inputOf(order) };
  const merged = {
    ...present,
    ...without(body, ['status', 'expected']),
    id,
    type: order.type,
    shopId: order.shopId,
  };
  const input = validated(
    kind.schema,
    without(
      merged,
      Object.keys(body).filter((name) => body[name] === null),
    ),
  );
  const staysDraft = input.draft ?? order.status === 'draft';
  await withdraw(working);
  if (order.status !== 'draft') assertMayBecome(order, 'draft');
  Object.assign(order, {
    status: 'draft',
    note: input.note,
    revision: order.revision + 1,
    approvalReasons: [],
  });
  order.editedBy = [...new Set([...order.editedBy, tx.actor.id])];
  noteStep(working, 'edited');
  await kind.draw(working, input);
  if (!staysDraft) await submit(working, input);
  return tx.put('orders', order);
}

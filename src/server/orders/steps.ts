// The small steps that the order commands and the kinds of order are made of.
import { randomUUID } from 'node:crypto';
import { holds } from '../../domain/access/roles';
import { isBalanceKind } from '../../domain/balances/balance';
import { businessDay } from '../../domain/calendar/business-day';
import { type Money, plus } from '../../domain/money/money';
import { orderErrors } from '../../domain/orders/errors';
import {
  amountDue,
  type ApprovalReason,
  type OrderStep,
  type PaymentMethod,
} from '../../domain/orders/order';
import type { TenderInput } from '../../domain/orders/order-input';
import { assertMayBecome, type OrderStatus } from '../../domain/orders/states';
import { settle } from '../../domain/pricing/tender';
import { tillErrors } from '../../domain/till/errors';
import { drawOnBalance, giftCardId } from '../balances/move-balance';
import { insertInto } from '../db/prepared';
import type { Working } from './order-kind';

const addPayments = insertInto('payments');

/** Clocks differ a little. */
const FUTURE_GRACE_MS = 5 * 60_000;

export function noteStep({ tx, order }: Working, event: OrderStep['event'], reason?: string): void {
  order.history.push({ at: tx.now, event, by: tx.by, reason });
}

/** The only way that an order's state changes. */
export function become(working: Working, status: OrderStatus, reason?: string): void {
  assertMayBecome(working.order, status);
  working.order.status = status;
  noteStep(working, status, reason);
}

/** Spending above the shop's limit waits, unless it is an admin's. */
export const overLimit = ({ tx, order, shop }: Working): ApprovalReason[] =>
  order.total > shop.approvalLimit && !holds(tx.actor, 'admin') ? ['over_limit'] : [];

export function dateOrder({ order, shop }: Working, moment: string): void {
  order.soldAt = new Date(moment).toISOString();
  order.day = businessDay(moment, shop.timezone);
}

/** A manager may say when it happened. */
export function backdate(working: Working, soldAt: string | undefined): void {
  if (!soldAt) return;
  if (!holds(working.tx.actor, 'manager'))
    throw orderErrors.manager_only_field({ field: 'soldAt' }).at('soldAt');
  if (Date.parse(soldAt) > Date.parse(working.tx.now) + FUTURE_GRACE_MS)
    throw orderErrors.future_time().at('soldAt');
  dateOrder(working, soldAt);
}

export interface PaymentOccasion {
  at: string;
  shiftId?: string;
}

/** The only way that money moves: the payments ledger and the order's balance together. */
export async function bookPayments(
  working: Working,
  payments: readonly { id?: string; method: PaymentMethod; amount: Money; cardId?: string }[],
  { at, shiftId }: PaymentOccasion,
): Promise<void> {
  const { tx, order, shop } = working;
  const booked = payments
    .filter(({ amount }) => amount !== 0)
    .map(({ id = randomUUID(), method, amount, cardId }) => ({ id, method, amount, at, cardId }));
  if (booked.length === 0) return;
  const stamp = {
    day: businessDay(at, shop.timezone),
    order_id: order.id,
    order_kind: order.type,
    shop_id: shop.id,
    shift_id: shiftId ?? null,
    actor_id: tx.actor.id,
  };
  await addPayments(
    tx,
    booked.map(({ id, method, amount }) => ({ id, method, amount, at, ...stamp })),
  );
  for (const payment of booked)
    if (isBalanceKind(payment.method)) await drawOnBalance(working, payment.method, payment);
  order.payments.push(...booked);
  order.paid = plus(order.paid, ...booked.map(({ amount }) => amount));
}

/** Sets tenders against what is due, with change and rounding. */
export async function takeTenders(
  working: Working,
  tenders: readonly TenderInput[],
  occasion: PaymentOccasion,
): Promise<void> {
  const { order, shop } = working;
  if (order.type !== 'sale' && tenders.some(({ method }) => isBalanceKind(method)))
    throw tillErrors.cash_or_card_only().at('method');
  const given = tenders.map(({ code, ...tender }) => ({
    ...tender,
    cardId: tender.method === 'gift' ? giftCardId(code ?? '') : undefined,
  }));
  const { kept, change, rounding } = settle(amountDue(order), given, shop.cashStep);
  order.change = plus(order.change, change);
  order.rounding = plus(order.rounding, rounding);
  await bookPayments(working, kept, occasion);
}

import { type Actor, holds } from '../access/roles';
import type { BalanceKind } from '../balances/balance';
import type { Outlook } from '../buying/suggestion';
import { minus, type Money, plus } from '../money/money';
import { addQuantities } from '../money/quantity';
import type { PayKind, PayPeriod } from '../payroll/pay-period';
import type { Discount, LineFigures, Totals } from '../pricing/basket';
import type { Promoted } from '../promotions/promote';
import type { Named, Stored } from '../records/record';
import type { Lot } from '../stock/lots';
import { isOpen, type OrderStatus } from './states';

export const ORDER_TYPES = [
  'sale',
  'return',
  'deposit',
  'expense',
  'supplier',
  'transfer',
  'payroll',
] as const;
export type OrderType = (typeof ORDER_TYPES)[number];

/** Dealings with customers. On any other order, a payment is money going out. */
export const isTrade = ({ type }: { type: string }): boolean =>
  type === 'sale' || type === 'return' || type === 'deposit';

/** Money itself, as against a balance. */
export const PAYMENT_METHODS = ['cash', 'card', 'bank'] as const;
/** `exchange` is a return paying for a sale. */
export type PaymentMethod = (typeof PAYMENT_METHODS)[number] | BalanceKind | 'exchange';

export type ReviewReason =
  | 'price_differs'
  | 'over_discount'
  | 'outside_shift'
  | 'after_close'
  | 'unknown_product'
  | 'unknown_cashier'
  | 'receipt_repeated'
  | 'bill_grew';

export type ApprovalReason =
  'web_order' | 'over_limit' | 'over_discount' | 'edited' | 'staff_request' | 'payroll';

export interface OrderLine extends LineFigures {
  id: string;
  productId?: string;
  name: string;
  sku?: string;
  unit?: string;
  /** Always positive; a return's figures are negative. */
  quantity: number;
  price: Money;
  /** The catalogue's price, where `price` differs from it. */
  listPrice?: Money;
  amount?: Money;
  discount?: Discount;
  promotion?: Promoted;
  /** On a return: the goods did not go back on sale. */
  writeOff?: boolean;
  /** How much has been handed over or received. */
  fulfilled: number;
  /** How much a web order holds back from other buyers. */
  reserved?: number;
  /** On a web order: the name of what this substitutes. */
  insteadOf?: string;
  returned?: number;
  /** On a supplier order: their code, what is counted as on order, what they took back, and why it was suggested. */
  code?: string;
  onOrder?: number;
  rejected?: number;
  why?: Outlook;
  /** On a transfer or a supplier order: what never arrived, and what went back to the sender. */
  missing?: number;
  sentBack?: number;
  /** On a transfer: the lots that are still on their way. */
  lots?: Lot[];
  /** On a payroll order. A deduction's figures are negative, and only pay has an `earning`. */
  payKind?: PayKind;
  earning?: 'hours' | 'overtime' | 'salary';
  /** On a return: the sold line. */
  lineId?: string;
  /** Managers only: the cost of the goods when they left. */
  cost?: Money;
}

export interface Payment {
  id: string;
  method: PaymentMethod;
  /** What settled the order, with change taken out. A refund is negative. */
  amount: Money;
  at: string;
  cardId?: string;
  /** How much of it returns have given back. */
  refunded?: Money;
}

/** One entry of an order's timeline. */
export interface OrderStep {
  at: string;
  event:
    | OrderStatus
    | 'created'
    | 'edited'
    | 'ready'
    | 'paid'
    | 'fulfilled'
    | 'sent'
    | 'received'
    | 'attached'
    | 'detached'
    | 'recosted'
    | 'returned'
    | 'closed'
    | 'mailed';
  by?: Named;
  reason?: string;
}

export interface Order extends Stored, Totals {
  type: OrderType;
  number: number;
  status: OrderStatus;
  /** Rises with each edit. An approval is of one revision. */
  revision: number;
  shopId: string;
  channel: 'till' | 'web' | 'office';
  soldAt: string;
  /** `soldAt` as a day in the shop's time zone. */
  day: string;
  lines: OrderLine[];
  discount?: Discount;
  pricesIncludeTax: boolean;
  payments: Payment[];
  paid: Money;
  change: Money;
  rounding: Money;
  madeBy: Named;
  editedBy: string[];
  /** The customer, the supplier, or the person who is paid. */
  party?: Named;
  users: string[];
  approvalReasons: ApprovalReason[];
  history: OrderStep[];
  note?: string;
  staffNote?: string;
  shiftId?: string;
  /** On a transfer: where the goods go, and when they left `shopId`. */
  toShopId?: string;
  sentAt?: string;
  /** On a supplier order: the delivery date, when goods first came, and the total that was approved. */
  expectedOn?: string;
  receivedAt?: string;
  approvedTotal?: Money;
  /** On an expense. */
  category?: string;
  payroll?: PayPeriod;
  /** On an expense: its photos and PDFs, and the repeat that made it. */
  attachments?: { id: string; mediaType: string }[];
  repeatId?: string;
  /** When payment is due. */
  dueOn?: string;
  /** On a return: the sale. */
  originalId?: string;
  refundMethod?: Exclude<PaymentMethod, 'exchange'> | 'original';
  receipt?: { tillId: string; number: number; code: string };
  coupons?: string[];
  /** On a web order: where it goes (else it is collected), how it is paid, and the language of its mail. */
  delivery?: { address: string; phone?: string };
  onAccount?: boolean;
  language?: 'en' | 'es';
  /** When it was picked, and how long it is kept. */
  readyAt?: string;
  collectBy?: string;
  /** The lines as they were placed, where picking changed them. */
  ordered?: OrderLine[];
  /** Loyalty points earned, or on a return taken back. */
  points?: number;
  /** How much of a sale that earned points has been returned. */
  returnedTotal?: Money;
  depositTo?: Exclude<BalanceKind, 'points'>;
  /** It was made with no server, and arrived later. */
  offline?: boolean;
  review?: { status: 'open' | 'done'; reasons: ReviewReason[]; by?: Named };
}

declare module '../records/record' {
  interface Records {
    orders: Order;
  }
}

/** The payment balance. */
export const amountDue = (order: Order): Money => minus(plus(order.total, order.rounding), order.paid);

/** The fulfilment balance of one line. An excess is never negative, so it cannot hide another line's shortfall. */
export const quantityDue = (line: OrderLine): number =>
  Math.max(0, addQuantities(line.quantity, -line.fulfilled, -(line.missing ?? 0), -(line.sentBack ?? 0)));

export const goodsMoved = (order: Order): boolean =>
  (order.sentAt ?? order.receivedAt) !== undefined ||
  order.lines.some((line) => line.productId && line.fulfilled > 0);

export const hasMoved = (order: Order): boolean =>
  order.status === 'completed' || order.payments.length > 0 || goodsMoved(order);

/** Whoever made an order may cancel it, and staff any sale. Once it is part paid, that takes a manager. */
export function mayCancel(actor: Actor | null | undefined, order: Order): boolean {
  if (!actor || !isOpen(order) || goodsMoved(order)) return false;
  if (holds(actor, 'manager')) return true;
  const own =
    order.type === 'sale'
      ? holds(actor, 'employee') || order.channel === 'web'
      : holds(actor, 'employee') && order.madeBy.id === actor.id;
  return own && order.payments.length === 0;
}

/** Nobody but an admin decides an order that they made, edited or are paid by. */
export function mayDecide(actor: Actor | null | undefined, order: Order): boolean {
  if (!actor || !holds(actor, 'manager')) return false;
  return holds(actor, 'admin') || ![order.madeBy.id, order.party?.id, ...order.editedBy].includes(actor.id);
}

// What each order, payment, stock movement and shift adds to the reports. The tallies are the sums of these.
import { toMilli } from '../money/quantity';
import { isTrade, type Order, type OrderLine } from '../orders/order';
import type { Shift } from '../till/shift';
import type { Account } from './accounts';
import { hourKey } from './report';

export const MEASURES = ['orders', 'milli', 'discounted', 'returned', 'tax', 'total', 'cost'] as const;
export type Measures = Record<(typeof MEASURES)[number], number>;

export type Dimension =
  | 'hour'
  | 'product'
  | 'category'
  | 'brand'
  | 'supplier'
  | 'employee'
  | 'channel'
  | 'tender'
  | 'tax'
  | 'journal'
  | 'expense'
  | 'shrunk'
  | 'reason';

export interface Tally extends Partial<Measures> {
  dimension: Dimension;
  day: string;
  shopId: string;
  key: string;
}

type Place = Pick<Tally, 'day' | 'shopId'>;

/** One double entry. A debit is positive, so the journal of any day adds up to nothing. */
const entry = ({ day, shopId }: Place, debit: Account, credit: Account, amount: number): Tally[] =>
  amount === 0
    ? []
    : [
        { dimension: 'journal', day, shopId, key: debit, total: amount },
        { dimension: 'journal', day, shopId, key: credit, total: -amount },
      ];

/** How a product was classed when its sale was tallied. */
export type Classes = Record<'category' | 'brand' | 'supplier', string>;

function measuresOf(order: Order, lines: OrderLine[]): Measures {
  const sum = (figure: (line: OrderLine) => number): number =>
    lines.reduce((total, line) => total + figure(line), 0);
  const isSale = order.type === 'sale';
  const total = sum((line) => line.total);
  return {
    orders: Number(isSale),
    milli: sum(({ quantity }) => toMilli(isSale ? quantity : -quantity)),
    returned: isSale ? 0 : -total,
    discounted: sum((line) => line.discounted),
    tax: sum((line) => line.tax),
    total,
    cost: sum((line) => line.cost ?? 0),
  };
}

function taxTallies(order: Order, place: Place): Tally[] {
  const untaxed = order.lines.filter(({ taxes }) => taxes.length === 0);
  const rates = order.taxes.map(({ name, percent, net, amount }): Tally => ({
    ...place,
    dimension: 'tax',
    key: `${name} ${percent}%`,
    total: net,
    tax: amount,
  }));
  return untaxed.length > 0
    ? [...rates, { ...place, dimension: 'tax', key: '', total: measuresOf(order, untaxed).total }]
    : rates;
}

/** A completed sale, return or deposit. `localTime` is `soldAt` on the shop's clock. */
export function tradeTallies(
  order: Order,
  localTime: string,
  classesOf: (productId?: string) => Classes,
): Tally[] {
  const place = { day: order.day, shopId: order.shopId };
  const rounding = entry(place, 'receivable', 'rounding', order.rounding);
  if (order.depositTo) return [...rounding, ...entry(place, 'receivable', order.depositTo, order.total)];

  const grouped = (dimension: Dimension, keyOf: (line: OrderLine) => string): Tally[] => {
    const groups = new Map<string, OrderLine[]>();
    for (const line of order.lines) {
      const group = groups.get(keyOf(line));
      if (group) group.push(line);
      else groups.set(keyOf(line), [line]);
    }
    return [...groups].map(([key, lines]) => ({ ...place, dimension, key, ...measuresOf(order, lines) }));
  };
  const seller =
    order.channel === 'web' ? order.history.findLast(({ event }) => event === 'completed')?.by : order.madeBy;
  const tender = (key: string, total: number): Tally => ({
    ...place,
    dimension: 'tender',
    key,
    total,
    orders: Number(total > 0 && key !== 'rounding'),
    returned: order.type === 'sale' ? 0 : -total,
  });
  return [
    ...grouped('channel', () => order.channel),
    ...grouped('hour', () => hourKey(localTime)),
    ...grouped('employee', () => seller?.id ?? ''),
    ...grouped('product', ({ productId = '' }) => productId),
    ...(['category', 'brand', 'supplier'] as const).flatMap((name) =>
      grouped(name, ({ productId }) => classesOf(productId)[name]),
    ),
    ...order.payments.map(({ method, amount }) => tender(method, amount)),
    ...(order.rounding === 0 ? [] : [tender('rounding', -order.rounding)]),
    ...taxTallies(order, place),
    ...entry(place, 'receivable', 'sales', order.total - order.tax),
    ...entry(place, 'receivable', 'tax', order.tax),
    ...rounding,
  ];
}

/** An expense or pay counts from its approval. Buying stock is no cost: its goods are booked as they come. */
export function spendingTallies(order: Order | undefined): Tally[] {
  if (!order || isTrade(order) || !['approved', 'completed'].includes(order.status)) return [];
  const place = { day: order.day, shopId: order.shopId };
  const rounding = entry(
    place,
    'rounding',
    order.type === 'supplier' ? 'suppliers' : 'payable',
    order.rounding,
  );
  if (order.type === 'expense') {
    return [
      ...rounding,
      ...entry(place, 'expenses', 'payable', order.total),
      { ...place, dimension: 'expense', key: order.category ?? '', total: order.total },
    ];
  }
  if (order.type !== 'payroll') return rounding;
  const deducted = order.lines.reduce((sum, { total }) => sum + Math.max(0, -total), 0);
  return [
    ...rounding,
    ...entry(place, 'payroll', 'payable', order.total),
    ...entry(place, 'payroll', 'deductions', deducted),
  ];
}

/** What differs between two versions of an order's spending. */
export function spendingChange(before: Order | undefined, after: Order | undefined): Tally[] {
  const undone = spendingTallies(before).map((tally) => ({ ...tally, total: -(tally.total ?? 0) }));
  const net = new Map<string, Tally>();
  for (const tally of [...spendingTallies(after), ...undone]) {
    const id = `${tally.dimension} ${tally.day} ${tally.key}`;
    net.set(id, { ...tally, total: (net.get(id)?.total ?? 0) + (tally.total ?? 0) });
  }
  return [...net.values()].filter(({ total }) => total !== 0);
}

export function paymentTallies(place: Place, orderType: string, method: string, amount: number): Tally[] {
  const tender = (method === 'exchange' ? 'receivable' : method) as Account;
  if (isTrade({ type: orderType })) return entry(place, tender, 'receivable', amount);
  return entry(place, orderType === 'supplier' ? 'suppliers' : 'payable', tender, amount);
}

const AGAINST_STOCK: Record<string, Account | undefined> = {
  sale: 'goods',
  return: 'goods',
  correction: 'corrections',
  adjustment: 'shrink',
  count: 'shrink',
  opening: 'opening',
  receipt: 'suppliers',
  transfer: 'transit',
};

export function movementTallies(
  place: Place,
  {
    kind,
    productId,
    milli,
    value,
    reason,
  }: { kind: string; productId: string; milli: number; value: number; reason: string },
): Tally[] {
  const account = AGAINST_STOCK[kind];
  if (!account) return [];
  const lost = { ...place, milli: -milli, total: -value };
  const shrink: Tally[] =
    account === 'shrink'
      ? [
          { ...lost, dimension: 'shrunk', key: productId },
          { ...lost, dimension: 'reason', key: reason },
        ]
      : [];
  return [...entry(place, 'stock', account, value), ...shrink];
}

/** A shift's drawer goes into the books on the day that it closes. */
export function shiftTallies(shift: Shift | undefined): Tally[] {
  if (!shift?.day) return [];
  const place = { day: shift.day, shopId: shift.shopId };
  return [
    ...shift.moves.flatMap(({ amount }) => entry(place, 'cash', 'drawer', amount)),
    ...entry(place, 'cash', 'variance', shift.variance ?? 0),
  ];
}

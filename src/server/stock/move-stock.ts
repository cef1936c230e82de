import type { Insertable } from 'kysely';
import { businessDay } from '../../domain/calendar/business-day';
import { type Money, minus, negated, plus, ZERO } from '../../domain/money/money';
import { addQuantities, fromMilli, sumQuantities, toMilli } from '../../domain/money/quantity';
import { recordErrors } from '../../domain/records/errors';
import type { Shop } from '../../domain/shops/shop.schema';
import { correctionOnReceipt, valueAtAverage } from '../../domain/stock/average-cost';
import { type Lot, lotChanges, mergeLots } from '../../domain/stock/lots';
import type { MovementKind } from '../../domain/stock/movement';
import { freeIn, levelIn } from '../../domain/stock/product';
import type { Level, Product } from '../../domain/stock/product.schema';
import type { Tx } from '../books/tx';
import { insertInto } from '../db/prepared';
import type { Tables } from '../db/tables';

const addMovements = insertInto('stock_movements');

export interface Move {
  productId: string;
  kind: MovementKind;
  /** Added to what is on hand. */
  quantity: number;
  /** Added to what is reserved. */
  reserved?: number;
  /** Added to what is on order. */
  onOrder?: number;
  /** The lots that arrive, or that leave ahead of the earliest. Their quantities are positive. */
  lots?: Lot[];
  /** Added to the stock's value. Default: the quantity at average cost. */
  value?: Money;
  reason?: string;
}

export interface Occasion {
  shop: Shop;
  orderId?: string;
  /** Default: now. */
  at?: string;
}

function withLevel(product: Product, shopId: string, level: Level): Product {
  const levels = { ...product.levels, [shopId]: level };
  const entries = Object.entries(levels);
  return {
    ...product,
    levels,
    stock: sumQuantities(entries.map(([, { onHand }]) => onHand)),
    availableIn: entries.filter(([, each]) => freeIn(each) > 0).map(([id]) => id),
  };
}

function applied(
  product: Product,
  level: Level,
  move: Move,
): { level: Level; value: Money; correction: Money; lots: Lot[] } {
  const holding = { milli: toMilli(level.onHand), value: level.value ?? ZERO };
  const milli = toMilli(move.quantity);
  const value = move.value ?? valueAtAverage(holding, milli, product.cost ?? ZERO);
  const total = plus(holding.value, value);
  let correction = move.value === undefined ? ZERO : correctionOnReceipt(holding, milli, value);
  // An empty shelf is worth nothing.
  if (holding.milli + milli === 0) correction = total;
  const reserved = addQuantities(level.reserved, move.reserved ?? 0);
  const onOrder = addQuantities(level.onOrder ?? 0, move.onOrder ?? 0) || undefined;
  const lots = lotChanges(level.lots ?? [], level.onHand, move.quantity, move.lots);
  const held = mergeLots(level.lots ?? [], lots);
  const onHand = fromMilli(holding.milli + milli);
  return {
    level: {
      onHand,
      reserved,
      onOrder,
      lots: held.length > 0 ? held : undefined,
      value: minus(total, correction),
    },
    value,
    correction,
    lots,
  };
}

/** The only way that stock changes: ledger entries and balances together. Gives the value of each move. */
export async function moveStock(tx: Tx, occasion: Occasion, moves: readonly Move[]): Promise<Money[]> {
  const stored = await tx.getMany(
    'products',
    moves.map(({ productId }) => productId),
  );
  const products = new Map(stored);
  const values = await enterMoves(tx, occasion, moves, products);
  await tx.putMany('products', [...products.values()], stored);
  return values;
}

/** For a caller that is writing these products anyway: it must store `products`, whose balances this sets. */
export async function enterMoves(
  tx: Tx,
  { shop, orderId, at = tx.now }: Occasion,
  moves: readonly Move[],
  products: Map<string, Product>,
): Promise<Money[]> {
  const stamp = {
    at,
    day: businessDay(at, shop.timezone),
    shop_id: shop.id,
    order_id: orderId ?? null,
    actor_id: tx.actor.id,
    actor_name: tx.actor.name,
  };
  const entries: Insertable<Tables['stock_movements']>[] = [];
  const values = moves.map((move) => {
    const product = products.get(move.productId);
    if (!product) throw recordErrors.unknown_reference({ field: 'productId' }).at('productId');
    const { level, value, correction, lots } = applied(product, levelIn(product, shop.id), move);
    products.set(product.id, withLevel(product, shop.id, level));
    const entry = {
      ...stamp,
      product_id: product.id,
      reason: move.reason ?? null,
      on_order_milli: 0,
      lots: null,
    };
    entries.push({
      ...entry,
      kind: move.kind,
      milli: toMilli(move.quantity),
      reserved_milli: toMilli(move.reserved ?? 0),
      on_order_milli: toMilli(move.onOrder ?? 0),
      lots: lots.length > 0 ? JSON.stringify(lots) : null,
      value,
    });
    if (correction !== 0)
      entries.push({ ...entry, kind: 'correction', milli: 0, reserved_milli: 0, value: negated(correction) });
    return value;
  });
  await addMovements(tx, entries);
  return values;
}

import { randomUUID } from 'node:crypto';
import type { Insertable } from 'kysely';
import { type Money, ZERO } from '../../domain/money/money';
import { toMilli } from '../../domain/money/quantity';
import type { Order, PaymentMethod } from '../../domain/orders/order';
import type { Totals } from '../../domain/pricing/basket';
import type { Named } from '../../domain/records/record';
import type { Shop } from '../../domain/shops/shop.schema';
import type { MovementKind } from '../../domain/stock/movement';
import type { Tx } from '../books/tx';
import { inChunks } from '../db/database';
import type { Tables } from '../db/tables';

export interface Moment {
  at: string;
  by: Named;
}

interface Movement {
  productId: string;
  kind: MovementKind;
  quantity: number;
  value: Money;
  orderId?: string;
  reason?: string;
}

/** One finished day's orders and ledger entries, stored together. It leaves the products' balances alone. */
export class PastDay {
  private readonly orders: Order[] = [];
  private readonly movements: Insertable<Tables['stock_movements']>[] = [];

  constructor(
    private readonly shop: Shop,
    readonly day: string,
  ) {}

  /** Adds an order that was paid in full and completed on the spot, and gives its id. */
  complete(
    { at, by }: Moment,
    method: PaymentMethod,
    fields: Totals & Pick<Order, 'type' | 'channel' | 'lines' | 'party' | 'receivedAt'>,
  ): string {
    const id = randomUUID();
    this.orders.push({
      ...fields,
      id,
      seq: 0,
      number: 0,
      revision: 1,
      status: 'completed',
      shopId: this.shop.id,
      pricesIncludeTax: this.shop.pricesIncludeTax,
      day: this.day,
      soldAt: at,
      createdAt: at,
      paid: fields.total,
      change: ZERO,
      rounding: ZERO,
      madeBy: by,
      editedBy: [],
      users: [],
      approvalReasons: [],
      payments: [{ id: randomUUID(), method, amount: fields.total, at }],
      history: [{ at, by, event: 'completed' }],
    });
    return id;
  }

  move({ at, by }: Moment, { productId, kind, quantity, value, orderId, reason }: Movement): void {
    this.movements.push({
      at,
      day: this.day,
      shop_id: this.shop.id,
      actor_id: by.id,
      actor_name: by.name,
      product_id: productId,
      kind,
      milli: toMilli(quantity),
      reserved_milli: 0,
      value,
      order_id: orderId,
      reason,
    });
  }

  async store(tx: Tx): Promise<void> {
    for (const order of this.orders) order.number = await tx.nextNumber('orders');
    await tx.putMany('orders', this.orders, new Map());
    const payments = this.orders.flatMap(({ id: order_id, type, day, shopId, madeBy, payments: paid }) =>
      paid.map(({ id, at, method, amount }) => ({
        id,
        at,
        method,
        amount,
        day,
        order_id,
        order_kind: type,
        shop_id: shopId,
        actor_id: madeBy.id,
      })),
    );
    for (const rows of inChunks(payments)) await tx.sql.insertInto('payments').values(rows).execute();
    for (const rows of inChunks(this.movements))
      await tx.sql.insertInto('stock_movements').values(rows).execute();
  }
}

import * as z from 'zod';
import { seenBy } from '../../domain/access/reading';
import { holds } from '../../domain/access/roles';
import { ZERO } from '../../domain/money/money';
import { amountDue, isTrade, type Order, ORDER_TYPES, quantityDue } from '../../domain/orders/order';
import { totalsOf } from '../../domain/pricing/basket';
import { recordErrors } from '../../domain/records/errors';
import { validated } from '../../domain/records/validation';
import type { Tx } from '../books/tx';
import { numberReceipt } from '../till/receipts';
import type { OrderInput, Working } from './order-kind';
import { orderKindOf } from './order-kinds';
import { become, dateOrder, noteStep } from './steps';

const typeSchema = z.object({ type: z.enum(ORDER_TYPES) });

/** A numbered draft with no lines. */
export async function startOrder(tx: Tx, { id, type, shopId, note }: OrderInput): Promise<Working> {
  const shop = await tx.need('shops', shopId, 'shopId');
  if (!seenBy(tx.actor, 'shops', shop))
    throw recordErrors.unknown_reference({ field: 'shopId' }).at('shopId');
  const order: Order = {
    id,
    type,
    shopId,
    note,
    seq: 0,
    createdAt: tx.now,
    soldAt: tx.now,
    day: '',
    number: await tx.nextNumber('orders'),
    status: 'draft',
    revision: 1,
    channel: 'office',
    lines: [],
    ...totalsOf([], []),
    pricesIncludeTax: shop.pricesIncludeTax,
    payments: [],
    paid: ZERO,
    change: ZERO,
    rounding: ZERO,
    madeBy: tx.by,
    editedBy: [],
    users: [],
    approvalReasons: [],
    history: [],
  };
  const working = { tx, order, shop };
  dateOrder(working, tx.now);
  noteStep(working, 'created');
  return working;
}

/** Completes an approved order once it is both paid and fulfilled. */
export async function advance(working: Working): Promise<void> {
  const { order } = working;
  if (order.status !== 'approved' || amountDue(order) !== 0) return;
  await orderKindOf(order.type).paidInFull?.(working);
  if (order.lines.some((line) => quantityDue(line) > 0)) return;
  become(working, 'completed');
  if (isTrade(order)) await numberReceipt(working);
}

/** Sends a draft through approval. */
export async function submit(working: Working, input?: OrderInput): Promise<void> {
  const { order } = working;
  const kind = orderKindOf(order.type);
  order.approvalReasons = await kind.reasonsToWait(working);
  become(working, order.approvalReasons.length > 0 ? 'pending' : 'approved');
  await kind.submitted?.(working, input);
  if (order.approvalReasons.length === 0) await kind.approved?.(working);
  if (order.channel !== 'web') await advance(working);
}

export async function placeOrder(tx: Tx, body: unknown): Promise<Order> {
  const kind = orderKindOf(validated(typeSchema, body).type);
  if (!holds(tx.actor, kind.madeBy)) throw recordErrors.forbidden();
  const input = validated(kind.schema, body);
  // A till that missed the answer may have learnt of the receipt's number before it asks again.
  if (await tx.isRepeat(input.id, { ...input, lastReceipt: undefined })) {
    const earlier = await tx.get('orders', input.id);
    if (!earlier || !seenBy(tx.actor, 'orders', earlier)) throw recordErrors.id_reused();
    return earlier;
  }
  const working = await startOrder(tx, input);
  await kind.draw(working, input);
  if (!input.draft) await submit(working, input);
  return tx.put('orders', working.order);
}

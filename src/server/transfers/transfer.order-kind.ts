import { holds } from '../../domain/access/roles';
import { sumOf, ZERO } from '../../domain/money/money';
import { addQuantities } from '../../domain/money/quantity';
import type { OrderLine } from '../../domain/orders/order';
import { recordErrors } from '../../domain/records/errors';
import { fullName } from '../../domain/stock/product';
import { worthIn } from '../../domain/stock/worth';
import { transferErrors } from '../../domain/transfers/errors';
import { type TransferInput, transferSchema } from '../../domain/transfers/transfer';
import type { OrderKind } from '../orders/order-kind';

const UNPRICED = { price: ZERO, gross: ZERO, discounted: ZERO, tax: ZERO, total: ZERO };

export default {
  type: 'transfer',
  schema: transferSchema,
  madeBy: 'employee',
  paidBy: 'manager',

  async draw({ tx, order }, { toShopId, lines }) {
    if (toShopId === order.shopId) throw transferErrors.transfer_same_shop().at('toShopId');
    await tx.need('shops', toShopId, 'toShopId');
    const products = await tx.getMany(
      'products',
      lines.map(({ productId }) => productId),
    );
    // One line for each product, so that a scan on arrival has one place to go.
    const drawn = new Map<string, OrderLine>();
    for (const [index, { productId, quantity }] of lines.entries()) {
      const product = products.get(productId);
      if (!product)
        throw recordErrors.unknown_reference({ field: 'productId' }).at(`lines.${index}.productId`);
      const line = drawn.get(productId) ?? {
        id: `line-${drawn.size + 1}`,
        productId,
        name: fullName(product),
        sku: product.sku,
        unit: product.unit,
        quantity: 0,
        fulfilled: 0,
        taxes: [],
        ...UNPRICED,
      };
      drawn.set(productId, { ...line, quantity: addQuantities(line.quantity, quantity) });
    }
    Object.assign(order, { toShopId, lines: [...drawn.values()] });
  },

  inputOf: ({ toShopId, lines }) => ({
    toShopId,
    lines: lines.map(({ productId, quantity }) => ({ productId, quantity })),
  }),

  async reasonsToWait({ tx, order, shop }) {
    if (holds(tx.actor, 'admin')) return [];
    // Whatever the value: a limit would tell an employee what the goods cost.
    if (!holds(tx.actor, 'manager')) return ['staff_request'];
    const products = await tx.getMany(
      'products',
      order.lines.flatMap(({ productId }) => productId ?? []),
    );
    const value = sumOf(order.lines, ({ productId = '', quantity }) => {
      const product = products.get(productId);
      return product ? worthIn(product, shop.id, quantity) : ZERO;
    });
    return value > shop.approvalLimit ? ['over_limit'] : [];
  },
} satisfies OrderKind<TransferInput>;

// A sale that a till makes alone: what goes in its outbox, and what it prints.
import { businessDay } from '../calendar/business-day';
import { sumOf } from '../money/money';
import type { Order, OrderLine } from '../orders/order';
import type { SaleInput } from '../orders/order-input';
import type { Totals } from '../pricing/basket';
import type { TaxRate } from '../pricing/taxes';
import { settle } from '../pricing/tender';
import type { Named } from '../records/record';
import type { Shop } from '../shops/shop.schema';
import type { OfflineSale } from '../till/offline-sale';
import { priceOfflineSale } from '../till/price-offline-sale';
import { receiptCode } from '../till/receipt-code';
import type { Till } from '../till/till.schema';
import { stationErrors } from './errors';

export type PricedSale = Totals & { lines: OrderLine[] };
export type UnnumberedSale = Omit<OfflineSale, 'receiptNumber'>;

export interface SaleScene {
  shop: Pick<Shop, 'id' | 'timezone' | 'cashStep' | 'pricesIncludeTax'>;
  till: Pick<Till, 'id' | 'number'>;
  taxes: readonly TaxRate[];
  cashier: Named;
  customer?: Named;
  now: string;
}

/** Refuses a sale that only the server could settle. */
export function offlineSaleOf(
  input: SaleInput,
  priced: PricedSale,
  { shop, till, taxes, cashier, now }: SaleScene,
): UnnumberedSale {
  const payments = (input.payments ?? []).map(({ method, amount }) => {
    if (method !== 'cash' && method !== 'card') throw stationErrors.balance_needs_server();
    return { method, amount };
  });
  if (input.draft || settle(priced.total, payments, shop.cashStep).due !== 0)
    throw stationErrors.sale_needs_server();
  const { id, shiftId, customerId, coupons, discount } = input;
  return {
    version: 1,
    id,
    shiftId,
    customerId,
    coupons,
    discount,
    payments,
    tillId: till.id,
    cashierId: cashier.id,
    soldAt: now,
    pricesIncludeTax: shop.pricesIncludeTax,
    cashStep: shop.cashStep,
    taxes: taxes
      .filter(({ id }) => priced.taxes.some((charged) => charged.id === id))
      .map(({ id, name, percent, compound }) => ({ id, name, percent, compound })),
    lines: priced.lines.map(
      ({ productId = '', name, sku, unit, taxes, quantity, price, amount, discount, promotion }) => ({
        productId,
        name,
        sku,
        unit,
        quantity,
        price,
        amount,
        discount,
        promotion,
        taxIds: taxes.map((tax) => tax.id),
      }),
    ),
    total: priced.total,
  };
}

/** The order for the receipt. Its `number` is 0, since only the server gives those. */
export function printedOrder(sale: OfflineSale, { shop, till, cashier, customer }: SaleScene): Order {
  const { id, soldAt, shiftId, discount, coupons, pricesIncludeTax, receiptNumber } = sale;
  const { kept, change, rounding } = settle(sale.total, sale.payments, sale.cashStep);
  return {
    ...priceOfflineSale(sale),
    id,
    soldAt,
    shiftId,
    discount,
    coupons,
    pricesIncludeTax,
    change,
    rounding,
    type: 'sale',
    status: 'completed',
    channel: 'till',
    offline: true,
    number: 0,
    seq: 0,
    revision: 1,
    editedBy: [],
    users: [],
    approvalReasons: [],
    history: [],
    createdAt: soldAt,
    day: businessDay(soldAt, shop.timezone),
    shopId: shop.id,
    payments: kept.map((tender, index) => ({ ...tender, id: `payment-${index + 1}`, at: soldAt })),
    paid: sumOf(kept, ({ amount }) => amount),
    madeBy: cashier,
    party: customer,
    receipt: { tillId: till.id, number: receiptNumber, code: receiptCode(till.number, receiptNumber) },
  };
}

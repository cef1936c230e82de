import { type Order, type OrderLine, ORDER_TYPES } from '../../domain/orders/order';
import { ORDER_STATUSES, type OrderStatus } from '../../domain/orders/states';
import type { Tone } from '../services/models/field-model';
import type { ColumnModel } from '../services/models/record-model';

import { measureOf } from './product-fields';

/** Price times quantity, as on a receipt: the lines add up to the subtotal, and discounts and tax follow. */
export const lineAmount: ColumnModel<OrderLine> = { name: 'gross', label: 'order.amount', kind: 'money' };

export const LINE_COLUMNS: ColumnModel<OrderLine>[] = [
  { name: 'name', label: 'order.item' },
  { name: 'quantity', label: 'order.quantity', kind: 'quantity', suffix: measureOf },
  { name: 'price', label: 'order.price', kind: 'money' },
  lineAmount,
];

export const STATUS_TONES: Record<OrderStatus, Tone> = {
  draft: 'neutral',
  pending: 'warning',
  approved: 'info',
  completed: 'success',
  rejected: 'danger',
  cancelled: 'neutral',
};

export const orderFields = {
  number: { name: 'number', label: 'order.number', kind: 'quantity' },
  type: {
    name: 'type',
    label: 'order.type',
    kind: 'choice',
    choices: ORDER_TYPES.map((value) => ({ value, label: `order.type.${value}` })),
  },
  status: {
    name: 'status',
    label: 'order.status',
    kind: 'choice',
    choices: ORDER_STATUSES.map((value) => ({
      value,
      label: `order.status.${value}`,
      tone: STATUS_TONES[value],
    })),
  },
  soldAt: { name: 'soldAt', label: 'order.date', kind: 'moment' },
  shop: { name: 'shopId', label: 'stock.shop', kind: 'reference', to: 'shops' },
  party: { name: 'party.name', label: 'order.party', role: 'employee' },
  madeBy: { name: 'madeBy.name', label: 'order.madeBy', role: 'employee' },
  total: { name: 'total', label: 'order.total', kind: 'money' },
  category: { name: 'category', label: 'expense.category' },
  dueOn: { name: 'dueOn', label: 'order.dueOn', kind: 'date' },
  note: { name: 'note', label: 'order.note', kind: 'longText' },
} satisfies Record<string, ColumnModel<Order>>;

import type { Order } from '../../domain/orders/order';
import { expenseSchema } from '../../domain/expenses/expense';
import { holds } from '../../domain/access/roles';
import { stageOf } from '../../domain/web-orders/progress';
import { QUIET } from '../services/api/server';
import { defaultShop } from '../services/data/default-shop';
import type { RecordModel } from '../services/models/record-model';
import { orderFields as field, STATUS_TONES } from './order-fields';

/** A customer reads the stage of their order, as in their list of orders. */
function stateLabel(order: Order, forStaff: boolean): string {
  const stage = !forStaff && stageOf(order);
  if (stage) return `progress.${stage}`;
  return order.sentAt && order.status === 'approved' ? 'transfer.inTransit' : `order.status.${order.status}`;
}

const orders: RecordModel<Order> = {
  type: 'orders',
  nameOf: ({ number }) => `#${number}`,
  table: {
    name: 'orders',
    label: 'orders.title',
    type: 'orders',
    link: 'orders/:id',
    sort: '-number',
    columns: [
      { name: 'number', label: 'order.number', by: 'number', value: ({ number }) => `#${number}` },
      field.soldAt,
      field.type,
      field.party,
      field.madeBy,
      { ...field.shop, hidden: true },
      { ...field.category, hidden: true, role: 'employee' },
      { ...field.dueOn, hidden: true, role: 'employee' },
      field.status,
      { ...field.total, by: 'total', value: ({ type, total }) => (type === 'transfer' ? undefined : total) },
    ],
    empty: { icon: 'receipt', title: 'orders.none', text: 'orders.none.text' },
  },
  item: {
    type: 'orders',
    title: ({ type, number }, { i18n, data }) =>
      type === 'sale' && !holds(data.user.profile, 'employee')
        ? i18n.t('till.order', { number })
        : `${i18n.t(`order.type.${type}`)} #${number}`,
    chips: (order, { data }) => [
      { label: stateLabel(order, holds(data.user.profile, 'employee')), tone: STATUS_TONES[order.status] },
    ],
    sections: [],
    details: [field.soldAt, field.shop, field.party, field.madeBy, field.category, field.dueOn, field.note],
  },
  form: {
    schema: expenseSchema,
    submitLabel: 'expense.submit',
    sections: [
      {
        fields: [
          field.shop,
          {
            name: 'lines',
            label: 'expense.lines',
            kind: 'rows',
            addLabel: 'expense.addLine',
            newRow: { quantity: 1 },
            fields: [
              { name: 'name', label: 'expense.what' },
              { name: 'quantity', label: 'order.quantity', kind: 'quantity' },
              { name: 'price', label: 'order.price', kind: 'money' },
            ],
          },
          field.note,
          field.dueOn,
          field.category,
        ],
      },
    ],
    async initial({ data }) {
      await data.shops.loaded();
      return { type: 'expense', shopId: defaultShop(data)?.id, lines: [{ quantity: 1 }] };
    },
    submit: (body, { api }) => api.send('POST', 'orders', body, QUIET),
  },
};

export default orders;

import { quantityDue } from '../../../../domain/orders/order';
import { lineAmount } from '../../../models/order-fields';
import { measureOf } from '../../../models/product-fields';
import type { OrderPart } from '../orders/order-part';

export default {
  type: 'supplier',
  element: 'supplier-progress',
  load: () => import('./buying.module'),
  columns: [
    { name: 'name', label: 'order.item' },
    { name: 'quantity', label: 'buying.ordered', kind: 'quantity', suffix: measureOf },
    { name: 'fulfilled', label: 'transfer.received', kind: 'quantity' },
    { name: 'due', label: 'buying.due', kind: 'quantity', value: quantityDue },
    { name: 'price', label: 'product.cost', kind: 'money' },
    lineAmount,
  ],
} satisfies OrderPart;

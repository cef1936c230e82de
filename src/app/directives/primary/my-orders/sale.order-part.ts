import { LINE_COLUMNS } from '../../../models/order-fields';
import type { OrderPart } from '../orders/order-part';

export default {
  type: 'sale',
  element: 'sale-progress',
  load: () => import('./my-orders.module'),
  columns: LINE_COLUMNS,
} satisfies OrderPart;

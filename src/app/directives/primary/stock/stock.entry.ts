import type { ComponentEntry } from '../../../services/ui/component-entry';

const stock: ComponentEntry = {
  name: 'stock',
  params: ['id', 'action'],
  role: 'employee',
  icon: 'boxes-stacked',
  nav: 30,
  creates: [{ label: 'stock.new', path: 'stock/new', role: 'manager' }],
  places: [{ label: 'stock.low', path: 'stock/low' }],
  load: () => import('./stock.module'),
};

export default stock;

import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'transfer',
  params: ['id'],
  role: 'employee',
  icon: 'truck-arrow-right',
  under: 'stock',
  creates: [{ label: 'transfer.new', path: 'transfer/new', role: 'employee' }],
  load: () => import('./transfer.module'),
} satisfies ComponentEntry;

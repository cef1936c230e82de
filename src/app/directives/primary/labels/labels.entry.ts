import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'labels',
  params: ['source', 'ids'],
  role: 'employee',
  icon: 'barcode',
  under: 'stock',
  load: () => import('./labels.module'),
} satisfies ComponentEntry;

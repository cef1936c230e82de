import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'export',
  params: [],
  role: 'manager',
  icon: 'file-export',
  under: 'stock',
  load: () => import('./export.module'),
} satisfies ComponentEntry;

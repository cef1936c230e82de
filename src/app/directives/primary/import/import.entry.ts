import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'import',
  params: ['list'],
  role: 'manager',
  icon: 'file-import',
  under: 'stock',
  places: [
    { label: 'import.title.customers', path: 'import/customers' },
    { label: 'import.title.suppliers', path: 'import/suppliers' },
  ],
  load: () => import('./import.module'),
} satisfies ComponentEntry;

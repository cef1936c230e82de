import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'stocktakes',
  params: ['id', 'action'],
  role: 'employee',
  icon: 'clipboard-check',
  under: 'stock',
  creates: [{ label: 'stocktakes.new', path: 'stocktakes/new', role: 'employee' }],
  load: () => import('./stocktakes.module'),
} satisfies ComponentEntry;

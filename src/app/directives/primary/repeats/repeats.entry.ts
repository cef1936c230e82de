import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'repeats',
  params: ['id'],
  role: 'manager',
  icon: 'repeat',
  under: 'orders',
  creates: [{ label: 'repeats.new', path: 'repeats/new', role: 'manager' }],
  load: () => import('./repeats.module'),
} satisfies ComponentEntry;

import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'picking',
  params: ['id'],
  role: 'employee',
  icon: 'bag-shopping',
  nav: 32,
  load: () => import('./picking.module'),
} satisfies ComponentEntry;

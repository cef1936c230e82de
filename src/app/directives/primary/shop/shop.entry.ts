import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'shop',
  params: ['id', 'page'],
  icon: 'store',
  nav: 15,
  staffNav: 70,
  load: () => import('./shop.module'),
} satisfies ComponentEntry;

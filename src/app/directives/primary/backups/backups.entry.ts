import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'backups',
  params: [],
  role: 'admin',
  icon: 'database',
  under: 'business',
  load: () => import('./backups.module'),
} satisfies ComponentEntry;

import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'shifts',
  params: ['id', 'tillId'],
  role: 'employee',
  icon: 'business-time',
  nav: 50,
  creates: [{ label: 'tills.new', path: 'shifts/tills/new', role: 'manager' }],
  places: [{ label: 'tills.title', path: 'shifts/tills', icon: 'cash-register', role: 'manager' }],
  load: () => import('./shifts.module'),
} satisfies ComponentEntry;

import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'notes',
  params: ['id'],
  role: 'customer',
  icon: 'note-sticky',
  nav: 80,
  creates: [{ label: 'notes.new', path: 'notes/new' }],
  load: () => import('./notes.module'),
} satisfies ComponentEntry;

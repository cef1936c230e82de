import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'contents',
  params: ['id', 'action'],
  icon: 'book-open',
  nav: 85,
  creates: [{ label: 'contents.new', path: 'contents/new', role: 'manager' }],
  load: () => import('./contents.module'),
} satisfies ComponentEntry;

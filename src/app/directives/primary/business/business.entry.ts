import type { ComponentEntry } from '../../../services/ui/component-entry';

const business: ComponentEntry = {
  name: 'business',
  params: ['type', 'id'],
  role: 'manager',
  icon: 'gear',
  nav: 75,
  places: [
    { label: 'front.title', path: 'business/front', icon: 'store', role: 'admin' },
    { label: 'business.promotions', path: 'business/promotions', icon: 'tags' },
    { label: 'business.giftCards', path: 'business/giftCards', icon: 'gift' },
  ],
  creates: [
    { label: 'business.new.promotions', path: 'business/promotions/new', icon: 'tags' },
    { label: 'business.new.shops', path: 'business/shops/new', icon: 'store' },
    { label: 'business.new.taxes', path: 'business/taxes/new', icon: 'percent' },
  ],
  load: () => import('./business.module'),
};

export default business;

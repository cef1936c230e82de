import type { GiftCard } from '../../domain/balances/balance';
import type { FieldModel } from '../services/models/field-model';
import type { RecordModel } from '../services/models/record-model';

const facts: FieldModel[] = [
  { name: 'createdAt', label: 'giftCard.sold', kind: 'moment' },
  { name: 'balance', label: 'statement.balance', kind: 'money' },
];

const giftCards: RecordModel<GiftCard> = {
  type: 'giftCards',
  table: {
    name: 'giftCards',
    label: 'business.giftCards',
    type: 'giftCards',
    link: 'business/giftCards/:id',
    sort: '-createdAt',
    columns: [{ name: 'name', label: 'apiKey.ending' }, ...facts],
    empty: {
      icon: 'gift',
      title: 'giftCard.none',
      text: 'giftCard.none.text',
      next: { label: 'orders.toTill', path: 'till' },
    },
  },
  item: {
    type: 'giftCards',
    title: ({ name }, { i18n }) => `${i18n.t('tender.gift')} …${name}`,
    sections: [{ fields: facts }],
  },
  form: { sections: [] },
};

export default giftCards;

import type { Stocktake } from '../../domain/stocktakes/stocktake.schema';
import { defaultShop } from '../services/data/default-shop';
import type { Choice, FieldModel } from '../services/models/field-model';
import type { RecordModel } from '../services/models/record-model';

const STATES: Choice[] = [
  { value: 'open', label: 'stocktakes.status.open', tone: 'info' },
  { value: 'posting', label: 'stocktakes.status.posting', tone: 'warning' },
  { value: 'posted', label: 'stocktakes.status.posted', tone: 'success' },
];
const name: FieldModel = { name: 'name', label: 'stocktakes.name' };
const shop: FieldModel = { name: 'shopId', label: 'stock.shop', kind: 'reference', to: 'shops' };
const category: FieldModel = {
  name: 'category',
  label: 'stocktakes.category',
  blank: 'stocktakes.everything',
};
const started: FieldModel = { name: 'createdAt', label: 'stocktakes.started', kind: 'moment' };

export default {
  type: 'stocktakes',
  table: {
    name: 'stocktakes',
    label: 'stocktakes.title',
    type: 'stocktakes',
    link: 'stocktakes/:id',
    sort: '-createdAt',
    plain: true,
    columns: [
      name,
      shop,
      category,
      started,
      { name: 'status', label: 'order.status', kind: 'choice', choices: STATES },
    ],
    empty: {
      icon: 'clipboard-check',
      title: 'stocktakes.none',
      text: 'stocktakes.none.text',
      next: { label: 'stocktakes.new', path: 'stocktakes/new' },
    },
  },
  item: {
    type: 'stocktakes',
    title: (stocktake) => stocktake.name,
    sections: [],
    details: [shop, category, started],
  },
  form: {
    type: 'stocktakes',
    submitLabel: 'stocktakes.start',
    sections: [{ fields: [name, shop, category] }],
    async initial({ data, i18n }) {
      await data.shops.loaded();
      return { name: i18n.t('stocktakes.usualName'), shopId: defaultShop(data)?.id };
    },
  },
} satisfies RecordModel<Stocktake>;

import { PROMOTION_FIELDS, PROMOTION_KINDS, type Promotion } from '../../domain/promotions/promotion.schema';
import type { FieldModel } from '../services/models/field-model';
import type { RecordModel, Section } from '../services/models/record-model';

type Field = FieldModel<Promotion>;

const name: Field = { name: 'name', label: 'promotion.name', help: 'promotion.name.help' };
const kind: Field = {
  name: 'kind',
  label: 'promotion.kind',
  kind: 'choice',
  choices: PROMOTION_KINDS.map((value) => ({ value, label: `promotion.kind.${value}` })),
};
const starts: Field = { name: 'starts', label: 'promotion.starts', kind: 'date' };
const ends: Field = { name: 'ends', label: 'promotion.ends', kind: 'date' };
const coupon: Field = { name: 'coupon', label: 'promotion.coupon', help: 'promotion.coupon.help' };
const group: Field = { name: 'group', label: 'user.group', help: 'promotion.group.help' };
const active: Field = { name: 'active', label: 'promotion.active', kind: 'boolean' };

/** Each kind asks only for its own figures. */
const figures = (
  [
    { name: 'percent', label: 'promotion.percent', kind: 'percent' },
    { name: 'buy', label: 'promotion.buy', kind: 'quantity' },
    { name: 'get', label: 'promotion.get', kind: 'quantity' },
    { name: 'amount', label: 'promotion.amount', help: 'promotion.amount.help', kind: 'money' },
  ] satisfies Field[]
).map((field): Field => ({
  ...field,
  when: (values) => PROMOTION_FIELDS[values.kind ?? 'percent'].some((each) => each === field.name),
}));

const scope: Section<Promotion>[] = [
  {
    title: 'promotion.covers',
    fields: [
      { name: 'productIds', label: 'promotion.products', kind: 'reference', to: 'products', many: true },
      { name: 'categories', label: 'product.categories', help: 'promotion.covers.help', kind: 'tags' },
    ],
  },
  {
    title: 'promotion.when',
    fields: [
      starts,
      ends,
      coupon,
      group,
      {
        name: 'shopIds',
        label: 'user.shops',
        help: 'promotion.shops.help',
        kind: 'reference',
        to: 'shops',
        many: true,
      },
      active,
    ],
  },
];

const promotions: RecordModel<Promotion> = {
  type: 'promotions',
  table: {
    name: 'promotions',
    label: 'business.promotions',
    type: 'promotions',
    link: 'business/promotions/:id',
    plain: true,
    pageSize: 10,
    columns: [name, kind, starts, ends, coupon, group, active],
    empty: {
      icon: 'tags',
      title: 'promotion.none',
      text: 'promotion.none.text',
      next: { label: 'business.new.promotions', path: 'business/promotions/new' },
    },
  },
  item: {
    type: 'promotions',
    title: (promotion) => promotion.name,
    sections: [{ fields: [name, { ...kind, readOnly: true }, ...figures] }, ...scope],
    paths: { list: 'business/promotions', new: 'business/promotions/new' },
  },
  form: {
    type: 'promotions',
    sections: [{ fields: [name, kind, ...figures] }, ...scope],
    initial: () => ({ kind: 'percent' }),
  },
};

export default promotions;

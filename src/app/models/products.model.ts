import { sumOf, ZERO } from '../../domain/money/money';
import { sumQuantities } from '../../domain/money/quantity';
import { shortageIn } from '../../domain/notices/shortage';
import { fullName, productSearchText } from '../../domain/stock/product';
import type { Product } from '../../domain/stock/product.schema';
import type { Choice } from '../services/models/field-model';
import type { Action, ColumnModel, RecordModel, Section } from '../services/models/record-model';
import { printLabels } from './label-actions';
import { changeProducts } from './product-changes';
import { measureOf, productFields as field } from './product-fields';

const STATES = {
  in: { value: 'in', label: 'product.state.in', tone: 'success' },
  low: { value: 'low', label: 'product.state.low', tone: 'warning' },
  out: { value: 'out', label: 'product.state.out', tone: 'warning' },
  negative: { value: 'negative', label: 'product.state.negative', tone: 'danger' },
  archived: { value: 'archived', label: 'product.state.archived', tone: 'neutral' },
} satisfies Record<string, Choice>;

function stateOf(product: Product): keyof typeof STATES {
  if (product.archived) return 'archived';
  if (product.stock <= 0) return product.stock < 0 ? 'negative' : 'out';
  return Object.keys(product.perShop ?? {}).some((shopId) => shortageIn(product, shopId)) ? 'low' : 'in';
}

function setting(
  label: string,
  icon: string,
  flag: 'published' | 'archived',
  to: boolean,
): Action<Product[]> {
  const differs = (product: Product): boolean => product[flag] !== to;
  return {
    label,
    icon,
    role: 'manager',
    when: (products) => products.some(differs),
    run: (products, context) => changeProducts(products.filter(differs), () => ({ [flag]: to }), context),
  };
}

const forOne = (action: Action<Product[]>): Action<Product> => ({
  ...action,
  when: (product, context) => action.when?.([product], context) ?? true,
  run: (product, context) => action.run([product], context),
});

const archiving = [
  setting('product.archive', 'box-archive', 'archived', true),
  setting('product.restore', 'box-open', 'archived', false),
];

const stockValue: ColumnModel<Product> = {
  name: 'value',
  label: 'product.value',
  kind: 'money',
  role: 'manager',
  value: ({ levels }) => sumOf(Object.values(levels), ({ value }) => value ?? ZERO),
};
const added: ColumnModel = { name: 'createdAt', label: 'views.created', kind: 'moment' };

const sections: Section[] = [
  {
    title: 'product.about',
    fields: [field.name, field.brand, field.categories, field.description, field.images, field.published],
  },
  { title: 'product.pricing', fields: [field.price, field.cost, field.unit, field.taxIds] },
  { title: 'product.codes', fields: [field.sku, field.barcodes] },
  { title: 'product.buying', fields: [field.suppliers, field.expiryWarningDays] },
  { title: 'product.variant', fields: [field.family, field.options] },
];

const products: RecordModel<Product> = {
  type: 'products',
  nameOf: fullName,
  table: {
    name: 'products',
    label: 'stock.title',
    type: 'products',
    link: 'stock/:id',
    sort: 'name',
    searchText: productSearchText,
    columns: [
      { ...field.name, value: fullName },
      field.sku,
      field.categories,
      ...[field.brand, field.barcodes, field.taxIds, field.published, added].map((each) => ({
        ...each,
        hidden: true,
      })),
      field.price,
      field.cost,
      { name: 'stock', label: 'product.stock', kind: 'quantity', suffix: measureOf },
      ...(['reserved', 'onOrder'] as const).map((name): ColumnModel<Product> => ({
        name,
        label: name === 'reserved' ? 'stock.reserved' : 'stock.movement.ordering',
        kind: 'quantity',
        hidden: true,
        value: ({ levels }) => sumQuantities(Object.values(levels).map((level) => level[name] ?? 0)),
      })),
      { ...stockValue, hidden: true },
      {
        name: 'state',
        label: 'product.state',
        kind: 'choice',
        choices: Object.values(STATES),
        value: stateOf,
      },
    ],
    empty: { icon: 'boxes-stacked', title: 'product.none', text: 'product.none.text' },
    bulk: [
      printLabels,
      setting('product.publish', 'eye', 'published', true),
      setting('product.unpublish', 'eye-slash', 'published', false),
      ...archiving,
    ],
  },
  item: {
    type: 'products',
    title: fullName,
    chips: (product) => [STATES[stateOf(product)]],
    sections,
    details: [stockValue, added],
    paths: { list: 'stock', new: 'stock/new', clone: 'stock/:id/clone' },
    actions: [printLabels, ...archiving].map(forOne),
  },
  form: {
    type: 'products',
    sections,
    initial: async ({ data }) => ({
      taxIds: (await data.taxes.loaded()).filter(({ standard }) => standard).map(({ id }) => id),
    }),
  },
};

export default products;

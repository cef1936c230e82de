import type { Shop } from '../../domain/shops/shop.schema';
import { WEB_DEFAULTS } from '../../domain/web-orders/limits';
import type { FieldModel } from '../services/models/field-model';
import type { RecordModel, Section } from '../services/models/record-model';

const sections: Section[] = [
  {
    title: 'shops.about',
    fields: [
      { name: 'name', label: 'shops.name' },
      { name: 'address', label: 'shops.address', kind: 'longText' },
      { name: 'phone', label: 'shops.phone' },
      {
        name: 'timezone',
        label: 'shops.timezone',
        help: 'shops.timezone.help',
        suggest: () => Intl.supportedValuesOf('timeZone'),
      },
      { name: 'stockroom', label: 'shops.stockroom', kind: 'boolean' },
      { name: 'published', label: 'shops.published', kind: 'boolean' },
    ],
  },
  {
    title: 'shops.selling',
    fields: [
      { name: 'pricesIncludeTax', label: 'shops.pricesIncludeTax', kind: 'boolean' },
      { name: 'cashStep', label: 'shops.cashStep', kind: 'money', help: 'shops.cashStep.help' },
      { name: 'taxNumber', label: 'shops.taxNumber' },
      { name: 'receiptFooter', label: 'shops.receiptFooter', kind: 'longText' },
    ],
  },
  {
    title: 'till.title',
    fields: [
      { name: 'favourites', label: 'shops.favourites', kind: 'reference', to: 'products', many: true },
      {
        name: 'pointsPerUnit',
        label: 'shops.pointsPerUnit',
        help: 'shops.pointsPerUnit.help',
        kind: 'quantity',
      },
      { name: 'pointValue', label: 'shops.pointValue', help: 'shops.pointValue.help', kind: 'money' },
      {
        name: 'scaleLayouts',
        label: 'shops.scaleLayouts',
        help: 'shops.scaleLayouts.help',
        kind: 'rows',
        addLabel: 'shops.scaleLayouts.add',
        newRow: { itemDigits: 5, valueDigits: 5, holds: 'weight' },
        fields: [
          { name: 'prefix', label: 'shops.scale.prefix' },
          { name: 'itemDigits', label: 'shops.scale.itemDigits', kind: 'quantity' },
          { name: 'valueDigits', label: 'shops.scale.valueDigits', kind: 'quantity' },
          {
            name: 'holds',
            label: 'shops.scale.holds',
            kind: 'choice',
            choices: ['weight', 'price'].map((value) => ({ value, label: `shops.scale.${value}` })),
          },
        ],
      },
    ],
  },
  {
    title: 'picking.title',
    fields: [
      { name: 'webAutoApprove', label: 'shops.webAutoApprove', kind: 'boolean' },
      ...Object.keys(WEB_DEFAULTS).map((name): FieldModel => ({
        name,
        label: `shops.${name}`,
        blank: `shops.${name}.blank`,
        kind: 'quantity',
      })),
      { name: 'delivers', label: 'shops.delivers', kind: 'boolean' },
      { name: 'deliveryArea', label: 'shops.deliveryArea' },
      { name: 'deliveryFee', label: 'shops.deliveryFee', kind: 'money' },
      { name: 'deliveryTaxIds', label: 'shops.deliveryTaxIds', kind: 'reference', to: 'taxes', many: true },
      { name: 'freeDeliveryFrom', label: 'shops.freeDeliveryFrom', kind: 'money' },
    ],
  },
  {
    title: 'shops.limits',
    fields: [
      {
        name: 'approvalLimit',
        label: 'shops.approvalLimit',
        kind: 'money',
        help: 'shops.approvalLimit.help',
      },
      {
        name: 'discountLimit',
        label: 'shops.discountLimit',
        kind: 'percent',
        help: 'shops.discountLimit.help',
      },
    ],
  },
];

const shops: RecordModel<Shop> = {
  type: 'shops',
  table: {
    name: 'shops',
    label: 'business.shops',
    type: 'shops',
    link: 'business/shops/:id',
    plain: true,
    columns: [
      { name: 'name', label: 'shops.name' },
      { name: 'address', label: 'shops.address' },
      { name: 'approvalLimit', label: 'shops.approvalLimit', kind: 'money' },
      { name: 'discountLimit', label: 'shops.discountLimit', kind: 'percent' },
    ],
    empty: { icon: 'store', title: 'shops.none' },
  },
  item: {
    type: 'shops',
    title: ({ name }) => name,
    sections,
    details: [{ name: 'createdAt', label: 'views.created', kind: 'moment' }],
    paths: { list: 'business', new: 'business/shops/new' },
  },
  form: {
    type: 'shops',
    sections,
    initial: async ({ data }) => ({
      pricesIncludeTax: (await data.shops.loaded())[0]?.pricesIncludeTax ?? false,
    }),
  },
};

export default shops;

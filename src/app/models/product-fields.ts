import type { Product } from '../../domain/stock/product.schema';
import type { FieldModel } from '../services/models/field-model';

const UNITS: Product['unit'][] = ['each', 'kg', 'lb', 'm', 'ft', 'l'];

/** The unit of goods that are weighed or measured. */
export const measureOf = ({ unit }: { unit?: string }): string | undefined =>
  unit === 'each' ? undefined : unit;

export const productFields = {
  name: { name: 'name', label: 'product.name' },
  brand: {
    name: 'brand',
    label: 'product.brand',
    suggest: ({ products }) => products.array.flatMap(({ brand }) => brand ?? []),
  },
  categories: {
    name: 'categories',
    label: 'product.categories',
    kind: 'tags',
    suggest: ({ products }) => products.array.flatMap(({ categories }) => categories),
  },
  description: { name: 'description', label: 'product.description', kind: 'longText' },
  published: { name: 'published', label: 'product.published', kind: 'boolean' },
  price: { name: 'price', label: 'product.price', kind: 'money', nullable: true, blank: 'product.openPrice' },
  cost: { name: 'cost', label: 'product.cost', kind: 'money', role: 'manager' },
  unit: {
    name: 'unit',
    label: 'product.unit',
    kind: 'choice',
    choices: UNITS.map((value) => ({ value, label: `product.unit.${value}` })),
  },
  taxIds: { name: 'taxIds', label: 'product.taxes', kind: 'reference', to: 'taxes', many: true },
  images: { name: 'images', label: 'product.images', kind: 'image', many: true },
  expiryWarningDays: {
    name: 'expiryWarningDays',
    label: 'product.expiryWarningDays',
    kind: 'quantity',
    blank: 'product.expiryWarningDays.blank',
  },
  suppliers: {
    name: 'suppliers',
    label: 'users.suppliers',
    kind: 'rows',
    addLabel: 'users.add.suppliers',
    fields: [
      { name: 'supplierId', label: 'product.supplier', kind: 'reference', to: 'suppliers' },
      { name: 'code', label: 'product.supplier.code' },
      { name: 'cost', label: 'product.cost', kind: 'money' },
      { name: 'caseSize', label: 'product.supplier.caseSize', kind: 'quantity' },
      { name: 'minimum', label: 'product.supplier.minimum', kind: 'quantity' },
      { name: 'leadDays', label: 'product.supplier.leadDays', kind: 'quantity' },
    ],
  },
  sku: { name: 'sku', label: 'product.sku' },
  barcodes: { name: 'barcodes', label: 'product.barcodes', kind: 'tags' },
  family: { name: 'family', label: 'product.family', help: 'product.family.help' },
  options: {
    name: 'options',
    label: 'product.options',
    kind: 'rows',
    addLabel: 'product.options.add',
    fields: [
      { name: 'name', label: 'product.options.name' },
      { name: 'value', label: 'product.options.value' },
    ],
  },
} satisfies Record<string, FieldModel>;

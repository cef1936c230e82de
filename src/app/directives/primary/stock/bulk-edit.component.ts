import type { IComponentOptions } from 'angular';
import * as z from 'zod';
import { stockErrors } from '../../../../domain/stock/errors';
import { only } from '../../../../domain/records/record';
import { repriced } from '../../../../domain/stock/prices';
import { fullName } from '../../../../domain/stock/product';
import { type Product, productSchema } from '../../../../domain/stock/product.schema';
import { changeProducts } from '../../../models/product-changes';
import { productFields } from '../../../models/product-fields';
import type { Fields } from '../../../services/data/record-changes';
import { isBlank } from '../../../services/models/field-model';
import type { FormModel, ModelContext } from '../../../services/models/record-model';
import template from './bulk-edit.html?raw';

const PREVIEWED = 8;
const SHARED = ['brand', 'categories', 'taxIds'] as const;

const { brand, categories, taxIds } = productSchema.shape;
const editSchema = z.object({
  percent: z.number().min(0).max(1000).optional(),
  direction: z.enum(['up', 'down']),
  brand,
  categories,
  taxIds,
});

/** Changes many products at once. Only what is filled in changes, and new prices are shown first. */
class BulkEditController {
  static $inject = ['modelContext'];

  products: Product[] = [];
  preview: { name: string; before: number | null; after: unknown }[] = [];
  readonly form: FormModel = {
    schema: editSchema,
    submitLabel: 'stock.bulk.apply',
    sections: [
      {
        fields: [
          {
            name: 'direction',
            label: 'product.price',
            kind: 'choice',
            choices: ['up', 'down'].map((value) => ({ value, label: `stock.bulk.${value}` })),
          },
          { name: 'percent', label: 'stock.bulk.percent', kind: 'percent' },
          ...SHARED.map((name) => productFields[name]),
        ],
      },
    ],
    initial: () => ({ direction: 'up' }),
    submit: (values) => this.apply(values),
  };

  constructor(private readonly context: ModelContext) {}

  typed(values: Fields): void {
    this.preview = this.products
      .slice(0, PREVIEWED)
      .map((product) => ({
        name: fullName(product),
        before: product.price,
        after: patchFor(product, values).price,
      }))
      .filter(({ after }) => after !== undefined);
  }

  private async apply(values: Fields): Promise<void> {
    if (values.direction === 'down' && Number(values.percent) > 100)
      throw stockErrors.price_below_zero().at('percent');
    await changeProducts(this.products, (product) => patchFor(product, values), this.context);
  }
}

/** An open price stays open. */
function patchFor({ price }: Product, values: Fields): Fields {
  const percent = Number(values.percent) * (values.direction === 'down' ? -1 : 1);
  const patch = only(
    values,
    SHARED.filter((name) => !isBlank(values[name])),
  );
  return price !== null && percent ? { ...patch, price: repriced(price, percent) } : patch;
}

export const stockBulkEdit: IComponentOptions = {
  template,
  controller: BulkEditController,
  bindings: { products: '<', onEnd: '&' },
};

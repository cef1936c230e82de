import type { Product } from '../stock/product.schema';
import type { ImportedFields } from './catalogue';

/** As much of a product as a file can be compared with. A plan holds the whole catalogue of these at once. */
export interface Held extends Pick<Product, 'id' | keyof ImportedFields> {
  /** By shop id. */
  onHand: Record<string, number>;
}

const NONE: never[] = [];
const shared = <Item>(list: Item[]): Item[] => (list.length > 0 ? list : NONE);

export function asHeld(product: Product): Held {
  const onHand: Held['onHand'] = {};
  for (const [shopId, level] of Object.entries(product.levels)) onHand[shopId] = level.onHand;
  return {
    id: product.id,
    name: product.name,
    family: product.family,
    options: shared(product.options),
    sku: product.sku,
    barcodes: shared(product.barcodes),
    price: product.price,
    cost: product.cost,
    taxIds: shared(product.taxIds),
    unit: product.unit,
    brand: product.brand,
    categories: shared(product.categories),
    description: product.description,
    published: product.published,
    archived: product.archived,
    expiryWarningDays: product.expiryWarningDays,
    priority: product.priority,
    perShop: product.perShop,
    suppliers: product.suppliers,
    onHand,
  } satisfies Record<keyof Held, unknown>;
}

import type { Product } from '../stock/product.schema';
import type { ImportedFields } from './catalogue';

type Sharer = <Value>(value: Value) => Value;

const MOST_SHARED = 20_000;

/** As much of a product as a file can be compared with. A plan holds the whole catalogue of these at once. */
export interface Held extends Pick<Product, 'id' | keyof ImportedFields> {
  /** By shop id. */
  onHand: Record<string, number>;
}

/** Gives one copy of each value. Most products' lists and counts are the same as those of many others. */
export function sharer(): Sharer {
  const seen = new Map<string, unknown>();
  return <Value>(value: Value): Value => {
    const key = JSON.stringify(value);
    if (!seen.has(key) && seen.size < MOST_SHARED) seen.set(key, value);
    return (seen.get(key) ?? value) as Value;
  };
}

export function asHeld(product: Product, shared: Sharer): Held {
  const onHand: Held['onHand'] = {};
  for (const [shopId, level] of Object.entries(product.levels)) onHand[shopId] = level.onHand;
  return {
    id: product.id,
    name: product.name,
    family: product.family,
    options: shared(product.options),
    sku: product.sku,
    barcodes: product.barcodes.length > 0 ? product.barcodes : shared([]),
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
    onHand: shared(onHand),
  } satisfies Record<keyof Held, unknown>;
}

import { fullName } from '../../../../../domain/stock/product';
import type { Product } from '../../../../../domain/stock/product.schema';
import type { I18n } from '../../../../services/i18n/i18n.service';

export interface Tile {
  /** Changes with what the tile shows, which is bound once. */
  key: string;
  product: Product;
  name: string;
  price: string;
  image?: string;
  isFamily: boolean;
}

export function shelfPrice({ price, unit }: Pick<Product, 'price' | 'unit'>, i18n: I18n): string {
  if (price === null) return i18n.t('till.openPrice');
  return unit === 'each' ? i18n.money(price) : `${i18n.money(price)}/${unit}`;
}

/** With a `count` of variants above one, the tile stands for the product's whole family. */
export function tileFor(product: Product, count: number, i18n: I18n): Tile {
  const isFamily = count > 1;
  const name = isFamily ? product.name : fullName(product);
  const price = isFamily ? i18n.t('till.variants', { count }) : shelfPrice(product, i18n);
  const image = product.images?.[0];
  return { key: [product.id, name, price, image].join(), product, name, price, image, isFamily };
}

/** One product of each family, from a category or from everything. */
export function browse(products: readonly Product[], category: string | undefined, most: number): Product[] {
  const found = new Map<string, Product>();
  for (const product of products) {
    if (product.archived || (category && !product.categories.includes(category))) continue;
    const key = product.family || product.id;
    if (!found.has(key) && found.set(key, product).size === most) break;
  }
  return [...found.values()];
}

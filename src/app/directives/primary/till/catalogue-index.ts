import { searchWords } from '../../../../domain/records/search';
import { barcodeKey } from '../../../../domain/stock/barcodes';
import { productSearchText } from '../../../../domain/stock/product';
import type { Product } from '../../../../domain/stock/product.schema';

/** `data.products`: the revision rises whenever the array changes. */
export interface LiveProducts {
  readonly array: readonly Product[];
  readonly revision: number;
}

/** Nearly every key has one product, which is held without a list around it. */
class Grouping {
  private readonly groups = new Map<string, Product | Product[]>();

  get(key = ''): Product[] {
    return [this.groups.get(key) ?? []].flat();
  }

  file(key: string | undefined, product: Product, present: boolean): void {
    if (!key) return;
    const group = this.groups.get(key);
    if (!Array.isArray(group)) {
      if (present) this.groups.set(key, group ? [group, product] : product);
      else this.groups.delete(key);
    } else if (present) group.push(product);
    else group.splice(group.indexOf(product), 1);
  }
}

/** A changed product is a new object, so comparing identities finds the few that must be filed again. */
class CatalogueIndex {
  readonly products: Product[] = [];
  readonly barcodes = new Grouping();
  readonly skus = new Grouping();
  readonly families = new Grouping();
  readonly categories = new Map<string, number>();
  /** The search text of the first so many products. It is slow to make, so it waits for a search or an idle moment. */
  readonly texts: string[] = [];
  private revision?: number;

  follow({ array, revision }: LiveProducts): this {
    if (revision === this.revision) return this;
    this.revision = revision;
    const { products, texts } = this;
    let place = 0;
    // A product keeps its place when its stock changes, so the two lists mostly run side by side.
    for (; place < products.length; place++) {
      const before = products[place];
      const now = array[place];
      if (before === now) continue;
      if (!now || before?.id !== now.id) break;
      this.file(before, false);
      this.file(now, true);
      products[place] = now;
      if (place < texts.length) texts[place] = productSearchText(now);
    }
    this.followFrom(place, array);
    return this;
  }

  /** Makes the search text of the first `count` products. */
  prepare(count: number): void {
    for (const product of this.products.slice(this.texts.length, count))
      this.texts.push(productSearchText(product));
  }

  /** Past a product that came or went, the rest have moved. */
  private followFrom(place: number, array: readonly Product[]): void {
    const { products, texts } = this;
    const [prepared, laterTexts] = [texts.length, texts.splice(place)];
    const moved = new Map(products.splice(place).map((product, index) => [product, laterTexts[index]]));
    for (const product of array.slice(place)) {
      if (products.length < prepared) texts.push(moved.get(product) ?? productSearchText(product));
      if (moved.size === 0 || !moved.delete(product)) this.file(product, true);
      products.push(product);
    }
    for (const product of moved.keys()) this.file(product, false);
  }

  private file(product: Product, present: boolean): void {
    if (product.archived) return;
    for (const code of product.barcodes) this.barcodes.file(barcodeKey(code), product, present);
    this.skus.file(product.sku, product, present);
    this.families.file(product.family, product, present);
    for (const category of product.categories) {
      const count = (this.categories.get(category) ?? 0) + (present ? 1 : -1);
      if (count > 0) this.categories.set(category, count);
      else this.categories.delete(category);
    }
  }
}

const indexes = new WeakMap<LiveProducts, CatalogueIndex>();

function indexOf(products: LiveProducts): CatalogueIndex {
  const index = indexes.get(products) ?? new CatalogueIndex();
  indexes.set(products, index);
  return index.follow(products);
}

export function findByCode(products: LiveProducts, code: string): Product | undefined {
  const { barcodes, skus } = indexOf(products);
  return barcodes.get(barcodeKey(code))[0] ?? skus.get(code)[0];
}

const SEARCH_SLICE = 500;

export function findByWords(products: LiveProducts, query: string, most: number): Product[] {
  const [index, words] = [indexOf(products), searchWords(query)];
  const [first = '', ...others] = words;
  const found: Product[] = [];
  for (let place = 0; place < index.products.length && found.length < most; place++) {
    if (place === index.texts.length) index.prepare(place + SEARCH_SLICE);
    const text = index.texts[place];
    if (!text?.includes(first)) continue;
    const product = index.products[place];
    if (product && !product.archived && others.every((word) => text.includes(word))) found.push(product);
  }
  return found;
}

/** Makes a little more of the search text, too little to hold up a scan, and says whether any is left to make. */
export function prepareSearch(products: LiveProducts): boolean {
  const index = indexOf(products);
  index.prepare(index.texts.length + SEARCH_SLICE);
  return index.texts.length < index.products.length;
}

export function variantsOf(products: LiveProducts, product: Product): Product[] {
  const family = product.family ? indexOf(products).families.get(product.family) : [product];
  return family.sort((a, b) => a.createdAt.localeCompare(b.createdAt) || a.id.localeCompare(b.id));
}

/** The largest categories, by name. */
export const categoriesIn = (products: LiveProducts, most: number): string[] =>
  [...indexOf(products).categories]
    .sort((a, b) => b[1] - a[1])
    .slice(0, most)
    .map(([name]) => name)
    .sort((a, b) => a.localeCompare(b));

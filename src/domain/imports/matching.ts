// Which product of the shop each row of a file is. No product is given to two rows.
import { sumQuantities } from '../money/quantity';
import { barcodeKey } from '../stock/barcodes';
import type { CatalogueRow, ImportedFields } from './catalogue';
import type { Held } from './held';

/** A SKU is its own key, which takes no further room. It cannot hold the character that marks a barcode's. */
export const scanKey = (barcode: string): string => `\0${barcodeKey(barcode)}`;

const codeKeys = ({ sku, barcodes = [] }: ImportedFields): string[] => [
  ...(sku ? [sku] : []),
  ...barcodes.map(scanKey),
];

/** The product that has each SKU and barcode. */
export function codeOwners(products: Held[]): Map<string, Held> {
  const owners = new Map<string, Held>();
  for (const product of products) for (const key of codeKeys(product)) owners.set(key, product);
  return owners;
}

const identity = ({ family, name, options = [] }: ImportedFields): string =>
  JSON.stringify([family ?? name, ...options.map(({ value }) => value)]);

interface Likeness {
  /** Its keys are codes, whose owners are known already. */
  byCode?: boolean;
  keys(fields: ImportedFields, stock: number | undefined): string[];
  allows?(row: ImportedFields, product: Held): boolean;
}

/** Outside a family, one name with two SKUs is two products. */
const sameThing = (row: ImportedFields, product: Held): boolean =>
  Boolean(row.family) || !row.sku || !product.sku || row.sku === product.sku;

/** The surest first. The figures tell apart rows that share a name and have no code. */
const LIKENESSES: Likeness[] = [
  {
    byCode: true,
    keys: codeKeys,
    allows: (row, product) => sameThing(row, product) && identity(row) === identity(product),
  },
  { keys: (fields, stock) => [`${identity(fields)} ${fields.price} ${stock ?? 0}`], allows: sameThing },
  { keys: (fields) => (fields.family ? [identity(fields)] : []) },
  { byCode: true, keys: ({ sku }) => (sku ? [sku] : []) },
  { byCode: true, keys: ({ barcodes = [] }) => barcodes.map(scanKey) },
  { keys: (fields) => [identity(fields)], allows: sameThing },
];

/** Products by key. Nearly every key has one, and a set for each would take more room than the products. */
class Candidates {
  constructor(private readonly byKey = new Map<string, Held | Set<Held>>()) {}

  add(key: string, product: Held): void {
    const others = this.byKey.get(key);
    if (others instanceof Set) others.add(product);
    else this.byKey.set(key, others ? new Set([others, product]) : product);
  }

  /** The oldest that fits. It leaves its set, so that a long run of namesakes is walked once. */
  take(key: string, fits: (product: Held) => boolean): Held | undefined {
    const found = this.byKey.get(key);
    if (!(found instanceof Set)) return found && fits(found) ? found : undefined;
    for (const product of found) if (fits(product) && found.delete(product)) return product;
    return undefined;
  }
}

/** The product of each row, in the order of the rows. */
export function matchRows(
  rows: CatalogueRow[],
  products: Held[],
  owners: Map<string, Held>,
  shopIds: string[],
): (Held | undefined)[] {
  const matches = rows.map((): Held | undefined => undefined);
  const free = new Set(products);
  for (const { byCode, keys, allows } of LIKENESSES) {
    if (!free.size || matches.every(Boolean)) break;
    const candidates = new Candidates(byCode ? owners : undefined);
    for (const product of byCode ? [] : free) {
      const stock = sumQuantities(shopIds.map((id) => product.onHand[id] ?? 0));
      for (const key of keys(product, stock)) candidates.add(key, product);
    }
    for (const [n, { fields, stock }] of rows.entries()) {
      if (matches[n]) continue;
      const fits = (product: Held): boolean => free.has(product) && allows?.(fields, product) !== false;
      for (const key of keys(fields, stock)) matches[n] ??= candidates.take(key, fits);
      if (matches[n]) free.delete(matches[n]);
    }
  }
  return matches;
}

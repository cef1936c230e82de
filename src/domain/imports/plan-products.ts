// What importing a catalogue would do to the products that the shop has.
import { type Named, only } from '../records/record';
import { fullName } from '../stock/product';
import type { Product } from '../stock/product.schema';
import type { Tax } from '../shops/tax.schema';
import type { CatalogueRow, ImportedFields } from './catalogue';
import { rowErrors } from './errors';
import type { Held } from './held';
import { rowProblem, type RowProblem } from './import';
import { codeOwners, matchRows, scanKey } from './matching';
import { changesTo, emptyPlan, type Plan, type Planner, tally } from './plan';
import type { Reading } from './reading';
import { taxFinder } from './references';
import { headingKey } from './sheet';

export interface Holdings {
  products: Held[];
  shops: Named[];
  suppliers: Named[];
  taxes?: Tax[];
  /** Where stock is counted, unless the file names several places. Default: its one place, or the first shop. */
  shopId?: string;
}

const MOST_BARCODES = 20;
const MOST_SUPPLIERS = 10;

const nameOf = ({ name, options = [] }: ImportedFields): string => fullName({ name, options });

/** Leaves off the codes that another product or an earlier row has, and never takes a barcode away. */
function codeKeeper(owners: Map<string, ImportedFields>, warnings: RowProblem[]) {
  return ({ row, fields }: CatalogueRow, product?: Held): ImportedFields => {
    const keeps = (code: string, key: string): boolean => {
      const owner = owners.get(key) ?? product ?? fields;
      owners.set(key, owner);
      if (owner === (product ?? fields)) return true;
      warnings.push(rowProblem(row, nameOf(fields), rowErrors.row_code_taken({ code, name: nameOf(owner) })));
      return false;
    };
    const sku = fields.sku && keeps(fields.sku, fields.sku) ? fields.sku : undefined;
    const barcodes = [...(product?.barcodes ?? [])];
    for (const code of fields.barcodes ?? [])
      if (!barcodes.map(scanKey).includes(scanKey(code)) && keeps(code, scanKey(code))) barcodes.push(code);
    return { ...fields, sku, barcodes: barcodes.slice(0, MOST_BARCODES) };
  };
}

/** Gives the id of the shop or supplier of a name, and plans to make one that is missing. */
function finder(type: 'shops' | 'suppliers', known: Named[], plan: Plan, planner: Planner) {
  const ids = new Map(known.map(({ id, name }) => [headingKey(name), id]));
  return (name: string): string => {
    const found = ids.get(headingKey(name));
    if (found) return found;
    const id = planner.newId();
    ids.set(headingKey(name), id);
    plan.made[type].push(name);
    planner.add(type, { row: 0, id, isNew: true, fields: { name } });
    return id;
  };
}

function withSource(
  sources: Product['suppliers'] = [],
  supplierId: string,
  code?: string,
): Product['suppliers'] {
  const at = sources.findIndex((source) => source.supplierId === supplierId);
  if (at < 0) return [...sources, { supplierId, code }].slice(0, MOST_SUPPLIERS);
  return sources.map((source, n) => (n === at ? { ...source, code: code ?? source.code } : source));
}

export function planProducts(
  catalogue: Reading<CatalogueRow>,
  locations: string[],
  { products, shops, suppliers, taxes = [], shopId }: Holdings,
  planner: Planner,
): Plan {
  const plan = emptyPlan(catalogue);
  const supplierNamed = finder('suppliers', suppliers, plan, planner);
  const shopIds =
    locations.length > (shopId ? 1 : 0)
      ? locations.map(finder('shops', shops, plan, planner))
      : [shopId ?? shops[0]?.id ?? ''];
  const taxNamed = taxFinder(taxes, (fields) => {
    const id = planner.newId();
    (plan.made.taxes ??= []).push(fields.name);
    planner.add('taxes', { row: 0, id, isNew: true, fields });
    return id;
  });
  const owners = codeOwners(products);
  const matches = matchRows(catalogue.rows, products, owners, shopIds);
  const withFreeCodes = codeKeeper(owners, plan.warnings);

  for (const [place, read] of catalogue.rows.entries()) {
    const { row, stock, supplier, taxable } = read;
    const product = matches[place];
    const fields = withFreeCodes(read, product);
    if (supplier)
      fields.suppliers = withSource(product?.suppliers, supplierNamed(supplier.name), supplier.code);
    if (read.taxes) fields.taxIds = [...new Set(read.taxes.map(taxNamed))];
    if (read.sources?.length)
      fields.suppliers = read.sources.map(({ name, cost, ...terms }) => ({
        ...terms,
        cost: cost ?? undefined,
        supplierId: supplierNamed(name),
      }));
    const counted: [string, number][] = [];
    for (const [n, id] of shopIds.entries()) {
      const { stock: count, lowStock } = read.places[n] ?? {};
      if (count !== undefined && count !== (product?.onHand[id] ?? 0)) counted.push([id, count]);
      const shelf = read.shelves?.[n];
      if (lowStock === undefined && !shelf) continue;
      const perShop = fields.perShop ?? product?.perShop;
      fields.perShop = {
        ...perShop,
        [id]: { ...perShop?.[id], ...(lowStock !== undefined && { lowStock }), ...(shelf && { shelf }) },
      };
    }
    const edits = product ? changesTo(product, fields) : [];
    const changes = product && counted.length ? [...edits, 'stock'] : edits;
    tally(plan, !product, {
      row,
      name: nameOf(fields),
      sku: fields.sku,
      price: fields.price,
      stock,
      changes,
    });
    const counts = counted.length ? Object.fromEntries(counted) : undefined;
    if (!product) planner.add('products', { row, id: planner.newId(), isNew: true, fields, taxable, counts });
    else if (changes.length)
      planner.add('products', { row, id: product.id, isNew: false, fields: only(fields, edits), counts });
  }
  return plan;
}

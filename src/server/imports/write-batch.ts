import type { Step } from '../../domain/imports/plan';
import { addQuantities } from '../../domain/money/quantity';
import { recordErrors } from '../../domain/records/errors';
import type { Unsaved } from '../../domain/records/record';
import { validated } from '../../domain/records/validation';
import { levelIn } from '../../domain/stock/product';
import { type Product, productSchema } from '../../domain/stock/product.schema';
import type { Tx } from '../books/tx';
import { createRecord, updateRecord } from '../records/save-record';
import { enterMoves, type Move } from '../stock/move-stock';
import { barcodeLookup, skuLookup } from '../stock/products.record';
import type { Batch } from './batch';
import { unpacked } from './packed';

function newProduct(tx: Tx, { id, fields, taxable }: Step, standardTaxIds: string[]): Product {
  const typed = validated(productSchema, { price: null, taxIds: taxable ? standardTaxIds : [], ...fields });
  return Object.assign(typed, { id, seq: 0, createdAt: tx.now, stock: 0, levels: {}, availableIn: [] });
}

/** Someone may have given one of the codes to another product since the plan was made. */
async function assertCodesStillFree(tx: Tx, products: Unsaved<Product>[]): Promise<void> {
  const ids = new Set(products.map(({ id }) => id));
  const keys = products.flatMap(({ sku, barcodes }) => [
    ...(sku ? [skuLookup(sku)] : []),
    ...barcodes.map(barcodeLookup),
  ]);
  const owners = await tx.byKey('products', ...keys);
  if (owners.some(({ id }) => !ids.has(id))) throw recordErrors.table_conflict();
}

/** Each count is set against the stock as it is now, since tills may be selling. */
async function writeProducts(tx: Tx, steps: Step[], reason: string): Promise<void> {
  const standardTaxIds = (await tx.all('taxes')).filter(({ standard }) => standard).map(({ id }) => id);
  const stored = await tx.getMany(
    'products',
    steps.filter(({ isNew }) => !isNew).map(({ id }) => id),
  );
  const products = new Map<string, Product>();
  const movesByShop = new Map<string, Move[]>();

  for (const step of steps) {
    const before = stored.get(step.id);
    if (!step.isNew && !before) throw recordErrors.table_conflict();
    const product = before ? { ...before, ...step.fields } : newProduct(tx, step, standardTaxIds);
    products.set(product.id, product);
    for (const [shopId, count] of Object.entries(step.counts ?? {})) {
      const quantity = addQuantities(count, -levelIn(product, shopId).onHand);
      const moves = movesByShop.get(shopId) ?? [];
      if (quantity)
        moves.push({ productId: product.id, kind: before ? 'count' : 'opening', quantity, reason });
      movesByShop.set(shopId, moves);
    }
  }

  await assertCodesStillFree(tx, [...products.values()]);
  for (const [shopId, moves] of movesByShop)
    await enterMoves(tx, { shop: await tx.need('shops', shopId) }, moves, products);
  await tx.putMany('products', [...products.values()], stored);
}

/** A shop that a file names prices and rounds as the first shop does. */
async function shopHabits(tx: Tx): Promise<object> {
  const [first] = await tx.all('shops');
  return { pricesIncludeTax: first?.pricesIncludeTax, cashStep: first?.cashStep };
}

/** Gives the steps that it wrote. */
export async function writeBatch(tx: Tx, { type, steps: list }: Batch, fileName: string): Promise<Step[]> {
  const steps = unpacked<Step>(list);
  if (type === 'products') {
    await writeProducts(tx, steps, fileName);
    return steps;
  }
  const defaults = type === 'shops' ? await shopHabits(tx) : {};
  for (const { id, isNew, fields } of steps) {
    if (isNew) await createRecord(tx, type, { ...defaults, ...fields, id });
    else await updateRecord(tx, type, id, { ...fields });
  }
  return steps;
}

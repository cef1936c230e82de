import { recordErrors } from '../../domain/records/errors';
import { barcodeKey } from '../../domain/stock/barcodes';
import { stockErrors } from '../../domain/stock/errors';
import { fullName, productSearchText } from '../../domain/stock/product';
import type { Product } from '../../domain/stock/product.schema';
import type { RecordKind, Tx } from '../books/tx';

export const skuLookup = (sku: string): string => `sku:${sku}`;
export const barcodeLookup = (code: string): string => `barcode:${barcodeKey(code)}`;

async function assertCodesFree(
  tx: Tx,
  { id, sku, barcodes }: Pick<Product, 'id' | 'sku' | 'barcodes'>,
): Promise<void> {
  const ownerOf = async (key: string): Promise<Product | undefined> =>
    (await tx.byKey('products', key)).find((other) => other.id !== id);
  const skuOwner = sku && (await ownerOf(skuLookup(sku)));
  if (skuOwner) throw stockErrors.sku_taken({ code: sku, name: fullName(skuOwner) }).at('sku');
  for (const code of barcodes) {
    const owner = await ownerOf(barcodeLookup(code));
    if (owner) throw stockErrors.barcode_taken({ code, name: fullName(owner) }).at('barcodes');
  }
}

export default {
  type: 'products',
  search: productSearchText,
  keys: ({ sku, barcodes, family, taxIds, suppliers = [], levels }) => [
    ...(Object.values(levels).some(({ lots }) => lots) ? ['lots'] : []),
    ...suppliers.map(({ supplierId }) => `supplier:${supplierId}`),
    ...(sku ? [skuLookup(sku)] : []),
    ...(family ? [`family:${family}`] : []),
    ...barcodes.map(barcodeLookup),
    ...taxIds.map((id) => `tax:${id}`),
  ],
  balances: ['stock', 'levels', 'availableIn'],

  async prepare(tx, product, before) {
    await assertCodesFree(tx, product);
    for (const id of product.taxIds) await tx.need('taxes', id, 'taxIds');
    for (const [n, { supplierId }] of (product.suppliers ?? []).entries())
      await tx.need('suppliers', supplierId, `suppliers.${n}.supplierId`);
    const { stock = 0, levels = {}, availableIn = [] } = before ?? {};
    return { ...product, taxIds: [...new Set(product.taxIds)], stock, levels, availableIn };
  },

  async beforeRemove(tx, product) {
    // The ledger names it for good, so a product that has been traded or is still held is archived instead.
    const traded = await tx.sql
      .selectFrom('stock_movements')
      .select('n')
      .where('product_id', '=', product.id)
      .where('order_id', 'is not', null)
      .limit(1)
      .executeTakeFirst();
    if (traded) throw stockErrors.product_traded({ name: fullName(product) });
    if (Object.values(product.levels).some(({ onHand }) => onHand !== 0))
      throw recordErrors.in_use({ name: fullName(product) });
  },
} satisfies RecordKind<'products'>;

import { holds } from '../../domain/access/roles';
import { fromMilli, toMilli } from '../../domain/money/quantity';
import { recordErrors } from '../../domain/records/errors';
import type { Page } from '../../domain/records/record';
import { fullName, levelIn } from '../../domain/stock/product';
import { type Correction, type Count, type CountInput, covers } from '../../domain/stocktakes/count';
import { stocktakeErrors } from '../../domain/stocktakes/errors';
import type { Stocktake } from '../../domain/stocktakes/stocktake.schema';
import type { Reader } from '../books/reader';
import type { Tx } from '../books/tx';
import { ledgerMark } from './ledger-mark';

export async function openStocktake(tx: Tx, id: string): Promise<Stocktake> {
  const stocktake = await tx.need('stocktakes', id);
  if (stocktake.status !== 'open') throw stocktakeErrors.stocktake_closed();
  return stocktake;
}

async function movedSince(tx: Tx, shopId: string, productId: string, at: string): Promise<number> {
  const { milli } = await tx.sql
    .selectFrom('stock_movements')
    .select(({ fn }) => fn.sum<number | null>('milli').as('milli'))
    .where('product_id', '=', productId)
    .where('shop_id', '=', shopId)
    .where('at', '>', at)
    .executeTakeFirstOrThrow();
  return milli ?? 0;
}

/** A count is kept with what the books held at that moment, so that later sales make no difference. */
export async function addCount(
  tx: Tx,
  id: string,
  { ageMs = 0, ...count }: CountInput,
): Promise<{ id: string }> {
  if (await tx.isRepeat(count.id, { ...count, stocktakeId: id })) return { id: count.id };
  const stocktake = await openStocktake(tx, id);
  const { shopId, category = '' } = stocktake;
  const product = await tx.need('products', count.productId, 'productId');
  const name = fullName(product);
  if (!covers(stocktake, product)) throw stocktakeErrors.outside_stocktake({ name, category });
  if (count.replace) {
    if (!holds(tx.actor, 'manager')) throw recordErrors.forbidden();
    await tx.sql
      .deleteFrom('stocktake_counts')
      .where('stocktake_id', '=', id)
      .where('product_id', '=', product.id)
      .execute();
  }
  const at = new Date(Date.parse(tx.now) - ageMs).toISOString();
  const since = ageMs > 0 ? await movedSince(tx, shopId, product.id, at) : 0;
  await tx.sql
    .insertInto('stocktake_counts')
    .values({
      id: count.id,
      stocktake_id: id,
      product_id: product.id,
      name,
      at,
      actor_id: tx.actor.id,
      actor_name: tx.actor.name,
      milli: toMilli(count.quantity),
      book_milli: toMilli(levelIn(product, shopId).onHand) - since,
      ledger_mark: await ledgerMark(tx),
    })
    .execute();
  return { id: count.id };
}

/** The count keeps its moment. An employee corrects only their own. */
export async function correctCount(
  tx: Tx,
  id: string,
  { countId, quantity }: Correction,
): Promise<{ id: string }> {
  await openStocktake(tx, id);
  const count = await tx.sql
    .selectFrom('stocktake_counts')
    .select(['n', 'actor_id'])
    .where('stocktake_id', '=', id)
    .where('id', '=', countId)
    .executeTakeFirst();
  if (!count) throw recordErrors.not_found();
  if (count.actor_id !== tx.actor.id && !holds(tx.actor, 'manager')) throw recordErrors.forbidden();
  if (quantity === null) await tx.sql.deleteFrom('stocktake_counts').where('n', '=', count.n).execute();
  else
    await tx.sql
      .updateTable('stocktake_counts')
      .set({ milli: toMilli(quantity) })
      .where('n', '=', count.n)
      .execute();
  return { id: countId };
}

/** One person's counts, newest first. They are blind: none says what the books expect. */
export async function listCounts(
  reader: Reader,
  id: string,
  actorId: string,
  { limit, offset }: { limit: number; offset: number },
): Promise<Page<Count>> {
  await reader.need('stocktakes', id);
  const own = reader.sql
    .selectFrom('stocktake_counts as c')
    .where('c.stocktake_id', '=', id)
    .where('c.actor_id', '=', actorId);
  const rows = await own
    .selectAll('c')
    .select((row) =>
      row
        .selectFrom('stocktake_counts as same')
        .select(({ fn }) => fn.sum<number>('same.milli').as('milli'))
        .where('same.stocktake_id', '=', id)
        .whereRef('same.product_id', '=', 'c.product_id')
        .as('total'),
    )
    .orderBy('c.n', 'desc')
    .limit(limit)
    .offset(offset)
    .execute();
  const { total } = await own.select(({ fn }) => fn.countAll<number>().as('total')).executeTakeFirstOrThrow();
  const items = rows.map((row) => ({
    id: row.id,
    productId: row.product_id,
    name: row.name,
    by: row.actor_name,
    at: row.at,
    quantity: fromMilli(row.milli),
    total: fromMilli(row.total ?? 0),
  }));
  return { items, total };
}

import { setImmediate } from 'node:timers/promises';
import { toMilli } from '../../domain/money/quantity';
import type { Stocktake } from '../../domain/stocktakes/stocktake.schema';
import type { Books } from '../books/books';
import type { Tx } from '../books/tx';
import { moveStock } from '../stock/move-stock';
import { openStocktake } from './counts';
import { differencesOf, productsAfter } from './differences';

/** Few enough that a till never waits long for its turn. */
const BATCH = 200;

/** Closes it to counts. Asking again with the same choice changes nothing. */
export async function beginPosting(tx: Tx, id: string, uncounted: 'keep' | 'zero'): Promise<Stocktake> {
  const present = await tx.need('stocktakes', id);
  if (present.posting?.uncounted === uncounted) return present;
  const posting = { by: tx.by, uncounted, after: '', done: 0 };
  return tx.put('stocktakes', { ...(await openStocktake(tx, id)), status: 'posting', posting });
}

/** The movements and the place reached are stored together, so no product is posted twice. */
export async function postBatch(tx: Tx, id: string, size = BATCH): Promise<Stocktake> {
  const stocktake = await tx.need('stocktakes', id);
  const { posting, status, name: reason } = stocktake;
  if (!posting || status !== 'posting') return stocktake;
  const products = await productsAfter(tx, posting.after, size);
  const last = products.at(-1);
  if (!last) return tx.put('stocktakes', { ...stocktake, status: 'posted' });

  const lines = (await differencesOf(tx, stocktake, products)).filter(
    ({ counted }) => counted !== null || posting.uncounted === 'zero',
  );
  await moveStock(
    tx,
    { shop: await tx.need('shops', stocktake.shopId) },
    lines
      .filter(({ difference }) => difference !== 0)
      .map((line) => ({ productId: line.id, kind: 'count', quantity: line.difference, reason })),
  );
  const rows = lines.map((line) => ({
    stocktake_id: id,
    product_id: line.id,
    name: line.name,
    value: line.value,
    expected_milli: toMilli(line.expected),
    counted_milli: line.counted === null ? null : toMilli(line.counted),
    milli: toMilli(line.difference),
  }));
  if (rows.length > 0) await tx.sql.insertInto('stocktake_lines').values(rows).execute();
  return tx.put('stocktakes', {
    ...stocktake,
    posting: { ...posting, after: last.id, done: posting.done + products.length },
  });
}

/** Posts what is left, in the name of the manager who began it. */
export async function finishPosting(books: Books, begun: Stocktake): Promise<Stocktake> {
  let stocktake = begun;
  while (stocktake.status === 'posting' && stocktake.posting) {
    stocktake = await books.write({ ...stocktake.posting.by, role: 'manager' }, 'stocktakes.post', (tx) =>
      postBatch(tx, begun.id),
    );
    await setImmediate();
  }
  return stocktake;
}

export async function resumePostings(books: Books): Promise<void> {
  for (const stocktake of await books.byKey('stocktakes', 'unfinished'))
    await finishPosting(books, stocktake);
}

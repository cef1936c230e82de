import { sql } from 'kysely';
import type { Books } from '../books/books';
import { SYSTEM, type Tx } from '../books/tx';
import { cursorsOf, talliesOfLedgers, talliesOfTrade } from './tally-sources';
import { TallySums } from './tally-sums';

/** Few enough that a sale never waits long for its turn. */
const ORDERS_AT_ONCE = 100;

async function tallySome(tx: Tx, most: number): Promise<boolean> {
  const numbers = (
    await tx.sql.selectFrom('untallied').select('number').orderBy('number').limit(most).execute()
  ).map(({ number }) => number);
  const orders =
    numbers.length > 0 ? await tx.select('orders', tx.rows('orders').where(sql`number`, 'in', numbers)) : [];
  const ledgers = await talliesOfLedgers(tx, await cursorsOf(tx), 10 * most);
  await new TallySums()
    .add(await talliesOfTrade(tx, orders))
    .add(ledgers.tallies)
    .store(tx);
  await tx.sql
    .deleteFrom('untallied')
    .where('number', '<=', numbers.at(-1) ?? 0)
    .execute();
  await tx.setMeta('tallied', ledgers.reached);
  return ledgers.more || numbers.length === most;
}

async function isBehind(books: Books): Promise<boolean> {
  const [untallied, ledgers] = [
    await books.sql.selectFrom('untallied').select('number').limit(1).execute(),
    await talliesOfLedgers(books, await cursorsOf(books), 1),
  ];
  return untallied.length > 0 || ledgers.more;
}

/** A sale only joins a queue. This brings the tallies up to date: in the background, and before every report. */
export async function catchUp(books: Books, most = ORDERS_AT_ONCE): Promise<void> {
  for (let more = await isBehind(books); more;)
    more = await books.write(SYSTEM, 'reports.tally', (tx) => tallySome(tx, most));
}

// Counting a large table takes longer than reading a page of it, so each count is kept and follows the change log.
import { type RawBuilder, sql } from 'kysely';
import type { RecordType } from '../../domain/records/record';
import type { Books } from '../books/books';
import { type Reader, tableOf } from '../books/reader';

/** Far fewer than the log keeps. Past this, counting again is quicker. */
const MOST_CHANGES = 10_000;

/** Each is read in one statement, so the total is exactly that of the change `seq`. */
interface Total {
  total: number;
  seq: number;
}

const LAST_SEQ = sql<number>`(select coalesce(max(seq), 0) from changes)`.as('seq');

function countAll(reader: Reader, type: RecordType, rank: number): Promise<Total> {
  return reader
    .rows(type)
    .where('audience', '<=', rank)
    .select(({ fn }) => [fn.countAll<number>().as('total'), LAST_SEQ])
    .executeTakeFirstOrThrow();
}

/** A record's first change since `seq` says who could see it then, and its row says who can now. */
async function countOn(
  reader: Reader,
  type: RecordType,
  rank: number,
  { total, seq }: Total,
): Promise<Total> {
  const firstChanges = reader.sql
    .selectFrom('changes')
    .select(({ fn }) => fn.min('seq').as('seq'))
    .where('seq', '>', seq)
    .where('type', '=', type)
    .groupBy('id');
  const seen = (audience: string): RawBuilder<number> =>
    sql`count(case when ${sql.ref(audience)} <= ${rank} then 1 end)`;
  return reader.sql
    .selectFrom('changes')
    .leftJoin(`${tableOf(type)} as present`, (join) =>
      join.onRef('present.id', '=', 'changes.id').onRef('present.type', '=', 'changes.type'),
    )
    .where('changes.seq', 'in', firstChanges)
    .select([sql<number>`${seen('present.audience')} - ${seen('audience_before')}`.as('total'), LAST_SEQ])
    .executeTakeFirstOrThrow()
    .then((since) => ({ total: total + since.total, seq: since.seq }));
}

const kept = new WeakMap<Books, Map<string, Total>>();

/** How many records of a type this rank sees, leaving out those that are only shared with a person. */
export async function totalOf(books: Books, type: RecordType, rank: number): Promise<number> {
  const totals = kept.get(books) ?? new Map<string, Total>();
  kept.set(books, totals);
  // A restored backup has another epoch.
  const key = `${(await books.business()).epoch} ${type} ${rank}`;
  const last = totals.get(key);
  const isRecent = last && (await books.lastChange()) - last.seq <= MOST_CHANGES;
  const counted = await (isRecent
    ? countOn(books, type, rank, last)
    : countAll(books.background, type, rank));
  totals.set(key, counted);
  return counted.total;
}

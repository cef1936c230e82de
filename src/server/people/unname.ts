// Takes a person's name out of what the shop must keep.
import { sql } from 'kysely';
import { fieldOf } from '../../domain/records/record';
import type { Books } from '../books/books';
import { SYSTEM } from '../books/tx';
import { inChunks } from '../db/database';
import { containing } from '../records/list-records';

export const ERASED_NAME = 'Removed account';

/** Records name people as `{id, name}`, at any depth, and a pay rate as `{personId, name}`. */
const unnamed = (json: string, userId: string): unknown =>
  JSON.parse(json, (_key, value: unknown) =>
    value instanceof Object &&
    'name' in value &&
    ['id', 'personId'].some((key) => fieldOf(value, key) === userId)
      ? { ...value, name: ERASED_NAME }
      : value,
  );

export const withoutName = <Saved>(record: Saved, userId: string): Saved =>
  unnamed(JSON.stringify(record), userId) as Saved;

/** The audit trail's copies of records. A change to a rate holds only the fields that differ, so maybe no id. */
async function unnameAuditedValues(books: Books, userId: string): Promise<void> {
  const copies = books.background.sql.selectFrom('audit');
  const naming = copies.where(({ or }) =>
    or([containing(sql.ref('before'), userId), containing(sql.ref('after'), userId)]),
  );
  const entries = await copies
    .select(['n', 'type', 'before', 'after'])
    .where('record_id', 'in', naming.select('record_id'))
    .execute();
  for (const chunk of inChunks(entries, 100)) {
    await books.write(SYSTEM, 'users.erase', async (tx) => {
      for (const { n, type, ...was } of chunk) {
        const [before, after] = [was.before, was.after].map((json) => {
          const values = json && unnamed(json, userId);
          if (!(values instanceof Object)) return json;
          const isRenamedRate = type === 'payRates' && 'name' in values && !('personId' in values);
          return JSON.stringify(isRenamedRate ? { ...values, name: ERASED_NAME } : values);
        });
        if (before !== was.before || after !== was.after)
          await tx.sql.updateTable('audit').set({ before, after }).where('n', '=', n).execute();
      }
    });
  }
}

/** The one edit that a ledger ever gets: a name, and never a figure. */
export async function unnameInLedgers(books: Books, userId: string): Promise<void> {
  for (const table of ['audit', 'stock_movements', 'stocktake_counts'] as const) {
    const entries = await books.background.sql
      .selectFrom(table)
      .select('n')
      .where('actor_id', '=', userId)
      .execute();
    for (const numbers of inChunks(entries.map(({ n }) => n))) {
      await books.write(SYSTEM, 'users.erase', (tx) =>
        tx.sql.updateTable(table).set({ actor_name: ERASED_NAME }).where('n', 'in', numbers).execute(),
      );
    }
  }
  await unnameAuditedValues(books, userId);
}

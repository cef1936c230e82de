// A record's own row: its JSON, and the columns that it is found by.
import { sql } from 'kysely';
import { lowestRank, NOBODY, ruleOf } from '../../domain/access/reading';
import { fieldOf, type Records, type RecordType } from '../../domain/records/record';
import { fold } from '../../domain/records/search';
import { inChunks } from '../db/database';
import { type Connection, preparedForRows } from '../db/prepared';
import type { RecordRow, Tables } from '../db/tables';
import { tableOf } from './reader';
import type { RecordIndex, Revision } from './record-index';

const searchOf = (index: RecordIndex, record: Records[RecordType]): string =>
  index.search?.(record) ?? fold(String(fieldOf(record, 'name') ?? fieldOf(record, 'title') ?? ''));

function rowOf(index: RecordIndex, { id, seq, after }: Revision): RecordRow {
  const { type } = index;
  return {
    type,
    id,
    seq,
    born: seq,
    audience: after ? lowestRank(type, after) : NOBODY,
    removed: after ? 0 : 1,
    search: after ? searchOf(index, after) : '',
    body: JSON.stringify(after ?? { id, seq, removed: true }),
    ...(after && index.columns?.(after)),
  };
}

/** Adds rows, and of those that are there already sets the `changing` columns: by default, all that can change. */
const upsertInto = (table: 'records' | 'orders', changing?: string[]): ReturnType<typeof preparedForRows> =>
  preparedForRows((db, rows) => {
    const columns =
      changing ?? Object.keys(rows[0] ?? {}).filter((column) => !['type', 'id', 'born'].includes(column));
    const update = Object.fromEntries(columns.map((column) => [column, sql.ref(`excluded.${column}`)]));
    return db
      .insertInto<keyof Tables>(table)
      .values(rows)
      .onConflict((conflict) =>
        conflict.columns(table === 'orders' ? ['id'] : ['type', 'id']).doUpdateSet(update),
      );
  });

const saveOrders = upsertInto('orders');
const saveRecords = upsertInto('records');
const saveBodies = upsertInto('records', ['seq', 'body']);

/** For stored records that stay filed as they are: setting a column rewrites its index, even to the same value. */
export function writeBodies(on: Connection, { type }: RecordIndex, revisions: Revision[]): Promise<void> {
  const unused = { born: 0, audience: NOBODY, removed: 0, search: '' };
  return saveBodies(
    on,
    revisions.map(({ id, seq, after }) => ({ type, id, seq, body: JSON.stringify(after), ...unused })),
  );
}

export async function writeRows(on: Connection, index: RecordIndex, revisions: Revision[]): Promise<void> {
  const { type } = index;
  const keepsRow = ({ after }: Revision): boolean => Boolean(after ?? ruleOf(type).cached);
  const rows = revisions.filter(keepsRow).map((revision) => rowOf(index, revision));
  await (type === 'orders' ? saveOrders : saveRecords)(on, rows);
  for (const gone of inChunks(revisions.filter((revision) => !keepsRow(revision)).map(({ id }) => id)))
    await on.sql.deleteFrom(tableOf(type)).where('type', '=', type).where('id', 'in', gone).execute();
}

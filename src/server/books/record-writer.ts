// Writes records with all that must change in the same transaction: indexes, change log and audit trail.
import type { Insertable } from 'kysely';
import { lowestRank, NOBODY, ruleOf, viewFor } from '../../domain/access/reading';
import {
  differingFields,
  only,
  type Records,
  type RecordType,
  type Stored,
  without,
} from '../../domain/records/record';
import { type Connection, insertInto } from '../db/prepared';
import type { Tables } from '../db/tables';
import { type RecordIndex, type Revision, STAMPS } from './record-index';
import { writeBodies, writeRows } from './record-rows';

const addKeys = insertInto('record_keys');
const addReaders = insertInto('record_users');
const addAudit = insertInto('audit');
export const addChanges = insertInto('changes');

export type AuditStamp = Pick<Tables['audit'], 'at' | 'actor_id' | 'actor_name' | 'action'>;

const readersOf = (type: RecordType, record?: Stored): string[] =>
  record?.users?.length && viewFor('user', type, record) ? [...new Set(record.users)] : [];

const absentFrom = (values: string[], others: string[]): string[] =>
  values.filter((value) => !others.includes(value));

async function writeLookups(on: Connection, index: RecordIndex, revisions: Revision[]): Promise<void> {
  const { type } = index;
  const keysOf = (record?: Records[RecordType]): string[] => [...new Set(record && index.keys?.(record))];
  const newKeys: Tables['record_keys'][] = [];
  const newReaders: Tables['record_users'][] = [];
  for (const { id: record_id, before, after } of revisions) {
    const [oldKeys, keys] = [keysOf(before), keysOf(after)];
    const [oldReaders, readers] = [readersOf(type, before), readersOf(type, after)];
    newKeys.push(...absentFrom(keys, oldKeys).map((key) => ({ type, key, record_id })));
    newReaders.push(...absentFrom(readers, oldReaders).map((user_id) => ({ type, user_id, record_id })));
    for (const key of absentFrom(oldKeys, keys)) {
      await on.sql
        .deleteFrom('record_keys')
        .where((row) => row.and({ type, key, record_id }))
        .execute();
    }
    for (const user_id of absentFrom(oldReaders, readers)) {
      await on.sql
        .deleteFrom('record_users')
        .where((row) => row.and({ type, user_id, record_id }))
        .execute();
    }
  }
  await addKeys(on, newKeys);
  await addReaders(on, newReaders);
}

function changeOf(type: RecordType, { id, seq, before, after }: Revision): Tables['changes'] {
  const [was, is] = [before, after].map((record) => record && ruleOf(type).read.public?.(record));
  return {
    seq,
    type,
    id,
    audience_before: before ? lowestRank(type, before) : NOBODY,
    users_before: readersOf(type, before).join(' '),
    public_changed: Number(was && is ? differingFields(was, is).length > 0 : was !== is),
  };
}

function auditOf(index: RecordIndex, revision: Revision, stamp: AuditStamp): Insertable<Tables['audit']>[] {
  const [before, after] = [revision.before, revision.after].map(
    (record) => record && (index.audited?.(record) ?? record),
  );
  const unaudited = [...STAMPS, ...(index.balances ?? [])];
  // A record that is made or deleted is written whole.
  const changed = before && after && absentFrom(differingFields(before, after), unaudited);
  if (changed?.length === 0) return [];
  const text = (record?: object): string | null =>
    record ? JSON.stringify(changed ? only(record, changed) : without(record, unaudited)) : null;
  return [{ type: index.type, record_id: revision.id, before: text(before), after: text(after), ...stamp }];
}

/** True of the products of every sale, which then need far less work. */
function movesOnlyBalances({ balances }: RecordIndex, { before, after }: Revision): boolean {
  if (!balances || !before || !after) return false;
  return differingFields(before, after).every((field) => field === 'seq' || balances.includes(field));
}

export async function writeRevisions(
  on: Connection,
  index: RecordIndex,
  revisions: Revision[],
  stamp: AuditStamp,
): Promise<void> {
  const onlyBalances = revisions.every((revision) => movesOnlyBalances(index, revision));
  await (onlyBalances ? writeBodies : writeRows)(on, index, revisions);
  await writeLookups(on, index, revisions);
  await addChanges(
    on,
    revisions.map((revision) => changeOf(index.type, revision)),
  );
  if (!onlyBalances)
    await addAudit(
      on,
      revisions.flatMap((revision) => auditOf(index, revision, stamp)),
    );
}

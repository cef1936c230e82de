import type { SelectQueryBuilder } from 'kysely';
import { seenBy } from '../../domain/access/reading';
import type { Actor } from '../../domain/access/roles';
import { peopleErrors } from '../../domain/people/errors';
import { recordErrors } from '../../domain/records/errors';
import type { Records, RecordType } from '../../domain/records/record';
import type { Business } from '../../domain/shops/business';
import { type Dialect, inChunks } from '../db/database';
import { prepared, type Slot } from '../db/prepared';
import type { Sql, Tables } from '../db/tables';

/** Both tables have the columns of `records`, so generic queries are typed as that one. */
export const tableOf = (type: RecordType): 'records' =>
  (type === 'orders' ? 'orders' : 'records') as 'records';

export type Rows = SelectQueryBuilder<Tables, 'records', object>;

// With `removed` in the condition, SQLite would scan by that index in place of the primary key.
const recordsById = prepared((db, type: Slot, ...ids: Slot[]) =>
  db.selectFrom('records').select(['id', 'removed', 'body']).where('type', '=', type).where('id', 'in', ids),
);
const ordersById = prepared((db, ...ids: Slot[]) =>
  db.selectFrom('orders').select(['id', 'removed', 'body']).where('id', 'in', ids),
);
const recordsOfType = prepared((db, type: Slot) =>
  db.selectFrom('records').select('body').where('type', '=', type).where('removed', '=', 0).orderBy('born'),
);
const holdersOfKeys = prepared((db, type: Slot, ...keys: Slot[]) =>
  db.selectFrom('record_keys').select('record_id').where('type', '=', type).where('key', 'in', keys),
);
const metaValue = prepared((db, key: Slot) => db.selectFrom('meta').select('value').where('key', '=', key));
const lastSeq = prepared((db) => db.selectFrom('changes').select(({ fn }) => fn.max('seq').as('seq')));

/** Reads records, in or outside a transaction. It checks no access: `seenBy` does that. */
export class Reader {
  constructor(
    readonly sql: Sql,
    readonly dialect: Dialect,
  ) {}

  /** The rows of one type, to narrow with `where` and hand to `select`. */
  rows(type: RecordType): Rows {
    const rows = this.sql.selectFrom(tableOf(type));
    return type === 'orders' ? rows : rows.where('type', '=', type).where('removed', '=', 0);
  }

  async select<Type extends RecordType>(_type: Type, rows: Rows): Promise<Records[Type][]> {
    return (await rows.select('body').execute()).map(({ body }) => JSON.parse(body) as Records[Type]);
  }

  async get<Type extends RecordType>(type: Type, id: string): Promise<Records[Type] | undefined> {
    return (await this.getMany(type, [id])).get(id);
  }

  /** The record, or a 404. Give `field` when a request's body names it, and its absence is a 400. */
  async need<Type extends RecordType>(type: Type, id: string, field?: string): Promise<Records[Type]> {
    const record = await this.get(type, id);
    if (!record) throw field ? recordErrors.unknown_reference({ field }).at(field) : recordErrors.not_found();
    return record;
  }

  /** The whole record, or a 404 when this person may not see it. */
  async needVisible<Type extends RecordType>(
    viewer: Actor | undefined,
    type: Type,
    id: string,
  ): Promise<Records[Type]> {
    const record = await this.need(type, id);
    if (!seenBy(viewer, type, record)) throw recordErrors.not_found();
    return record;
  }

  async getMany<Type extends RecordType>(
    type: Type,
    ids: readonly string[],
  ): Promise<Map<string, Records[Type]>> {
    const found = new Map<string, Records[Type]>();
    for (const chunk of inChunks([...new Set(ids)])) {
      const rows = await (type === 'orders' ? ordersById(this, ...chunk) : recordsById(this, type, ...chunk));
      for (const { id, removed, body } of rows)
        if (!removed) found.set(id, JSON.parse(body) as Records[Type]);
    }
    return found;
  }

  /** Oldest first. */
  async all<Type extends RecordType>(type: Type): Promise<Records[Type][]> {
    if (type === 'orders') return this.select(type, this.rows(type).orderBy('born'));
    return (await recordsOfType(this, type)).map(({ body }) => JSON.parse(body) as Records[Type]);
  }

  /** The records whose kind gives them this look-up key, such as `sku:0071`. */
  async byKey<Type extends RecordType>(type: Type, ...keys: string[]): Promise<Records[Type][]> {
    const ids: string[] = [];
    for (const chunk of inChunks(keys)) {
      const rows = await holdersOfKeys(this, type, ...chunk);
      ids.push(...rows.map((row) => row.record_id));
    }
    return [...(await this.getMany(type, ids)).values()];
  }

  /** A single stored value that is no record, such as the business or a secret. */
  async meta<Value>(key: string): Promise<Value | undefined> {
    const [row] = await metaValue(this, key);
    return row && (JSON.parse(row.value) as Value);
  }

  /** The `seq` of the latest change. */
  async lastChange(): Promise<number> {
    return (await lastSeq(this))[0]?.seq ?? 0;
  }

  async business(): Promise<Business> {
    const business = await this.meta<Business>('business');
    if (!business) throw peopleErrors.not_set_up();
    return business;
  }
}

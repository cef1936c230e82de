import type { ColumnDefinitionBuilder, ColumnDataType, RawBuilder } from 'kysely';
import type { Sql } from './tables';

/** The few things that databases spell differently. All other SQL is portable. */
export interface Dialect {
  name: 'sqlite' | 'postgres';
  /** The arguments of `addColumn` for a primary key that counts up. */
  serial: [ColumnDataType, (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder];
  bytes: ColumnDataType;
  /** A field of the `body` column, such as `party.name` or `categories.0`, to compare with a value of type `as`. */
  jsonField(path: string, as: 'string' | 'number' | 'boolean' | 'sortable'): RawBuilder<unknown>;
  /** Text as search compares it. */
  folded(text: RawBuilder<unknown>): RawBuilder<string>;
}

export interface Database {
  dialect: Dialect;
  /** Sees committed data, and never waits for a writer. */
  reader: Sql;
  /** The same, for queries that may be long: a sale never waits while one runs. */
  background: Sql;
  /** For migrations and `better-auth`. Everything else writes through `Books.write`. */
  writer: Sql;
  /** Runs `work` in a transaction that is the only writer until it ends. */
  exclusively<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result>;
  /** Runs `work` on one unchanging view of the data. */
  snapshot<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result>;
  /** Runs `work` once no other server is running work of this name. */
  alone<Result>(name: string, work: () => Promise<Result>): Promise<Result>;
  /** Hears of other servers' commits, where the database can tell. */
  onCommit?(wake: () => void): void;
  close(): Promise<void>;
}

/** Splits rows so that no statement has more parameters than a database allows. */
export function inChunks<Item>(items: readonly Item[], size = 500): Item[][] {
  const chunks: Item[][] = [];
  for (let start = 0; start < items.length; start += size) chunks.push(items.slice(start, start + size));
  return chunks;
}

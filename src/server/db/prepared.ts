// Building a query costs more than running it, so those of every sale and request are built once.
import {
  type Compilable,
  CompiledQuery,
  type Expression,
  type Insertable,
  sql,
  type SqliteDatabase,
} from 'kysely';
import { type Dialect, inChunks } from './database';
import type { Sql, Tables } from './tables';

const KEPT_SHAPES = 64;

/** Where SQLite can be called at once, which spares each statement a dozen promises. */
export const sqliteBehind = new WeakMap<Sql, SqliteDatabase>();

export interface Connection {
  sql: Sql;
  dialect: Dialect;
}

/** Stands for an argument while a query is built. It fits wherever a value does. */
export type Slot = Expression<never>;

class Place {
  constructor(readonly index: number) {}
}

export type Prepared<Args extends unknown[], Row> = (on: Connection, ...args: Args) => Promise<Row[]>;

/** A query to call with values in place of its slots. Its text may depend only on how many they are. */
export function prepared<Slots extends Slot[], Row>(
  build: (db: Sql, ...slots: Slots) => Compilable<Row>,
): Prepared<{ [Index in keyof Slots]: unknown }, Row> {
  const shapes = new Map<string, CompiledQuery>();
  return async ({ sql: db, dialect }, ...args) => {
    const key = dialect.name + args.length;
    let shape = shapes.get(key);
    if (!shape) {
      const slots = args.map((_value, index) => sql.val(new Place(index)));
      const built = build(db, ...(slots as Slot[] as Slots)).compile();
      if (shapes.size >= KEPT_SHAPES) shapes.clear();
      shapes.set(key, (shape = CompiledQuery.raw(built.sql, [...built.parameters])));
    }
    const parameters = shape.parameters.map((each) => (each instanceof Place ? args[each.index] : each));
    const statement = sqliteBehind.get(db)?.prepare(shape.sql);
    if (!statement) return (await db.executeQuery<Row>({ ...shape, parameters })).rows;
    if (statement.reader) return statement.all(parameters) as Row[];
    statement.run(parameters);
    return [];
  };
}

export type SlotRow = Record<string, Slot>;

/** A statement over many rows, all with the fields of the first, which it sends in chunks. */
export function preparedForRows(
  build: (db: Sql, rows: SlotRow[]) => Compilable,
): (on: Connection, rows: readonly object[]) => Promise<void> {
  const byFields = new Map<string, Prepared<unknown[], unknown>>();
  return async (on, rows) => {
    if (!rows[0]) return;
    const fields = Object.keys(rows[0]);
    const rowOf = (slots: Slot[]): SlotRow => Object.fromEntries(slots.map((slot, n) => [fields[n], slot]));
    const run =
      byFields.get(fields.join()) ??
      prepared((db, ...slots: Slot[]) => build(db, inChunks(slots, fields.length).map(rowOf)));
    byFields.set(fields.join(), run);
    for (const chunk of inChunks(rows, 100)) {
      const values: unknown[] = [];
      for (const row of chunk) for (const field of fields) values.push(Reflect.get(row, field) ?? null);
      await run(on, ...values);
    }
  };
}

/** The function that adds any number of rows to a table. */
export const insertInto = <Table extends keyof Tables>(
  table: Table,
): ((on: Connection, rows: readonly Insertable<Tables[Table]>[]) => Promise<void>) =>
  preparedForRows((db, rows) => db.insertInto<keyof Tables>(table).values(rows));

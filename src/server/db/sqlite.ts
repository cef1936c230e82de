import Sqlite from 'better-sqlite3';
import { CompiledQuery, Kysely, sql, SqliteAdapter, type SqliteDatabase, SqliteDialect } from 'kysely';
import type { Database, Dialect } from './database';
import { sqliteBehind } from './prepared';
import { addFunctions } from './sqlite-functions';
import { openReaderThread } from './sqlite-thread';
import type { Sql, Tables } from './tables';

const KEPT_STATEMENTS = 300;

const dialect: Dialect = {
  name: 'sqlite',
  serial: ['integer', (column) => column.primaryKey()],
  bytes: 'blob',
  jsonField(path, as) {
    const steps = path.split('.').map((step) => (/^\d{1,3}$/.test(step) ? `[${step}]` : `."${step}"`));
    const value = sql`(body ->> ${sql.lit(`$${steps.join('')}`)})`;
    if (as === 'sortable') return sql`sortable(${value})`;
    return as === 'boolean' ? sql`(case when ${value} then 'true' else 'false' end)` : value;
  },
  folded: (text) => sql<string>`sortable(${text})`,
};

/** Kysely assumes that SQLite cannot roll a schema change back. It can, so a failed migration leaves no trace. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class TransactionalDialect extends SqliteDialect {
  override createAdapter(): SqliteAdapter {
    return new TransactionalAdapter();
  }
}

/** Preparing a statement costs more than running it, so the recent ones are kept. */
function keepingStatements(connection: Sqlite.Database): SqliteDatabase {
  const statements = new Map<string, Sqlite.Statement>();
  return {
    close: () => connection.close(),
    prepare(text) {
      const statement = statements.get(text) ?? connection.prepare(text);
      statements.delete(text);
      statements.set(text, statement);
      if (statements.size > KEPT_STATEMENTS) statements.delete(statements.keys().next().value ?? '');
      return statement;
    },
  };
}

function connect(file: string): Sqlite.Database {
  const connection = new Sqlite(file, { timeout: 30_000 });
  // A sale changes a little of many pages, so small ones leave less to flush. A file keeps the size it was made with.
  connection.pragma('page_size = 2048');
  connection.pragma('journal_mode = WAL');
  // The busiest pages are then copied from the log once for some hundreds of sales.
  connection.pragma('wal_autocheckpoint = 8000');
  connection.pragma('synchronous = FULL');
  // Else each command's savepoint keeps its pages in a temporary file.
  connection.pragma('temp_store = MEMORY');
  return addFunctions(connection);
}

const queriesOn = (database: SqliteDatabase): Sql =>
  new Kysely<Tables>({ dialect: new TransactionalDialect({ database }) });

const BEGIN = CompiledQuery.raw('begin immediate');
const COMMIT = CompiledQuery.raw('commit');

export function openSqlite(file: string): Database {
  const connection = connect(file);
  const [writing, reading] = [keepingStatements(connection), keepingStatements(connect(file))];
  const writer = queriesOn(writing);
  const background = openReaderThread(file);
  // A commit empties the page cache of every other connection, so reads use the writer's while it is free.
  const free: SqliteDatabase = {
    ...reading,
    prepare: (text) => (connection.inTransaction ? reading : writing).prepare(text),
  };
  const reader = queriesOn(free);
  sqliteBehind.set(reader, free);
  return {
    dialect,
    reader,
    background,
    writer,
    exclusively: (work) =>
      writer.connection().execute(async (held) => {
        sqliteBehind.set(held, writing);
        await held.executeQuery(BEGIN);
        try {
          const result = await work(held);
          await held.executeQuery(COMMIT);
          return result;
        } finally {
          if (connection.inTransaction) connection.exec('rollback');
        }
      }),
    async snapshot(work) {
      const own = keepingStatements(connect(file));
      try {
        return await queriesOn(own).transaction().execute(work);
      } finally {
        own.close();
      }
    },
    alone: (_name, work) => work(),
    async close() {
      await writer.connection().execute(() => Promise.resolve());
      await background.destroy();
      reading.close();
      writing.close();
    },
  };
}

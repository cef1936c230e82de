import { sql } from 'kysely';
import { SYSTEM, type Tx } from '../books/tx';
import { preparedForRows } from '../db/prepared';
import type { Tables } from '../db/tables';
import type { Job } from './route';
import type { Use } from './throttle';

const saveRates = preparedForRows((db, rows) =>
  db
    .insertInto<keyof Tables>('request_rates')
    .values(rows)
    .onConflict((conflict) => conflict.column('key').doUpdateSet({ whole_at: sql`excluded.whole_at` })),
);

async function addUses(tx: Tx, uses: Map<string, Use>): Promise<void> {
  await tx.sql.deleteFrom('request_rates').where('whole_at', '<=', Date.parse(tx.now)).execute();
  const rows = await tx.sql.selectFrom('request_rates').selectAll().execute();
  const known = new Map(rows.map(({ key, whole_at }) => [key, whole_at]));
  await saveRates(
    tx,
    [...uses].map(([key, { since, ms }]) => ({
      key,
      whole_at: Math.ceil(Math.max(known.get(key) ?? 0, since) + ms),
    })),
  );
}

/** Several servers pool their counts once a second, so a caller has one allowance whichever of them answers. */
export const shareRates: Job = {
  name: 'request rates',
  everyMs: 1000,
  when: ({ books }) => books.dialect.name === 'postgres',
  async run({ books, throttle }) {
    const uses = throttle.handOver();
    if (uses.size > 0) await books.write(SYSTEM, 'rates.share', (tx) => addUses(tx, uses));
    const rows = await books.sql
      .selectFrom('request_rates')
      .selectAll()
      .where('whole_at', '>', books.clock())
      .execute();
    for (const { key, whole_at } of rows) throttle.learn(key, whole_at);
  },
};

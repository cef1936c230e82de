import { sql } from 'kysely';
import { MINUTE_MS } from '../../domain/calendar/business-day';
import { SYSTEM, type Tx } from '../books/tx';
import { preparedForRows } from '../db/prepared';
import type { Tables } from '../db/tables';
import type { Job } from './route';
import type { Use } from './throttle';

/** No caller can owe this much. A time further ahead was written before a clock was set back. */
const MOST_OWED_MS = 5 * MINUTE_MS;

const saveRates = preparedForRows((db, rows) =>
  db
    .insertInto<keyof Tables>('request_rates')
    .values(rows)
    .onConflict((conflict) => conflict.column('key').doUpdateSet({ whole_at: sql`excluded.whole_at` })),
);

async function addUses(tx: Tx, uses: Map<string, Use>): Promise<void> {
  const now = Date.parse(tx.now);
  await tx.sql
    .deleteFrom('request_rates')
    .where((row) => row('whole_at', '<=', now).or('whole_at', '>', now + MOST_OWED_MS))
    .execute();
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
    for (const { key, whole_at } of rows)
      if (whole_at <= books.clock() + MOST_OWED_MS) throttle.learn(key, whole_at);
  },
};

import { columns } from '../columns';
import type { Sql } from '../tables';

declare module '../tables' {
  interface Tables {
    /** For each caller who has used some of a request rate, the time in milliseconds at which it is whole again. */
    request_rates: { key: string; whole_at: number };
  }
}

export default async function requestRates(db: Sql): Promise<void> {
  await db.schema
    .createTable('request_rates')
    .$call(columns('text', 'key'))
    .$call(columns('bigint', 'whole_at'))
    .addPrimaryKeyConstraint('request_rates_key', ['key'])
    .execute();
}

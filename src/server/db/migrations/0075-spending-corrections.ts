import type { Generated } from 'kysely';
import type { Dimension } from '../../../domain/reports/tally';
import { columns } from '../columns';
import type { Dialect } from '../database';
import type { Sql } from '../tables';

declare module '../tables' {
  interface Tables {
    /** A ledger: what a change to an order of `order_day` added to a tally of the later `day` on which it was made. */
    spending_corrections: {
      n: Generated<number>;
      order_id: string;
      order_day: string;
      day: string;
      shop_id: string;
      dimension: Dimension;
      key: string;
      total: number;
    };
  }
}

export default async function spendingCorrections(db: Sql, dialect: Dialect): Promise<void> {
  await db.schema
    .createTable('spending_corrections')
    .addColumn('n', ...dialect.serial)
    .$call(columns('text', 'order_id', 'order_day', 'day', 'shop_id', 'dimension', 'key'))
    .$call(columns('bigint', 'total'))
    .execute();
}

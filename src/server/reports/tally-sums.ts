import { sql } from 'kysely';
import { MEASURES, type Tally } from '../../domain/reports/tally';
import { type Connection, preparedForRows } from '../db/prepared';
import type { Tables } from '../db/tables';

export type TallyRow = Tables['tallies'];

const ADDED = Object.fromEntries(
  MEASURES.map((name) => [name, sql`${sql.ref(`tallies.${name}`)} + ${sql.ref(`excluded.${name}`)}`]),
);

const addToTallies = preparedForRows((db, rows) =>
  db
    .insertInto<keyof Tables>('tallies')
    .values(rows)
    .onConflict((conflict) =>
      conflict.columns(['dimension', 'grain', 'period', 'shop_id', 'key']).doUpdateSet(ADDED),
    ),
);

/** Adds tallies up into the rows of the `tallies` table. */
export class TallySums {
  readonly rows = new Map<string, TallyRow>();

  add(tallies: readonly Tally[], sign = 1): this {
    for (const tally of tallies) {
      const { dimension, shopId: shop_id, key, day } = tally;
      this.addRow({ dimension, grain: 'd', period: day, shop_id, key }, tally, sign);
      this.addRow({ dimension, grain: 'm', period: day.slice(0, 7), shop_id, key }, tally, sign);
    }
    return this;
  }

  addRow(
    { dimension, grain, period, shop_id, key }: Omit<TallyRow, (typeof MEASURES)[number]>,
    measures: Partial<Pick<TallyRow, (typeof MEASURES)[number]>>,
    sign: number,
  ): void {
    const id = `${dimension} ${period} ${shop_id} ${key}`;
    const row = this.rows.get(id) ?? {
      dimension,
      grain,
      period,
      shop_id,
      key,
      orders: 0,
      milli: 0,
      discounted: 0,
      returned: 0,
      tax: 0,
      total: 0,
      cost: 0,
    };
    for (const name of MEASURES) row[name] += sign * (measures[name] ?? 0);
    this.rows.set(id, row);
  }

  get nonZero(): TallyRow[] {
    return [...this.rows.values()].filter((row) => MEASURES.some((name) => row[name] !== 0));
  }

  store(on: Connection): Promise<void> {
    return addToTallies(on, this.nonZero);
  }
}

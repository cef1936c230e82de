import { type Expression, sql, type SqlBool } from 'kysely';
import { addDays } from '../../domain/calendar/business-day';
import type { Span } from '../../domain/reports/report';
import { byDays, type Piece, piecesOf } from '../../domain/reports/span-pieces';
import { type Dimension, MEASURES, type Measures } from '../../domain/reports/tally';
import type { Books } from '../books/books';

export type Summed = Measures & { key: string };

type Figures = Summed & { margin: number };

export const NOTHING: Measures = {
  orders: 0,
  milli: 0,
  discounted: 0,
  returned: 0,
  tax: 0,
  total: 0,
  cost: 0,
};

/** Past this many keys, it is cheaper to read them all than to name them. */
const MOST_KEYS = 1000;

interface Reading {
  /** What to sum by. `dayAndKey` gives keys such as `2026-03-07 cash`. */
  by?: 'key' | 'day' | 'shop' | 'dayAndKey';
  /** The keys that are wanted. Others may come too. */
  keys?: string[];
}

const GROUPS = {
  key: sql<string>`key`,
  day: sql<string>`period`,
  shop: sql<string>`shop_id`,
  dayAndKey: sql<string>`period || ' ' || key`,
};

function rowsOf(
  dimension: Dimension,
  { grain, first, last }: Piece,
  shopId?: string,
  keys?: string[],
): Expression<SqlBool> {
  const within = sql`grain = ${grain} and period between ${first} and ${last} ${shopId ? sql`and shop_id = ${shopId}` : sql``}`;
  if (!keys || keys.length > MOST_KEYS) return sql`dimension = ${dimension} and ${within}`;
  // Told where and when anything was sold, the database goes straight to each product's rows.
  const places =
    dimension === 'product'
      ? sql`grain = ${grain} and (period, shop_id) in (select period, shop_id from tallies where dimension = 'channel' and ${within})`
      : within;
  return sql`dimension = ${dimension} and ${places} and key in (${sql.join(keys)})`;
}

/**
 * Sums some measures of one dimension over a span, away from the thread that serves the tills. Most of the
 * time goes into sorting the rows by key, so each measure that is left out makes a long list quicker.
 */
export async function readMeasures<Name extends keyof Measures | 'margin'>(
  books: Books,
  dimension: Dimension,
  span: Span,
  measures: readonly Name[],
  { by = 'key', keys }: Reading = {},
): Promise<Pick<Figures, Name | 'key'>[]> {
  if (keys?.length === 0) return [];
  // No shop's day is behind yesterday's in UTC.
  const today = addDays(books.now.slice(0, 10), -1);
  const pieces = (by === 'day' || by === 'dayAndKey' ? byDays(span) : piecesOf(span, today)).map((piece) => {
    const signed = measures.map((name) => {
      const value = name === 'margin' ? sql`(total - tax - cost)` : sql.ref(name);
      return sql`${piece.sign < 0 ? sql`-${value}` : value} as ${sql.ref(name)}`;
    });
    return sql`select ${GROUPS[by]} as key, ${sql.join(signed)} from tallies where ${rowsOf(dimension, piece, span.shopId, keys)}`;
  });
  const sums = sql.join(measures.map((name) => sql`sum(${sql.ref(name)}) as ${sql.ref(name)}`));
  const { rows } = await sql<
    Pick<Figures, Name | 'key'>
  >`select key, ${sums} from (${sql.join(pieces, sql` union all `)}) as pieces group by 1`.execute(
    books.background.sql,
  );
  return rows.filter((row) => measures.some((name) => row[name] !== 0));
}

export const readTallies = (
  books: Books,
  dimension: Dimension,
  span: Span,
  reading?: Reading,
): Promise<Summed[]> => readMeasures(books, dimension, span, MEASURES, reading);

export const byKey = <Row extends { key: string }>(rows: readonly Row[]): Map<string, Row> =>
  new Map(rows.map((row) => [row.key, row]));

export function addedUp(rows: readonly Measures[]): Measures {
  const sum = { ...NOTHING };
  for (const row of rows) for (const name of MEASURES) sum[name] += row[name];
  return sum;
}

export const totalsByKey = (rows: readonly Summed[]): Map<string, number> =>
  new Map(rows.map(({ key, total }) => [key, total]));

import * as z from 'zod';
import { addDays } from '../../domain/calendar/business-day';
import { fromMilli } from '../../domain/money/quantity';
import {
  daysIn,
  periodOf,
  SALES_GROUPINGS,
  type SalesGrouping,
  type Span,
  spanBefore,
  spanSchema,
} from '../../domain/reports/report';
import type { Measures } from '../../domain/reports/tally';
import type { Books } from '../books/books';
import { addedUp, byKey, NOTHING, readMeasures, readTallies, type Summed, totalsByKey } from './read-tallies';
import { namesOf, pageOf, type Paging, reportRoute } from './report-route';

const NAMED_BY: Partial<Record<SalesGrouping, 'products' | 'users' | 'suppliers' | 'shops'>> = {
  product: 'products',
  employee: 'users',
  supplier: 'suppliers',
  shop: 'shops',
};

const isPeriod = (by: SalesGrouping): by is 'day' | 'week' | 'month' =>
  by === 'day' || by === 'week' || by === 'month';

/** `shift` moves each day on before it is grouped, which lines an earlier span up with a later one. */
async function grouped(
  books: Books,
  by: SalesGrouping,
  span: Span,
  { shift = 0, keys }: { shift?: number; keys?: string[] } = {},
): Promise<Summed[]> {
  if (by === 'shop') return readTallies(books, 'channel', span, { by });
  if (!isPeriod(by)) return readTallies(books, by, span, { keys });
  const periods = new Map<string, Summed[]>();
  for (const day of await readTallies(books, 'channel', span, { by: 'day' })) {
    const key = periodOf(addDays(day.key, shift), by);
    periods.set(key, [...(periods.get(key) ?? []), day]);
  }
  return [...periods].map(([key, days]) => ({ key, ...addedUp(days) }));
}

/** Times in their order, and all else with the largest total first. */
async function ranked(
  books: Books,
  by: SalesGrouping,
  query: Span & Paging,
): Promise<{ page: Summed[]; count: number }> {
  const inOrder = isPeriod(by) || by === 'hour';
  const paged = <Row extends Pick<Summed, 'key' | 'total'>>(rows: Row[]): { page: Row[]; count: number } => {
    rows.sort((a, b) => (inOrder ? 0 : b.total - a.total) || (a.key < b.key ? -1 : 1));
    return { page: pageOf(rows, query), count: rows.length };
  };
  if (by !== 'product') return paged(await grouped(books, by, query));
  // Products are many, so only those on the page get all their figures.
  const { page, count } = paged(await readMeasures(books, by, query, ['total', 'orders', 'milli']));
  const whole = byKey(await readTallies(books, by, query, { keys: page.map(({ key }) => key) }));
  return { page: page.flatMap(({ key }) => whole.get(key) ?? []), count };
}

const figuresOf = ({
  orders,
  milli,
  discounted,
  returned,
  tax,
  total,
  cost,
}: Measures): Record<string, number> => ({
  orders,
  quantity: fromMilli(milli),
  discounted,
  returned,
  tax,
  total,
  net: total - tax,
  cost,
  margin: total - tax - cost,
});

export const salesReport = reportRoute({
  name: 'sales',
  summary: 'Completed sales less returns, tax included, beside the period before',
  query: spanSchema.extend({ by: z.enum(SALES_GROUPINGS).default('day') }),
  columns: [
    ['name', 'Group'],
    ['orders', 'Sales'],
    ['quantity', 'Quantity'],
    ['discounted', 'Discounts', 'money'],
    ['returned', 'Returns', 'money'],
    ['tax', 'Tax', 'money'],
    ['total', 'Total', 'money'],
    ['previous', 'Period before', 'money'],
    ['cost', 'Cost of goods', 'money'],
    ['margin', 'Margin', 'money'],
  ],

  async read(books, { by, ...query }) {
    const { page, count } = await ranked(books, by, query);
    const keys = page.map(({ key }) => key);
    const earlier = spanBefore(query);
    const before = totalsByKey(
      await grouped(books, by, earlier, {
        shift: daysIn(query),
        keys,
      }),
    );
    const type = NAMED_BY[by];
    const names = type && (await namesOf(books, type, keys));
    const sums = async (span: Span): Promise<Measures> => addedUp(await readTallies(books, 'channel', span));
    // A tender has no goods of its own, so it has no tax, cost or margin.
    const items = page.map((row) => ({
      key: row.key,
      name: names && (names.get(row.key) ?? ''),
      previous: before.get(row.key) ?? 0,
      ...(by === 'tender'
        ? { orders: row.orders, returned: row.returned, total: row.total }
        : figuresOf(row)),
    }));
    return {
      items,
      total: count,
      totals: {
        ...figuresOf(count > 0 ? await sums(query) : NOTHING),
        previous: (await sums(earlier)).total,
      },
    };
  },
});

export const taxReport = reportRoute({
  name: 'tax',
  summary: 'Tax by rate, with the goods that it was charged on; the key is empty for untaxed goods',
  query: spanSchema,
  columns: [
    ['key', 'Rate'],
    ['net', 'Goods before tax', 'money'],
    ['tax', 'Tax', 'money'],
  ],
  async read(books, query) {
    const rows = await readTallies(books, 'tax', query);
    const items = rows.map(({ key, total, tax }) => ({ key, net: total, tax })).sort((a, b) => b.tax - a.tax);
    return { items, total: items.length, totals: { tax: addedUp(rows).tax } };
  },
});

import { sql } from 'kysely';
import * as z from 'zod';
import { addDays } from '../../domain/calendar/business-day';
import { fromMilli } from '../../domain/money/quantity';
import { daysIn, spanSchema } from '../../domain/reports/report';
import type { Books } from '../books/books';
import { addedUp, byKey, readMeasures, readTallies, totalsByKey } from './read-tallies';
import { namesOf, pageOf, reportRoute } from './report-route';

const EARLIEST = '1970-01-01';

export const stockValueReport = reportRoute({
  name: 'stock-value',
  summary:
    "The stock's value at the end of each day that changed it, with what took it from opening to closing",
  query: spanSchema,
  columns: [
    ['key', 'Day'],
    ['change', 'Change', 'money'],
    ['total', 'Value', 'money'],
  ],
  async read(books, query) {
    const before = totalsByKey(
      await readTallies(books, 'journal', { ...query, from: EARLIEST, to: addDays(query.from, -1) }),
    );
    const during = totalsByKey(await readTallies(books, 'journal', query));
    const opening = before.get('stock') ?? 0;
    let value = opening;
    const days = await readTallies(books, 'journal', query, { by: 'day', keys: ['stock'] });
    const rows = days
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ key, total }) => ({ key, change: total, total: (value += total) }));
    const gone = (account: string): number => during.get(account) ?? 0;
    const totals = {
      opening,
      added: 0 - gone('opening'),
      goods: gone('goods') + gone('corrections'),
      shrink: gone('shrink'),
      transferred: gone('transit'),
      closing: value,
    };
    // What is left is what suppliers delivered: the only other thing that the stock account is booked against.
    const purchases = value - opening - totals.added + totals.goods + totals.shrink + totals.transferred;
    return { items: pageOf(rows, query), total: rows.length, totals: { ...totals, purchases } };
  },
});

export const shrinkReport = reportRoute({
  name: 'shrink',
  summary: 'Stock lost in counts and adjustments; what was found is negative',
  query: spanSchema.extend({ by: z.enum(['product', 'reason', 'shop']).default('product') }),
  columns: [
    ['name', 'Group'],
    ['quantity', 'Quantity'],
    ['total', 'Value', 'money'],
  ],
  async read(books, { by, ...query }) {
    const rows = await readTallies(books, by === 'product' ? 'shrunk' : 'reason', query, {
      by: by === 'shop' ? by : 'key',
    });
    const page = pageOf(
      rows.sort((a, b) => b.total - a.total),
      query,
    );
    const names =
      by === 'reason'
        ? undefined
        : await namesOf(
            books,
            `${by}s`,
            page.map(({ key }) => key),
          );
    const items = page.map(({ key, milli, total }) => ({
      key,
      name: names && (names.get(key) ?? ''),
      quantity: fromMilli(milli),
      total,
    }));
    return { items, total: rows.length, totals: { total: addedUp(rows).total } };
  },
});

/** What is on hand now, and its value. The database picks the figures out, so no catalogue is parsed here. */
async function holdings(
  books: Books,
  shopId: string | undefined,
): Promise<{ id: string; stock: number; value: number }[]> {
  const shopIds = shopId ? [shopId] : (await books.all('shops')).map(({ id }) => id);
  const sumOf = (field: string) =>
    sql<number>`${sql.join(
      shopIds.map((id) => sql`coalesce(${books.dialect.jsonField(`levels.${id}.${field}`, 'number')}, 0)`),
      sql` + `,
    )}`;
  return books.background
    .rows('products')
    .select(['id', sumOf('onHand').as('stock'), sumOf('value').as('value')])
    .execute();
}

export const linesReport = reportRoute({
  name: 'lines',
  summary: 'Products by days of cover, by margin earned (`best`), or held and unsold (`dead`)',
  query: spanSchema.extend({ by: z.enum(['cover', 'best', 'dead']).default('cover') }),
  columns: [
    ['name', 'Product'],
    ['stock', 'On hand'],
    ['value', 'Stock value', 'money'],
    ['quantity', 'Sold'],
    ['margin', 'Margin', 'money'],
    ['cover', 'Days of cover'],
  ],
  async read(books, { by, ...query }) {
    // Only the best lines are ranked by margin. The others need it for one page.
    const measures = by === 'best' ? (['milli', 'margin'] as const) : (['milli'] as const);
    const sales: Map<string, { milli: number; margin?: number }> = byKey(
      await readMeasures(books, 'product', query, measures),
    );
    const days = daysIn(query);
    const lines = (await holdings(books, query.shopId)).map(({ id, stock, value }) => {
      const milli = sales.get(id)?.milli ?? 0;
      const cover = milli > 0 ? Math.max(0, Math.floor((stock * 1000 * days) / milli)) : null;
      return {
        key: id,
        stock: fromMilli(Math.round(stock * 1000)),
        value,
        quantity: fromMilli(milli),
        cover,
      };
    });
    const sold = lines.filter(({ cover }) => cover !== null);
    const rows = {
      cover: () => sold.sort((a, b) => (a.cover ?? 0) - (b.cover ?? 0)),
      best: () => sold.sort((a, b) => (sales.get(b.key)?.margin ?? 0) - (sales.get(a.key)?.margin ?? 0)),
      dead: () =>
        lines.filter(({ cover, stock }) => cover === null && stock > 0).sort((a, b) => b.value - a.value),
    }[by]();
    const page = pageOf(rows, query);
    const keys = page.map(({ key }) => key);
    const names = await namesOf(books, 'products', keys);
    const earned = byKey(await readMeasures(books, 'product', query, ['margin'], { keys }));
    return {
      items: page.map((row) => ({
        ...row,
        name: names.get(row.key),
        margin: earned.get(row.key)?.margin ?? 0,
      })),
      total: rows.length,
      totals: { value: rows.reduce((sum, { value }) => sum + value, 0) },
    };
  },
});

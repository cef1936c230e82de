import { type Expression, sql, type SqlBool } from 'kysely';
import * as z from 'zod';
import { addDays, HOUR_MS, momentOf } from '../../domain/calendar/business-day';
import type { Order } from '../../domain/orders/order';
import { text } from '../../domain/records/fields';
import type { Page } from '../../domain/records/record';
import {
  daysIn,
  pagingSchema,
  periodOf,
  SALES_GROUPINGS,
  spanSchema,
  weekdayOf,
} from '../../domain/reports/report';
import type { Books } from '../books/books';
import { containing } from '../records/list-records';

export const behindSchema = spanSchema.extend({
  ...pagingSchema.omit({ format: true }).shape,
  /** A grouping of the sales report with a row's `key`; or `type`, with a type of order; or `expense`, with a category. */
  by: z.enum([...SALES_GROUPINGS, 'type', 'expense']).default('type'),
  key: text(300).default('sale'),
});
type Behind = z.output<typeof behindSchema>;

const MOST_WEEKS = 520;
const PRODUCT_FIELDS = { category: 'categories.0', brand: 'brand', supplier: 'suppliers.0.supplierId' };

async function inHourOfWeek(books: Books, query: Behind): Promise<Expression<SqlBool>> {
  const { timezone } = query.shopId ? await books.need('shops', query.shopId) : await books.business();
  const [, weekday, hour] = /^([0-6])-([01]\d|2[0-3])$/.exec(query.key) ?? [];
  if (!hour) return sql`1 = 0`;
  const first = addDays(query.from, (Number(weekday) - weekdayOf(query.from) + 7) % 7);
  const weeks = Math.min(MOST_WEEKS, Math.max(1, Math.ceil(daysIn(query) / 7)));
  const hours = Array.from({ length: weeks }, (_unused, week) =>
    momentOf(`${addDays(first, 7 * week)}T${hour}:00`, timezone),
  );
  return sql`(${sql.join(
    hours.map(
      (start) =>
        sql`(sold_at >= ${start} and sold_at < ${new Date(Date.parse(start) + HOUR_MS).toISOString()})`,
    ),
    sql` or `,
  )})`;
}

async function narrowing(books: Books, query: Behind): Promise<Expression<SqlBool>> {
  const { by, key } = query;
  const field = (path: string) => sql`coalesce(${books.dialect.jsonField(path, 'string')}, '')`;
  const holding = (products: Expression<unknown>): Expression<SqlBool> =>
    sql`id in (select order_id from stock_movements where product_id in (${products}) and day between ${query.from} and ${query.to})`;
  switch (by) {
    case 'day':
    case 'month':
      return sql`substr(day, 1, ${sql.lit(by === 'day' ? 10 : 7)}) = ${key}`;
    case 'week':
      return spanSchema.shape.from.safeParse(key).success
        ? sql`day between ${periodOf(key, by)} and ${addDays(key, 6)}`
        : sql`1 = 0`;
    case 'hour':
      return inHourOfWeek(books, query);
    case 'product':
      return holding(sql`${key}`);
    case 'category':
    case 'brand':
    case 'supplier':
      return holding(
        sql`select id from records where type = 'products' and ${field(PRODUCT_FIELDS[by])} = ${key}`,
      );
    case 'employee':
      return sql`(made_by = ${key} or (${field('channel')} = 'web' and ${containing(sql`body`, `"event":"completed","by":{"id":"${key}"`)}))`;
    case 'shop':
      return sql`shop_id = ${key}`;
    case 'tender':
      return key === 'rounding'
        ? sql`${books.dialect.jsonField('rounding', 'number')} != 0`
        : containing(sql`body`, `"method":"${key}"`);
    case 'type':
      return key === 'sale' ? sql`1 = 1` : sql`kind = ${key}`;
    default:
      return sql`${field(by === 'expense' ? 'category' : by)} = ${key}`;
  }
}

/** Spending counts on its own day once it is approved, and on each day on which it was corrected. */
const spentIn = ({ from, to }: Behind): Expression<SqlBool> =>
  sql`((day between ${from} and ${to} and status in ('approved', 'completed')) or id in (select order_id from spending_corrections where day between ${from} and ${to} or order_day between ${from} and ${to}))`;

/** The orders behind a figure, newest first. A category, brand or supplier is found by how products are classed now. */
export async function ordersBehind(books: Books, query: Behind): Promise<Page<Order>> {
  const { by, key, from, to, shopId, limit, offset } = query;
  const isSpending = by === 'expense' || (by === 'type' && key !== 'sale');
  const kinds = by === 'expense' ? ['expense'] : isSpending ? [key] : ['sale', 'return'];
  const rows = books.background
    .rows('orders')
    .where(isSpending ? spentIn(query) : sql<SqlBool>`day between ${from} and ${to} and status = 'completed'`)
    .where(sql`kind`, 'in', kinds)
    .where(await narrowing(books, query))
    .$if(shopId !== undefined, (all) => all.where(sql`shop_id`, '=', shopId));
  const { total } = await rows
    .select(({ fn }) => fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow();
  return {
    items: await books.select(
      'orders',
      rows
        .orderBy(sql`day`, 'desc')
        .orderBy(sql`sold_at`, 'desc')
        .limit(limit)
        .offset(offset),
    ),
    total,
  };
}

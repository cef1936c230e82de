import { type Expression, sql, type SqlBool } from 'kysely';
import { addDays, localTime } from '../../domain/calendar/business-day';
import { asMoney, fractionOf } from '../../domain/money/money';
import { quantityDue } from '../../domain/orders/order';
import type { Today } from '../../domain/reports/report';
import type { Books } from '../books/books';
import { addedUp, readTallies } from './read-tallies';

async function needingAttention(
  books: Books,
  day: string,
  shopId: string | undefined,
): Promise<Today['attention']> {
  const reader = books.background;
  const here = (record: { shopId: string }): boolean => !shopId || record.shopId === shopId;
  const orders = async (condition: Expression<SqlBool>) =>
    (await reader.select('orders', reader.rows('orders').where(condition))).filter(here);
  const open = await orders(sql`status in ('pending', 'approved')`);
  const approved = open.filter(({ status }) => status === 'approved');
  const notices = await reader.select(
    'notices',
    reader
      .rows('notices')
      .where(books.dialect.jsonField('kind', 'string'), 'in', ['low_stock', 'negative_stock', 'many_low']),
  );
  const shifts = await reader.select('shifts', reader.rows('shifts').orderBy('born', 'desc').limit(200));
  return {
    approvals: open.length - approved.length,
    reviews: (await orders(sql`review = 'open'`)).length,
    lowStock: notices.filter(
      ({ kind, cause = '' }) => !shopId || kind === 'many_low' || cause.includes(shopId),
    ).length,
    lateDeliveries: approved.filter(
      ({ expectedOn = day, lines }) => expectedOn < day && lines.some((line) => quantityDue(line) > 0),
    ).length,
    webOrders: approved.filter(({ channel }) => channel === 'web').length,
    variances: shifts.filter((shift) => here(shift) && shift.variance && (shift.day ?? '') > addDays(day, -7))
      .length,
  };
}

export async function today(books: Books, shopId: string | undefined): Promise<Today> {
  const { timezone } = shopId ? await books.need('shops', shopId, 'shopId') : await books.business();
  const now = localTime(books.now, timezone);
  const day = now.slice(0, 10);
  const hoursOf = async (on: string) =>
    (await readTallies(books, 'hour', { from: on, to: on, shopId })).map((row) => ({
      ...row,
      hour: Number(row.key.slice(2)),
    }));
  const [hours, before] = [await hoursOf(day), await hoursOf(addDays(day, -7))];
  const { total, returned, orders, tax, cost } = addedUp(hours);
  const takenIn = (rows: typeof hours, hour: number): number =>
    addedUp(rows.filter((row) => row.hour === hour)).total;
  return {
    day,
    takings: total,
    sales: orders,
    net: total - tax,
    margin: total - tax - cost,
    lastWeek: addedUp(before).total,
    lastWeekSoFar: addedUp(before.filter(({ hour }) => hour <= Number(now.slice(11, 13)))).total,
    averageBasket: orders && fractionOf(asMoney(total + returned), 1, orders),
    hours: Array.from({ length: 24 }, (_unused, hour) => ({
      hour,
      total: takenIn(hours, hour),
      lastWeek: takenIn(before, hour),
    })),
    attention: await needingAttention(books, day, shopId),
  };
}

// The rhythm of the demo's trade, which the year written in bulk shares with the week that is rung up.
import { MINUTE_MS, momentOf } from '../../domain/calendar/business-day';
import { weekdayOf } from '../../domain/reports/report';
import type { Product } from '../../domain/stock/product.schema';
import type { Demo } from './demo';

export const DAYS_RUNG_UP = 7;

const SALES_BY_WEEKDAY = [5, 5, 6, 7, 9, 12, 7];
const PERCENT_BY_MONTH = [82, 85, 92, 98, 104, 110, 112, 104, 98, 100, 110, 128];
/** Lunch and the way home are the busy hours. */
const HOURS = [8, 9, 10, 10, 11, 11, 12, 12, 12, 13, 13, 14, 15, 16, 16, 17, 17, 17, 18, 18, 19];
/** Left on every shelf, for the orders that later steps make. */
const KEPT_BACK = 8;
const ONE_DEAD_LINE_IN = 29;

export const timeOn = (demo: Demo, day: string, time: string): number =>
  Date.parse(momentOf(`${day}T${time}`, demo.shop.timezone));

/** When each of a day's sales is made, in order. */
export function saleTimes(demo: Demo, day: string): number[] {
  const usual =
    (SALES_BY_WEEKDAY[weekdayOf(day)] ?? 0) * (PERCENT_BY_MONTH[Number(day.slice(5, 7)) - 1] ?? 0);
  const opening = timeOn(demo, day, '08:00');
  const minutesIn = (): number => 60 * ((HOURS[demo.draw(0, HOURS.length - 1)] ?? 8) - 8) + demo.draw(0, 59);
  return Array.from(
    { length: Math.round(usual / 100) + demo.draw(-1, 1) },
    () => opening + minutesIn() * MINUTE_MS,
  ).sort((a, b) => a - b);
}

/** What customers pick from, and how much of it has gone since the last delivery. */
export class Shelf {
  readonly gone = new Map<Product, number>();
  private readonly products: Product[];

  constructor(
    private readonly demo: Demo,
    products: Product[],
  ) {
    this.products = products.filter(
      ({ stock, price, cost }, place) => stock > 0 && price && cost && (place + 1) % ONE_DEAD_LINE_IN > 0,
    );
  }

  /** The earlier of two draws, so that fresh food, which comes first, sells most. */
  take(mostLines: number): { product: Product; quantity: number; goneBefore: number }[] {
    const { demo, products, gone } = this;
    const anyPlace = (): number => demo.draw(0, products.length - 1);
    const places = new Set(
      Array.from({ length: demo.draw(1, mostLines) }, () => Math.min(anyPlace(), anyPlace())),
    );
    return [...places].flatMap((place) => {
      const product = products[place];
      if (!product) return [];
      // Eighths of a kilo add up exactly.
      const quantity = product.unit === 'kg' ? demo.draw(4, 18) / 8 : demo.draw(1, 5);
      const goneBefore = gone.get(product) ?? 0;
      if (product.stock - goneBefore - quantity < KEPT_BACK) return [];
      gone.set(product, goneBefore + quantity);
      return { product, quantity, goneBefore };
    });
  }

  basket(): ReturnType<Shelf['take']> {
    const lines = this.take(4);
    return lines.length > 0 ? lines : this.basket();
  }
}

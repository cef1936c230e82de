import { fractionOf, type Money, negated, ZERO } from '../money/money';
import { fromMilli } from '../money/quantity';
import type { OrderLine } from '../orders/order';
import type { Adjustment } from './pay-run';

export type PayLine = Omit<OrderLine, 'id'>;

/** There are no goods to wait for, so payment alone completes the order. */
const figures = (quantity: number, price: Money, total: Money): Omit<PayLine, 'name'> => ({
  quantity,
  fulfilled: quantity,
  price,
  total,
  gross: total,
  discounted: ZERO,
  tax: ZERO,
  taxes: [],
});

/** The total comes from the minutes, rounded once; the hours and the rate on show are rounded for reading. */
export function hoursLine(
  earning: 'hours' | 'overtime',
  minutes: number,
  rate: Money,
  percent: number,
): PayLine {
  const hours = fromMilli(Math.round((minutes * 1000) / 60));
  return {
    name: earning === 'hours' ? 'Hours' : 'Overtime',
    payKind: 'pay',
    earning,
    ...figures(hours, fractionOf(rate, percent, 100), fractionOf(rate, minutes * percent, 60 * 100)),
  };
}

export const salaryLine = (amount: Money): PayLine => ({
  name: 'Salary',
  payKind: 'pay',
  earning: 'salary',
  ...figures(1, amount, amount),
});

export function adjustmentLine({ kind, name, amount }: Adjustment): PayLine {
  const signed = kind === 'deduction' ? negated(amount) : amount;
  return { name, payKind: kind, ...figures(1, signed, signed) };
}

export const adjustmentsIn = (lines: readonly PayLine[]): Adjustment[] =>
  lines.flatMap(({ payKind: kind, name, total }) =>
    kind && kind !== 'pay' ? { kind, name, amount: kind === 'deduction' ? negated(total) : total } : [],
  );

import type { IScope } from 'angular';
import { minus, sumOf } from '../../../../../domain/money/money';
import type { Station } from '../../../../services/station/station.service';
import { AFTER_PAINT_MS } from '../after-paint';
import type { Checkout } from '../paying/checkout.service';
import type { Sale } from '../sale/sale.service';
import { openChannel, type Showing } from './channel';

const LATEST_LINES = 30;

function showing({ shop }: Station, sale: Sale, { done, order, due, tenders }: Checkout): Showing {
  const paid = done?.[0];
  const whole = paid ?? (sale.basket.deposit ? undefined : (order ?? sale.priced));
  const bill = whole && { ...whole, lines: whole.lines.slice(-LATEST_LINES) };
  const frame = { shopName: shop?.name, included: shop?.pricesIncludeTax, bill };
  if (paid) return { ...frame, change: paid.change };
  const left = minus(
    due,
    sumOf(tenders, ({ amount }) => amount),
  );
  return { ...frame, due: left === bill?.total ? undefined : left };
}

/** Keeps the customer's display in step with the till, for as long as `scope` lasts. */
export function feedDisplay(scope: IScope, station: Station, sale: Sale, checkout: Checkout): void {
  let timer: number | undefined;
  const show = (): void => say(showing(station, sale, checkout));
  const say = openChannel(scope, (message) => message === 'hello' && show());
  const showSoon = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(show, AFTER_PAINT_MS);
  };
  scope.$watch(() => sale.priced, showSoon);
  scope.$watch(() => checkout.done, showSoon);
  scope.$watch(() => checkout.order, showSoon);
  scope.$on('$destroy', () => clearTimeout(timer));
}

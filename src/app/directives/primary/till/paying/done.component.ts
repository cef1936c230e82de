import type { IComponentOptions } from 'angular';
import { sumOf } from '../../../../../domain/money/money';
import type { Order } from '../../../../../domain/orders/order';
import type { I18n } from '../../../../services/i18n/i18n.service';
import template from './done.html?raw';

/** What the cashier must do next: give change, give cash back, or nothing. */
export function headlineOf(orders: readonly Order[], i18n: I18n): string {
  const [first] = orders;
  if (!first) return '';
  if (first.change) return i18n.t('order.giveChange', { amount: i18n.money(first.change) });
  const inCash = orders.flatMap(({ payments }) => payments).filter(({ method }) => method === 'cash');
  const cash = sumOf(inCash, ({ amount }) => amount);
  if (cash < 0) return i18n.t('till.giveBack', { amount: i18n.money(-cash) });
  const total = sumOf(orders, (order) => order.total);
  return total < 0 && first.status === 'completed'
    ? i18n.t('till.refunded', { amount: i18n.money(-total) })
    : i18n.t(`order.status.${first.status}`);
}

class DoneController {
  static $inject = ['i18n'];

  orders: Order[] = [];

  constructor(private readonly i18n: I18n) {}

  get headline(): string {
    return headlineOf(this.orders, this.i18n);
  }
}

export const tillDone: IComponentOptions = {
  template,
  controller: DoneController,
  bindings: { orders: '<', onClose: '&', onScan: '&' },
};

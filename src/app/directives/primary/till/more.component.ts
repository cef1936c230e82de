import type { IComponentOptions, IWindowService } from 'angular';
import type { FormModel, ModelContext } from '../../../services/models/record-model';
import type { Station } from '../../../services/station/station.service';
import type { Ringing } from './goods/ringing.service';
import template from './more.html?raw';
import { accountForm, couponForm, giftCardForm } from './sale/forms';
import type { Sale } from './sale/sale.service';

/** What a cashier does too seldom for it to have a button of its own. */
class MoreController {
  static $inject = ['modelContext', 'station', 'tillSale', 'tillRinging', '$window'];

  onClose!: () => void;

  constructor(
    private readonly context: ModelContext,
    readonly station: Station,
    readonly sale: Sale,
    private readonly ringing: Ringing,
    private readonly $window: IWindowService,
  ) {}

  coupon(): void {
    this.ask('till.coupon', couponForm(this.sale), true);
  }

  sellGiftCard(): void {
    this.ask('till.sellGiftCard', giftCardForm(this.sale), true);
  }

  payAccount(): void {
    if (this.sale.basket.customer) return this.ask('till.payAccount', accountForm(this.sale));
    this.context.ui.alert(this.context.i18n.t('till.customerFirst'), 'info');
    this.ringing.dialog = { kind: 'customer' };
  }

  openDisplay(): void {
    this.onClose();
    this.$window.open('#/till-display', '_blank', 'popup,noopener,width=1024,height=700');
  }

  private ask(heading: string, form: FormModel, takesCodes = false): void {
    this.ringing.dialog = { kind: 'form', heading: this.context.i18n.t(heading), form, takesCodes };
  }
}

export const tillMore: IComponentOptions = {
  template,
  controller: MoreController,
  bindings: { onClose: '&', onScan: '&' },
};

import type { IComponentOptions, IScope } from 'angular';
import { asMoney, type Money } from '../../../../domain/money/money';
import type { Order } from '../../../../domain/orders/order';
import type { ReturnInput } from '../../../../domain/orders/order-input';
import { fullName } from '../../../../domain/stock/product';
import type { ModelContext } from '../../../services/models/record-model';
import type { Station } from '../../../services/station/station.service';
import type { Feedback } from '../../../services/ui/feedback.service';
import type { WorkspaceName } from '../../../services/ui/workspace-path';
import { feedDisplay } from './display/feed-display';
import type { Ringing } from './goods/ringing.service';
import type { Checkout } from './paying/checkout.service';
import { discountForm, lineForm } from './sale/forms';
import type { Holds } from './sale/holds.service';
import type { Sale } from './sale/sale.service';
import template from './till.html?raw';

class TillController {
  static $inject = [
    'modelContext',
    'station',
    'tillSale',
    'tillRinging',
    'tillCheckout',
    'tillHolds',
    'feedback',
    '$scope',
  ];

  workspace: WorkspaceName = 'main';
  /** An order to collect. */
  order?: string;

  constructor(
    private readonly context: ModelContext,
    readonly station: Station,
    readonly sale: Sale,
    readonly ringing: Ringing,
    readonly checkout: Checkout,
    readonly holds: Holds,
    private readonly feedback: Feedback,
    private readonly $scope: IScope,
  ) {}

  /** Whether the basket is in front, with no dialog over it. */
  private get clear(): boolean {
    const { checkout } = this;
    return (
      !(this.ringing.dialog ?? checkout.done ?? this.sale.basket.orderId) && !checkout.open && !checkout.busy
    );
  }

  $onInit(): void {
    const { $scope, sale, ringing, checkout } = this;
    const { products, taxes, promotions } = this.context.data;
    $scope.$watchGroup(
      [() => products.revision, () => taxes.revision, () => promotions.revision, () => this.station.shop],
      () => sale.reprice(),
    );
    $scope.$watch(
      () => this.clear && ringing.ready && ringing.queue.length > 0,
      (due) => due && ringing.drain(),
    );
    $scope.$watchGroup(
      [() => this.clear, () => sale.basket.id],
      () => this.clear && $scope.$broadcast('till:home'),
    );
    $scope.$watch(
      () => sale.basket.id,
      () => (ringing.unknown = []),
    );
    $scope.$watch(
      () => checkout.open,
      (paying) => paying && this.withdrawUndo(),
    );
    feedDisplay($scope, this.station, sale, checkout);
    if (this.order && !sale.basket.orderId) checkout.collect(this.order);
    // The path has done its work once the order is put away, and a reload must not open it again.
    $scope.$watch(
      () => this.order && this.clear,
      (done) => done && this.context.ui.loadPath('till', this.workspace),
    );
    void checkout.recover();
  }

  $onDestroy(): void {
    [this.ringing.dialog, this.checkout.done, this.checkout.paying] = [undefined, undefined, false];
  }

  async charge(): Promise<void> {
    if (this.ringing.queue.length === 0) await this.checkout.charge();
    this.$scope.$applyAsync();
  }

  scanned(code: string): void {
    if (this.clear) return this.ringing.enter(code);
    this.checkout.done = undefined;
    this.ringing.queue.push(code);
  }

  /** One more thing at the last moment goes into the basket. */
  scannedWhilePaying(code: string): boolean {
    const { deposit, orderId } = this.sale.basket;
    if (deposit ?? orderId ?? !this.ringing.lineFor(code)) return false;
    this.checkout.paying = false;
    this.scanned(code);
    return true;
  }

  /** A dialog that has already given way to the next must not close that one. */
  close(kind: string): void {
    if (this.ringing.dialog?.kind === kind) this.ringing.dialog = undefined;
  }

  editLine(): void {
    const { entry } = this.sale;
    if (entry)
      this.ringing.dialog = {
        kind: 'form',
        heading: fullName(entry.product),
        form: lineForm(this.sale, entry),
      };
  }

  discount(): void {
    const heading = this.context.i18n.t('till.orderDiscount');
    this.ringing.dialog = { kind: 'form', heading, form: discountForm(this.sale) };
  }

  returned(order: Order): void {
    this.close('return');
    this.checkout.done = [order];
  }

  exchange(input: ReturnInput, value: Money): void {
    this.close('return');
    this.sale.change({ exchange: { input, value: asMoney(Math.abs(value)) } });
  }

  /** Undo would change a bill that is being paid, and its alert would lie over the buttons. */
  private withdrawUndo(): void {
    for (const alert of this.feedback.alerts.filter(({ undo }) => undo)) this.feedback.dismiss(alert);
  }
}

export const till: IComponentOptions = {
  template,
  controller: TillController,
  bindings: { workspace: '<', order: '<' },
};

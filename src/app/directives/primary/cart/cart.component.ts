import type { IComponentOptions, IScope } from 'angular';
import type { Order, OrderLine } from '../../../../domain/orders/order';
import type { Shop } from '../../../../domain/shops/shop.schema';
import type { Quote } from '../../../../domain/web-orders/quote';
import type { Api } from '../../../services/api/api.service';
import { QUIET } from '../../../services/api/server';
import type { Cart } from '../../../services/cart/cart.service';
import type { CheckoutChoices, Choices } from '../../../services/cart/checkout-choices';
import type { Data } from '../../../services/data/data.service';
import { defaultShop } from '../../../services/data/default-shop';
import type { I18n } from '../../../services/i18n/i18n.service';
import type { Ui } from '../../../services/ui/ui.service';
import template from './cart.html?raw';

/** Every figure here is the server's, asked for again whenever anything that it rests on changes. */
class CartController {
  static $inject = ['cart', 'checkoutChoices', 'data', 'api', 'ui', 'i18n', '$scope'];

  quote?: Quote;
  /** Why there is no quote, and why the order was refused. */
  failure = '';
  refusal = '';
  pricing = true;
  busy = false;
  readonly chosen: Choices;
  addressMissing = false;
  typedCoupon: string;
  private asked = 0;

  constructor(
    readonly cart: Cart,
    private readonly choices: CheckoutChoices,
    readonly data: Data,
    private readonly api: Api,
    private readonly ui: Ui,
    private readonly i18n: I18n,
    private readonly $scope: IScope,
  ) {
    this.chosen = choices.chosen;
    this.typedCoupon = this.chosen.coupon;
  }

  get shop(): Shop | undefined {
    return this.data.shops.get(this.chosen.shopId) ?? defaultShop(this.data);
  }

  get shopId(): string | undefined {
    return this.shop?.id;
  }

  set shopId(id: string | undefined) {
    this.chosen.shopId = id ?? '';
  }

  get delivered(): boolean {
    return this.chosen.wantsDelivery && !!this.shop?.delivers;
  }

  get onAccount(): boolean {
    return this.chosen.onAccount && !!this.data.user.profile?.accountLimit;
  }

  get fee(): OrderLine | undefined {
    return this.quote?.lines.find(({ productId }) => !productId);
  }

  get hasProblems(): boolean {
    return this.cart.lines.some(({ productId }) => this.quote?.problems[productId]);
  }

  $onInit(): void {
    const { cart, chosen, data, $scope } = this;
    $scope.$watchCollection(
      () => chosen,
      () => this.choices.keep(),
    );
    $scope.$watch(
      () => cart.lines,
      () =>
        data.products.show(
          cart.lines.map(({ productId }) => productId),
          $scope,
        ),
    );
    $scope.$watch(
      () => data.user.profile,
      (profile) => {
        chosen.address ||= profile?.address ?? '';
        chosen.phone ||= profile?.phone ?? '';
      },
    );
    const tables = [data.products, data.taxes, data.promotions];
    $scope.$watchGroup(
      [
        () => cart.lines,
        () => chosen.coupon,
        () => this.shop,
        () => this.delivered,
        () => data.user.profile,
        ...tables.map((table) => () => table.revision),
      ],
      () => void this.price(),
    );
  }

  async price(): Promise<void> {
    const asked = ++this.asked;
    if (!this.shop || this.cart.lines.length === 0) return;
    this.pricing = true;
    const body = {
      shopId: this.shop.id,
      lines: this.lines(),
      coupon: this.chosen.coupon || undefined,
      delivered: this.delivered,
    };
    try {
      const quote = await this.api.send<Quote>('POST', 'cart/quote', body, QUIET);
      if (asked === this.asked) [this.quote, this.failure, this.pricing] = [quote, '', false];
    } catch (error) {
      if (asked === this.asked) [this.quote, this.failure] = [undefined, this.i18n.errorText(error)];
    }
  }

  async order(): Promise<void> {
    this.addressMissing = this.delivered && !this.chosen.address;
    if (this.addressMissing) return;
    [this.busy, this.refusal] = [true, ''];
    try {
      const { id } = await this.api.send<Order>('POST', 'orders', this.body(), QUIET);
      this.cart.clear();
      this.choices.clear();
      this.ui.loadState(`orders/${id}`, {});
    } catch (error) {
      this.refusal = this.i18n.errorText(error);
      await this.price();
    }
    this.busy = false;
  }

  private lines(): object[] {
    return this.cart.lines.map(({ productId, quantity }) => ({ productId, quantity }));
  }

  private body(): object {
    const { coupon, address, phone, note } = this.chosen;
    return {
      id: this.cart.orderId,
      type: 'sale',
      channel: 'web',
      shopId: this.shopId,
      lines: this.lines(),
      coupons: this.quote?.coupon === 'applied' ? [coupon] : undefined,
      delivery: this.delivered ? { address, phone } : undefined,
      onAccount: this.onAccount || undefined,
      note: note || undefined,
      language: this.i18n.t('receipt.language'),
      expectedTotal: this.quote?.total,
    };
  }
}

export const cart: IComponentOptions = { template, controller: CartController, bindings: { workspace: '<' } };

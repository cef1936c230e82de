import type { IRootScopeService } from 'angular';
import { businessDay } from '../../../../../domain/calendar/business-day';
import { addQuantities } from '../../../../../domain/money/quantity';
import { priceSale, type WantedLine } from '../../../../../domain/orders/sale-lines';
import { runningFor } from '../../../../../domain/promotions/promote';
import type { Promotion } from '../../../../../domain/promotions/promotion.schema';
import { fullName } from '../../../../../domain/stock/product';
import { tillErrors } from '../../../../../domain/till/errors';
import type { ModelContext } from '../../../../services/models/record-model';
import type { Station } from '../../../../services/station/station.service';
import { type Basket, type BasketEntry, emptyBasket, sellable, withLine } from './basket';
import { keepBasket, keepBasketSoon, keptBasket } from './kept-basket';

/** The basket and its price. Every change goes through `change`, so what is kept can always be priced. */
export class Sale {
  static $inject = ['modelContext', 'station', '$rootScope'];

  basket: Basket;
  priced = priceSale([], { pricesIncludeTax: false, taxes: [] });
  /** The key of the line that the keys act on. */
  selected?: string;
  /** Takes back the latest removal. */
  undo?: () => void;
  private userId?: string;

  constructor(
    private readonly context: ModelContext,
    private readonly station: Station,
    $rootScope: IRootScopeService,
  ) {
    this.userId = context.data.user.profile?.id;
    this.basket = keptBasket(this.userId);
    $rootScope.$on('mngr:user', () => {
      const userId = context.data.user.profile?.id;
      if (userId === this.userId) return;
      this.userId = userId;
      this.start();
    });
  }

  get entry(): BasketEntry | undefined {
    const { entries } = this.basket;
    return entries.find(({ key }) => key === this.selected) ?? entries.at(-1);
  }

  /** Whether the selected line goes up and down by ones. */
  get counted(): boolean {
    return this.entry?.product.unit === 'each' && this.entry.amount === undefined;
  }

  /** Throws, and changes nothing, when the result cannot be priced. */
  change(patch: Partial<Basket>, keep = keepBasket): void {
    const basket = { ...this.basket, ...patch };
    this.priced = priceSale(basket.entries, {
      pricesIncludeTax: this.station.shop?.pricesIncludeTax ?? false,
      taxes: this.context.data.taxes.array,
      discount: basket.discount,
      promotions: this.promotionsFor(basket),
    });
    this.basket = basket;
    keep(this.userId, basket);
  }

  start(contents: Partial<Basket> = {}): void {
    [this.basket, this.undo] = [emptyBasket(), undefined];
    this.shrink(contents);
  }

  /** Follows the catalogue. */
  reprice(): void {
    const entries = this.basket.entries.map((entry) => {
      const present = this.context.data.products.get(entry.product.id);
      return present && (present.price ?? entry.price) !== undefined
        ? { ...entry, product: sellable(present) }
        : entry;
    });
    this.shrink({ entries });
  }

  add(line: WantedLine): void {
    const [entries, entry] = withLine(this.basket.entries, line);
    this.change({ entries }, keepBasketSoon);
    this.selected = entry.key;
  }

  edit(entry: BasketEntry): void {
    this.change({ entries: this.replacing(entry) });
  }

  step(by: number): void {
    const { entry } = this;
    if (!entry || !this.counted) return;
    const quantity = addQuantities(entry.quantity, by);
    if (quantity > 0) this.shrink({ entries: this.replacing({ ...entry, quantity }) });
    else this.remove(entry);
  }

  select(by: number): void {
    const { entries } = this.basket;
    const place = entries.findIndex(({ key }) => key === this.entry?.key) + by;
    this.selected = entries[Math.max(0, Math.min(entries.length - 1, place))]?.key;
  }

  remove(entry = this.entry): void {
    if (!entry) return;
    const place = this.basket.entries.findIndex(({ key }) => key === entry.key);
    this.shrink({ entries: this.basket.entries.toSpliced(place, 1) });
    this.offerUndo(this.context.i18n.t('till.removed', { name: fullName(entry.product) }), () => {
      this.change({ entries: this.basket.entries.toSpliced(place, 0, entry) });
      this.selected = entry.key;
    });
  }

  clear(): void {
    const before = this.basket;
    this.start();
    this.offerUndo(this.context.i18n.t('till.cleared'), () =>
      this.change({ ...before, entries: [...before.entries, ...this.basket.entries] }),
    );
  }

  addCoupon(typed: string): void {
    const code = typed.trim().toUpperCase();
    const coupons = [...new Set([...this.basket.coupons, code])];
    if (!this.promotionsFor({ ...this.basket, coupons }).some(({ coupon }) => coupon === code))
      throw tillErrors.unknown_coupon({ code }).at('code');
    this.change({ coupons });
  }

  removeCoupon(code: string): void {
    this.change({ coupons: this.basket.coupons.filter((each) => each !== code) });
  }

  private replacing(entry: BasketEntry): BasketEntry[] {
    return this.basket.entries.map((each) => (each.key === entry.key ? entry : each));
  }

  /** A change that must go through, even when a fixed discount no longer fits what is left. */
  private shrink(patch: Partial<Basket>): void {
    const { entries } = { ...this.basket, ...patch };
    const plain = entries.map((entry) =>
      entry.discount && 'amount' in entry.discount ? { ...entry, discount: undefined } : entry,
    );
    for (const dropped of [{}, { discount: undefined }, { discount: undefined, entries: plain }]) {
      try {
        this.change({ ...patch, ...dropped });
        if ('discount' in dropped)
          this.context.ui.alert(this.context.i18n.t('till.discountDropped'), 'warning');
        return;
      } catch (error) {
        if ('entries' in dropped) this.context.ui.alert(this.context.i18n.errorText(error), 'error');
      }
    }
  }

  private offerUndo(text: string, restore: () => void): void {
    const { id } = this.basket;
    let undone = false;
    this.undo = () => {
      if (undone || this.basket.id !== id || this.basket.orderId) return;
      [undone, this.undo] = [true, undefined];
      restore();
    };
    this.context.ui.alert(text, 'info', this.undo);
  }

  private promotionsFor({ coupons, customer }: Basket): Promotion[] {
    const { shop } = this.station;
    if (!shop) return [];
    const day = businessDay(Date.now(), shop.timezone);
    return runningFor(this.context.data.promotions.array, {
      day,
      shopId: shop.id,
      coupons,
      group: customer?.group,
    });
  }
}

import { holds } from '../../../../../domain/access/roles';
import { minus, type Money, ZERO } from '../../../../../domain/money/money';
import { amountDue, type Order } from '../../../../../domain/orders/order';
import type { SaleInput, TenderInput } from '../../../../../domain/orders/order-input';
import { exceedsDiscountLimit } from '../../../../../domain/orders/sale-lines';
import { fullName } from '../../../../../domain/stock/product';
import { newId } from '../../../../services/api/new-id';
import { path, QUIET } from '../../../../services/api/server';
import type { ModelContext } from '../../../../services/models/record-model';
import type { Station } from '../../../../services/station/station.service';
import { contentsOf } from '../sale/basket';
import type { Sale } from '../sale/sale.service';

const quiet = true;

/** Takes a bill to the server. A bill is the basket, an order that was waiting, or a deposit. */
export class Checkout {
  static $inject = ['modelContext', 'station', 'tillSale'];

  /** `basket.orderId`, as last heard of. */
  order?: Order;
  /** The receipts on show. */
  done?: Order[];
  paying = false;
  busy = false;
  /** A manager's, for one exchange past the discount limit. */
  private pass?: string;
  /** The feed can tell of a payment before its own reply does. */
  private busyPaying = false;

  constructor(
    private readonly context: ModelContext,
    private readonly station: Station,
    private readonly sale: Sale,
  ) {}

  get billId(): string {
    const { deposit, orderId, id } = this.sale.basket;
    return deposit?.id ?? orderId ?? id;
  }

  /** Negative when an exchange leaves money to give back. */
  get due(): Money {
    const { deposit, orderId, exchange } = this.sale.basket;
    if (deposit) return deposit.amount;
    if (orderId && this.order) return amountDue(this.order);
    return minus(this.sale.priced.total, exchange?.value ?? ZERO);
  }

  get open(): boolean {
    return this.paying || this.sale.basket.deposit !== undefined;
  }

  get tenders(): TenderInput[] {
    const { payment } = this.sale.basket;
    return payment?.billId === this.billId ? payment.tenders : [];
  }

  setTenders(tenders: TenderInput[], sent = this.sale.basket.payment?.sent): void {
    this.sale.change({ payment: { billId: this.billId, tenders, sent } });
  }

  async charge(): Promise<void> {
    const { sale, station } = this;
    if (this.busy || sale.basket.entries.length === 0 || !station.shop) return;
    sale.reprice();
    if (this.pointsOutGone()) return;
    const overLimit = exceedsDiscountLimit(
      { lines: sale.priced.lines, discount: sale.basket.discount },
      station.shop.discountLimit,
    );
    // With no server the sale goes ahead, and is flagged for review when it arrives.
    if (!overLimit || !station.online || holds(station.cashier, 'manager')) return void (this.paying = true);
    if (sale.basket.exchange) {
      this.pass = (await this.askManager())?.pass;
      return void (this.paying = this.pass !== undefined);
    }
    await this.telling(async () => this.waitOn(await station.send<Order>('orders', this.saleInput([]))));
  }

  async approveByPin(): Promise<void> {
    const { order } = this;
    const manager = await this.askManager();
    if (!order || !manager) return;
    await this.telling(async () =>
      this.heard(
        await this.station.send<Order>(
          path`orders/${order.id}/approve`,
          { revision: order.revision },
          { pass: manager.pass },
        ),
      ),
    );
  }

  collect(orderId: string): void {
    [this.order, this.paying] = [undefined, false];
    this.sale.change({ orderId });
  }

  heard(order: Order | undefined): void {
    if (!order || order.id !== this.sale.basket.orderId || this.busyPaying) return;
    if (order.status === 'completed' && order.id === this.sale.basket.id) return this.finish([order]);
    this.order = order;
    const ownApproved = order.status === 'approved' && order.id === this.sale.basket.id;
    this.paying = ownApproved || (this.paying && order.status === 'approved');
  }

  /** Back to the basket. A sale of its own that was waiting is cancelled, since it may now be changed. */
  async leave(): Promise<void> {
    const { id, orderId, deposit } = this.sale.basket;
    if (this.busy || (this.sale.basket.payment?.sent && (await this.recover()))) return;
    const { tenders } = this;
    if (orderId === id && !deposit) {
      const isOpen = !this.order || ['pending', 'approved'].includes(this.order.status);
      if (isOpen) await this.telling(() => this.station.send(path`orders/${id}/cancel`, {}));
      const next = newId();
      this.sale.change({ id: next, payment: { billId: next, tenders } });
    }
    [this.paying, this.order, this.pass] = [false, undefined, undefined];
    this.sale.change({ orderId: undefined, deposit: undefined });
  }

  /** Rejects with what to tell the cashier, and leaves the bill as it was. */
  async pay(tenders: TenderInput[]): Promise<void> {
    this.busy = this.busyPaying = true;
    try {
      if (await this.recover()) return;
      this.setTenders(this.tenders, true);
      const orders = await this.send(tenders);
      const [order] = orders;
      if (order?.type !== 'sale' || order.status === 'completed') return this.finish(orders);
      // The server's price or limit was not the one on screen.
      this.setTenders(order.status === 'pending' ? tenders : [], false);
      this.busyPaying = false;
      this.waitOn(order);
    } finally {
      this.busy = this.busyPaying = false;
    }
  }

  /** Finds a bill that was booked although its reply never came. */
  async recover(): Promise<boolean> {
    const { billId } = this;
    const { payment } = this.sale.basket;
    if (!payment?.sent || payment.billId !== billId || !this.station.online) return false;
    const order = await this.context.api.get<Order>(path`orders/${billId}`, {}, QUIET).catch(() => undefined);
    if (order?.status !== 'completed' || billId !== this.billId) return false;
    this.finish([order]);
    return true;
  }

  private async send(payments: TenderInput[]): Promise<Order[]> {
    const { station } = this;
    const { deposit, orderId, exchange, customer } = this.sale.basket;
    const terms = station.terms();
    if (deposit) {
      const body = { type: 'deposit', ...deposit, ...terms, customerId: customer?.id, payments };
      return [await station.send<Order>('orders', body, { quiet })];
    }
    if (orderId) {
      const body = { id: newId(), payments, shiftId: terms.shiftId, lastReceipt: terms.lastReceipt };
      return [await station.send<Order>(path`orders/${orderId}/checkout`, body, { quiet })];
    }
    if (!exchange) return [await station.sell(this.saleInput(payments), this.sale.priced)];
    const body = { return: { ...exchange.input, ...terms }, sale: this.saleInput(payments) };
    return (
      await station.send<{ items: Order[] }>('exchanges', body, { quiet, pass: this.pass })
    ).items.toReversed();
  }

  /** A product can be deleted, or lost in a restore, while it lies in the basket. The server would refuse the sale. */
  private pointsOutGone(): boolean {
    const { data, ui, i18n } = this.context;
    if (!data.connected || data.products.status !== 'ready') return false;
    const gone = this.sale.basket.entries.find(({ product }) => !data.products.get(product.id));
    if (!gone) return false;
    this.sale.selected = gone.key;
    ui.alert(i18n.t('till.noLongerSold', { name: fullName(gone.product) }), 'error');
    return true;
  }

  private saleInput(payments: TenderInput[]): SaleInput {
    const { basket } = this.sale;
    return { id: basket.id, type: 'sale', ...this.station.terms(), ...contentsOf(basket), payments };
  }

  private waitOn(order: Order): void {
    this.sale.change({ orderId: order.id });
    this.heard(order);
  }

  private finish(orders: Order[]): void {
    if (this.billId === this.sale.basket.id) this.sale.start();
    else
      this.sale.change({
        deposit: undefined,
        orderId: undefined,
        payment: undefined,
        ...(this.sale.basket.entries.length === 0 && { customer: undefined }),
      });
    [this.done, this.paying, this.order, this.pass] = [orders, false, undefined, undefined];
  }

  private askManager(): ReturnType<Station['askPin']> {
    return this.station.askPin({ role: 'manager', title: this.context.i18n.t('till.approveDiscount') });
  }

  /** The interceptor tells of a failure. */
  private async telling(work: () => Promise<unknown>): Promise<void> {
    this.busy = true;
    await work().catch(() => undefined);
    this.busy = false;
  }
}

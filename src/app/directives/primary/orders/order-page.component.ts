import type { IComponentOptions } from 'angular';
import { mayChange } from '../../../../domain/access/writing';
import { linesDue, nextStepOf } from '../../../../domain/orders/next-step';
import { amountDue, hasMoved, mayCancel, type Order, type OrderLine } from '../../../../domain/orders/order';
import { isOpen } from '../../../../domain/orders/states';
import { LINE_COLUMNS } from '../../../models/order-fields';
import { path } from '../../../services/api/server';
import type { Models } from '../../../services/models/models';
import type { ItemModel, ModelContext, TableModel } from '../../../services/models/record-model';
import type { Session } from '../../../services/ui/session.service';
import { type OrderPart, orderPartOf } from './order-part';
import template from './order-page.html?raw';

const LINES: TableModel<OrderLine> = {
  name: 'order-lines',
  label: 'order.lines',
  plain: true,
  columns: LINE_COLUMNS,
  empty: { icon: 'receipt', title: 'orders.none' },
};

class OrderPageController {
  static $inject = ['models', 'session', 'modelContext'];

  order?: Order;
  paying = false;
  part?: OrderPart;
  lines = LINES;
  readonly model?: ItemModel;

  constructor(
    readonly models: Models,
    readonly session: Session,
    private readonly context: ModelContext,
  ) {
    this.model = models.orders?.item;
  }

  /** The name by which a part's component is handed the order. */
  get record(): Order | undefined {
    return this.order;
  }

  $onChanges(): void {
    if (this.part || !this.order) return;
    this.part = orderPartOf(this.order.type);
    if (!this.part) return;
    this.lines = {
      ...LINES,
      name: `${this.part.type}-lines`,
      columns: this.part.columns.filter(({ kind }) => kind !== 'money' || this.showsMoney),
    };
  }

  /** An employee gets a supplier order without its figures. */
  get showsMoney(): boolean {
    return this.order?.total !== undefined;
  }

  get due(): number {
    return this.order?.status === 'approved' && this.showsMoney ? amountDue(this.order) : 0;
  }

  get nextStep(): string {
    return this.order ? `order.next.${nextStepOf(this.order)}` : '';
  }

  /** The fulfilment balance, where goods are on their way. */
  get linesDue(): number {
    return this.order?.status === 'approved' ? linesDue(this.order) : 0;
  }

  get promoted(): OrderLine[] {
    return this.order?.lines.filter(({ promotion }) => promotion) ?? [];
  }

  get mayRingUp(): boolean {
    return this.order?.status === 'approved' && this.order.type === 'sale' && this.session.may('employee');
  }

  get mayPay(): boolean {
    return this.due > 0 && this.order?.type !== 'sale' && !this.part?.unpriced && this.session.may('manager');
  }

  get mayEdit(): boolean {
    const { order } = this;
    return (
      order?.type === 'expense' &&
      isOpen(order) &&
      !hasMoved(order) &&
      mayChange(this.session.profile ?? undefined, 'orders', order)
    );
  }

  get mayCancel(): boolean {
    return this.order !== undefined && mayCancel(this.session.profile, this.order);
  }

  get maySubmit(): boolean {
    return (
      this.order?.status === 'draft' && mayChange(this.session.profile ?? undefined, 'orders', this.order)
    );
  }

  /** An order within the limits is approved as it is made, which must not read as its maker's own decision. */
  stepLabel(step: Order['history'][number]): string {
    const history = this.order?.history ?? [];
    const previous = history[history.indexOf(step) - 1];
    const byItself = step.event === 'approved' && previous?.event !== 'pending' && previous?.at === step.at;
    return `order.step.${byItself ? 'cleared' : step.event}`;
  }

  /** The product opens beside the order. */
  openProduct({ productId }: { productId?: string }): void {
    if (productId)
      this.context.ui.setWorkspace('right', this.session.may('employee') ? 'stock' : 'shop', [productId]);
  }

  async cancel({ id, number }: Order): Promise<void> {
    const { api, ui, i18n } = this.context;
    const question = {
      title: i18n.t('order.cancel.question', { number }),
      text: i18n.t('order.cancel.text'),
      action: i18n.t('order.cancel'),
    };
    if (await ui.confirm(question)) await api.send('POST', path`orders/${id}/cancel`);
  }

  async submit({ id }: Order): Promise<void> {
    await this.context.api.send('POST', path`orders/${id}/submit`);
  }
}

export const orderPage: IComponentOptions = {
  template,
  controller: OrderPageController,
  bindings: { order: '<', status: '<', workspace: '<' },
};

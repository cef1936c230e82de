import type { IComponentOptions, IScope } from 'angular';
import { amountDue, type Order } from '../../../../domain/orders/order';
import { type Stage, stageOf } from '../../../../domain/web-orders/progress';
import { path } from '../../../services/api/server';
import type { Followed } from '../../../services/data/type-data';
import type { ModelContext } from '../../../services/models/record-model';
import type { Session } from '../../../services/ui/session.service';
import type { WorkspaceName } from '../../../services/ui/workspace-path';
import template from './picking.html?raw';

const COLUMNS: Record<string, (Stage | undefined)[]> = {
  placed: ['placed'],
  accepted: ['accepted'],
  ready: ['ready', 'onItsWay'],
};

/** The live queue of web orders, oldest first; with an `id`, that order's pick list. */
class PickingController {
  static $inject = ['modelContext', 'session', '$scope'];

  id?: string;
  workspace: WorkspaceName = 'main';
  followed?: Followed<Order>;
  columns: { name: string; orders: Order[] }[] = [];

  constructor(
    readonly context: ModelContext,
    readonly session: Session,
    private readonly $scope: IScope,
  ) {}

  $onInit(): void {
    const { data, ui, i18n } = this.context;
    const { orders } = data;
    if (this.id) this.followed = orders.follow(this.id, this.$scope);
    this.$scope.$watch(
      () => this.followed?.record?.number,
      (number) => number && ui.setTitle(this.workspace, i18n.t('till.order', { number })),
    );
    this.$scope.$watch(
      () => orders.revision,
      () => {
        this.columns = Object.entries(COLUMNS).map(([name, stages]) => ({
          name,
          orders: orders.array.filter((order) => stages.includes(stageOf(order))),
        }));
      },
    );
  }

  async handOverOnAccount(order: Order): Promise<void> {
    const { api, ui, i18n } = this.context;
    const [amount, number] = [amountDue(order), order.number];
    const text = i18n.t('picking.onAccount.text', {
      amount: i18n.money(amount),
      name: order.party?.name ?? '',
    });
    const action = i18n.t('picking.onAccount');
    if (!(await ui.confirm({ title: i18n.t('till.order', { number }), text, action, harmless: true })))
      return;
    await api.send('POST', path`orders/${order.id}/payments`, { id: api.newId(), method: 'account', amount });
    ui.alert(i18n.t('picking.handedOver', { number }));
  }
}

export const picking: IComponentOptions = {
  template,
  controller: PickingController,
  bindings: { id: '<', workspace: '<' },
};

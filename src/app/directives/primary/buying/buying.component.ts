import type { IComponentOptions, IScope } from 'angular';
import { mayCreate } from '../../../../domain/access/writing';
import { businessDay } from '../../../../domain/calendar/business-day';
import { linesDue } from '../../../../domain/orders/next-step';
import type { Order } from '../../../../domain/orders/order';
import { OPEN_STATUSES } from '../../../../domain/orders/states';
import type { Filter } from '../../../../domain/records/list-query';
import { orderFields as field } from '../../../models/order-fields';
import { defaultShop } from '../../../services/data/default-shop';
import type { Followed } from '../../../services/data/type-data';
import type { FieldText } from '../../../services/models/field-text';
import type { ModelContext, TableModel } from '../../../services/models/record-model';
import type { WorkspaceName } from '../../../services/ui/workspace-path';
import template from './buying.html?raw';

const isLate = (order: Order, today: string): boolean =>
  order.status === 'approved' && (order.expectedOn ?? today) < today && linesDue(order) > 0;

const tableOn = (today: string): TableModel<Order> => ({
  name: 'supplier-orders',
  label: 'buying.title',
  type: 'orders',
  link: 'orders/:id',
  sort: '-number',
  columns: [
    { name: 'number', label: 'order.number', by: 'number', value: ({ number }) => `#${number}` },
    { ...field.party, label: 'product.supplier' },
    { ...field.shop, hidden: true },
    {
      name: 'expectedOn',
      label: 'buying.expectedOn',
      kind: 'date',
      suffix: (order, i18n) => (isLate(order, today) ? i18n.t('buying.late') : undefined),
    },
    { name: 'dueOn', label: 'buying.dueOn', kind: 'date', role: 'manager' },
    field.status,
    { ...field.total, role: 'manager' },
  ],
  empty: {
    icon: 'truck',
    title: 'buying.none',
    text: 'buying.none.text',
    next: { label: 'buying.new', path: 'buying/new' },
  },
});

const ALL: Filter[] = [{ field: 'type', op: '=', value: 'supplier' }];
const OPEN: Filter[] = [...ALL, { field: 'status', op: 'in', value: OPEN_STATUSES }];

/** `buying` and `buying/all` list supplier orders, `buying/new` starts one, `buying/:id` edits one, and `buying/:id/clone` copies it. */
class BuyingController {
  static $inject = ['modelContext', '$scope', 'fieldText'];

  id?: string;
  action?: string;
  workspace: WorkspaceName = 'main';
  edited?: Followed<Order>;
  outcome?: { drafted: number; withoutSupplier: number };
  listed?: Filter[];
  readonly table: TableModel<Order>;
  readonly mayAddSupplier: boolean;

  constructor(
    readonly context: ModelContext,
    private readonly $scope: IScope,
    { timezone }: FieldText,
  ) {
    this.table = tableOn(businessDay(Date.now(), timezone));
    this.mayAddSupplier = mayCreate(context.data.user.profile, 'suppliers');
  }

  $onInit(): void {
    if (!this.id || this.id === 'all') this.listed = this.id ? ALL : OPEN;
    else if (this.id !== 'new') this.edited = this.context.data.orders.follow(this.id, this.$scope);
    if (this.edited && !this.action)
      this.context.ui.setTitle(this.workspace, this.context.i18n.t('buying.edit'));
  }

  async draft(): Promise<void> {
    const { api, data } = this.context;
    await data.shops.loaded();
    const { items, withoutSupplier } = await api.send<{ items: Order[]; withoutSupplier: number }>(
      'POST',
      'buying/drafts',
      { shopId: defaultShop(data)?.id },
    );
    this.outcome = { drafted: items.length, withoutSupplier };
  }
}

export const buying: IComponentOptions = {
  template,
  controller: BuyingController,
  bindings: { id: '<', action: '<', workspace: '<' },
};

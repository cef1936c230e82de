import type { IComponentOptions, IScope } from 'angular';
import { mayCreate } from '../../../../domain/access/writing';
import type { Order } from '../../../../domain/orders/order';
import { isInTransit } from '../../../../domain/transfers/transfer';
import { orderFields as field } from '../../../models/order-fields';
import type { Data } from '../../../services/data/data.service';
import type { Followed } from '../../../services/data/type-data';
import type { TableModel } from '../../../services/models/record-model';
import template from './transfer.html?raw';

const TABLE: TableModel<Order> = {
  name: 'transfers',
  label: 'transfer.title',
  type: 'orders',
  link: 'orders/:id',
  sort: '-number',
  plain: true,
  columns: [
    { name: 'number', label: 'order.number', by: 'number', value: ({ number }) => `#${number}` },
    field.soldAt,
    { ...field.shop, label: 'transfer.from' },
    { ...field.shop, name: 'toShopId', label: 'transfer.to' },
    {
      ...field.status,
      by: 'status',
      value: (order) => (isInTransit(order) ? 'sent' : order.status),
      choices: [...field.status.choices, { value: 'sent', label: 'transfer.inTransit', tone: 'info' }],
    },
  ],
  empty: {
    icon: 'truck-arrow-right',
    title: 'transfer.none',
    text: 'transfer.none.text',
    next: { label: 'transfer.new', path: 'transfer/new' },
  },
};

/** `transfer` lists them, `transfer/new` starts one, and `transfer/:id` edits one. */
class TransferController {
  static $inject = ['data', '$scope'];

  id?: string;
  edited?: Followed<Order>;
  readonly table = TABLE;
  readonly where = [{ field: 'type', op: '=', value: 'transfer' }];

  constructor(
    readonly data: Data,
    private readonly $scope: IScope,
  ) {}

  get mayAddShop(): boolean {
    return mayCreate(this.data.user.profile, 'shops');
  }

  $onInit(): void {
    if (this.id && this.id !== 'new') this.edited = this.data.orders.follow(this.id, this.$scope);
  }
}

export const transfer: IComponentOptions = {
  template,
  controller: TransferController,
  bindings: { id: '<', workspace: '<' },
};

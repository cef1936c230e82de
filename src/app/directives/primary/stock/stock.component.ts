import type { IComponentOptions, IScope } from 'angular';
import { mayCreate } from '../../../../domain/access/writing';
import type { Product } from '../../../../domain/stock/product.schema';
import type { Data } from '../../../services/data/data.service';
import type { Followed } from '../../../services/data/type-data';
import { isStockTab } from './catalogue.component';
import template from './stock.html?raw';

/** `stock`, its tabs such as `stock/low`, `stock/new`, `stock/:id`, `stock/:id/clone` and `stock/:id/adjust`. */
class StockController {
  static $inject = ['data', '$scope'];

  id?: string;
  action?: string;
  product?: Followed<Product>;

  constructor(
    private readonly data: Data,
    private readonly $scope: IScope,
  ) {}

  get screen(): string {
    const mayAdd = mayCreate(this.data.user.profile, 'products');
    if (!this.product) return this.id === 'new' && mayAdd ? 'new' : 'catalogue';
    if (this.product.record && this.action === 'adjust') return 'adjust';
    return this.product.record && this.action === 'clone' && mayAdd ? 'new' : 'product';
  }

  $onInit(): void {
    if (this.id && this.id !== 'new' && !isStockTab(this.id))
      this.product = this.data.products.follow(this.id, this.$scope);
  }
}

export const stock: IComponentOptions = {
  template,
  controller: StockController,
  bindings: { id: '<', action: '<', workspace: '<' },
};

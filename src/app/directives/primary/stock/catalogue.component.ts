import type { IComponentOptions } from 'angular';
import { mayCreate } from '../../../../domain/access/writing';
import type { Filter } from '../../../../domain/records/list-query';
import type { Product } from '../../../../domain/stock/product.schema';
import products from '../../../models/products.model';
import type { Data } from '../../../services/data/data.service';
import type { Action, TableModel } from '../../../services/models/record-model';
import template from './catalogue.html?raw';

/** Each tab but All: its states, and the icon for when it is empty. Its name is its path and its label. */
const TABS = new Map([
  ['low', { states: ['low'], icon: 'circle-check' }],
  ['out', { states: ['out', 'negative'], icon: 'circle-check' }],
  ['archived', { states: ['archived'], icon: 'box-archive' }],
]);

export const isStockTab = (name: string): boolean => TABS.has(name);

class CatalogueController {
  static $inject = ['data'];

  shown = '';
  tab = '';
  readonly tabs = [...TABS.keys()];
  readonly mayAdd: boolean;
  model: TableModel<Product> = products.table;
  where: Filter[] = [{ field: 'archived', op: '=', value: false }];
  editing?: { products: Product[]; end: (applied: boolean) => void };

  constructor(data: Data) {
    this.mayAdd = mayCreate(data.user.profile, 'products');
  }

  $onInit(): void {
    const edit: Action<Product[]> = {
      label: 'stock.bulk.edit',
      icon: 'pen',
      role: 'manager',
      run: (chosen) => new Promise<boolean>((end) => (this.editing = { products: chosen, end })),
    };
    this.model = { ...this.model, bulk: [edit, ...(this.model.bulk ?? [])] };
    const tab = TABS.get(this.shown);
    if (!tab) return;
    this.tab = this.shown;
    this.where = [{ field: 'state', op: 'in', value: tab.states }];
    this.model.empty = { icon: tab.icon, title: `stock.tab.${this.tab}.none` };
  }

  endEdit(applied: boolean): void {
    this.editing?.end(applied);
    this.editing = undefined;
  }
}

export const stockCatalogue: IComponentOptions = {
  template,
  controller: CatalogueController,
  bindings: { shown: '<', workspace: '<' },
};

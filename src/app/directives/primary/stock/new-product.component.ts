import type { IComponentOptions } from 'angular';
import { only } from '../../../../domain/records/record';
import { fullName } from '../../../../domain/stock/product';
import { type Product, productSchema } from '../../../../domain/stock/product.schema';
import type { Models } from '../../../services/models/models';
import type { ModelContext } from '../../../services/models/record-model';
import type { WorkspaceName } from '../../../services/ui/workspace-path';
import template from './new-product.html?raw';

/** A code belongs to one product, so a clone starts with none. */
export const CLONED = Object.keys(productSchema.omit({ sku: true, barcodes: true, archived: true }).shape);

class NewProductController {
  static $inject = ['models', 'modelContext'];

  original?: Product;
  workspace: WorkspaceName = 'main';
  initial?: object;

  constructor(
    readonly models: Models,
    private readonly context: ModelContext,
  ) {}

  $onInit(): void {
    const { ui, i18n } = this.context;
    this.initial = this.original && only(this.original, CLONED);
    ui.setTitle(this.workspace, i18n.t('stock.new'));
  }

  saved(product: Product): void {
    const { ui, i18n } = this.context;
    ui.alert(i18n.t('views.added', { name: fullName(product) }));
    ui.setWorkspace(this.workspace, 'stock', { id: product.id });
  }

  cancel(): void {
    const { ui } = this.context;
    if (this.workspace === 'main') ui.setWorkspace('main', 'stock', { id: this.original?.id });
    else ui.close(this.workspace);
  }
}

export const stockNewProduct: IComponentOptions = {
  template,
  controller: NewProductController,
  bindings: { original: '<', workspace: '<' },
};

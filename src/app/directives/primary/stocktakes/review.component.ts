import type { IComponentOptions } from 'angular';
import type { Difference, Review } from '../../../../domain/stocktakes/count';
import type { Stocktake } from '../../../../domain/stocktakes/stocktake.schema';
import { path, QUIET } from '../../../services/api/server';
import type { ModelContext, TableModel } from '../../../services/models/record-model';
import { askQuantity, type QuantityQuestion } from './quantity-form';
import template from './review.html?raw';

const tableOf = (id: string): TableModel<Difference> => ({
  name: 'stocktake-review',
  label: 'stocktakes.review',
  path: path`stocktakes/${id}/review`,
  plain: true,
  columns: [
    { name: 'name', label: 'order.item' },
    { name: 'expected', label: 'stocktakes.expected', kind: 'quantity' },
    { name: 'counted', label: 'stocktakes.counted', kind: 'quantity', blank: 'stocktakes.show.uncounted' },
    { name: 'difference', label: 'stocktakes.difference', kind: 'quantity' },
    { name: 'value', label: 'stocktakes.value', kind: 'money' },
  ],
  empty: { icon: 'circle-check', title: 'stocktakes.nothingHere' },
});

class ReviewController {
  static $inject = ['modelContext'];

  stocktake!: Stocktake;
  table?: TableModel<Difference>;
  summary?: Review['summary'];
  show = 'differing';
  uncounted?: 'keep' | 'zero';
  asking?: QuantityQuestion;
  /** Rises when the table must ask again. */
  edition = 0;
  private status?: Stocktake['status'];

  constructor(private readonly context: ModelContext) {}

  $onChanges(): void {
    if (this.status === this.stocktake.status) return;
    this.status = this.stocktake.status;
    this.table ??= tableOf(this.stocktake.id);
    if (this.status !== 'posting') void this.refresh();
  }

  async refresh(): Promise<void> {
    this.edition += 1;
    this.summary = (
      await this.context.api.get<Review>(path`stocktakes/${this.stocktake.id}/review`, { limit: 0 })
    ).summary;
  }

  recount({ id: productId, name }: Difference): void {
    const { api, ui } = this.context;
    if (this.status !== 'open') return void ui.setWorkspace('right', 'stock', [productId]);
    const save = async (quantity: number): Promise<void> => {
      const count = { id: api.newId(), productId, quantity, replace: true };
      await api.send('POST', path`stocktakes/${this.stocktake.id}/counts`, count, QUIET);
      await this.refresh();
    };
    this.asking = askQuantity(name, save, { help: 'stocktakes.recount.help' });
  }

  /** Others may still be counting, so the question gives the figure as it is now. */
  async post(): Promise<void> {
    const { api, ui, i18n } = this.context;
    await this.refresh();
    if (!this.summary) return;
    if (this.summary.uncounted > 0 && !this.uncounted)
      return void ui.alert(i18n.t('stocktakes.choose'), 'warning');
    const { uncounted = 'keep' } = this;
    const value = i18n.money(this.summary.value + (uncounted === 'zero' ? this.summary.uncountedValue : 0));
    const question = {
      title: this.stocktake.name,
      text: i18n.t('stocktakes.post.text', { value }),
      action: i18n.t('stocktakes.post'),
      harmless: true,
    };
    if (await ui.confirm(question))
      await api.send('POST', path`stocktakes/${this.stocktake.id}/post`, { uncounted });
  }
}

export const stocktakeReview: IComponentOptions = {
  template,
  controller: ReviewController,
  bindings: { stocktake: '<' },
};

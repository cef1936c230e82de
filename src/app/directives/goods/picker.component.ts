import type { IComponentOptions, IScope } from 'angular';
import { fullName } from '../../../domain/stock/product';
import type { Product } from '../../../domain/stock/product.schema';
import type { ModelContext } from '../../services/models/record-model';
import { findByCode, findByWords } from '../primary/till/catalogue-index';
import template from './picker.html?raw';

const OFFERED = 6;

/** Finds one product by scanner or by search. */
class PickerController {
  static $inject = ['modelContext', '$scope'];

  onPick!: (picked: { product: Product; scanned: boolean }) => void;
  query = '';
  offers: Product[] = [];
  readonly fullName = fullName;

  constructor(
    private readonly context: ModelContext,
    private readonly $scope: IScope,
  ) {
    $scope.$watchGroup([() => context.data.products.revision, () => this.query], () => {
      this.offers = this.query ? findByWords(context.data.products, this.query, OFFERED) : [];
    });
  }

  async enter(event: KeyboardEvent): Promise<void> {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    const code = this.query;
    this.query = '';
    if (code) await this.find(code, { orWords: true });
  }

  async find(code: string, { orWords = false } = {}): Promise<void> {
    const { data, ui, i18n } = this.context;
    const { products } = data;
    await products.loaded();
    const product = findByCode(products, code);
    const matches = !product && orWords ? findByWords(products, code, OFFERED) : [];
    // "Lemon" typed in full is the lemon, though lemonade matches too.
    const named = matches.filter((each) => fullName(each).toLowerCase() === code.toLowerCase());
    const [match, another] = named.length > 0 ? named : matches;
    if (product) this.onPick({ product, scanned: true });
    else if (another) this.query ||= code;
    else if (match) this.pick(match);
    else ui.alert(i18n.t('goods.unknown', { code }), 'error');
    this.$scope.$applyAsync();
  }

  pick(product: Product): void {
    this.query = '';
    this.onPick({ product, scanned: false });
  }
}

export const goodsPicker: IComponentOptions = {
  template,
  controller: PickerController,
  bindings: { onPick: '&' },
};

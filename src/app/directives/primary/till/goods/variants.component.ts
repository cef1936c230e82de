import type { IComponentOptions } from 'angular';
import { fullName } from '../../../../../domain/stock/product';
import type { Product } from '../../../../../domain/stock/product.schema';
import type { I18n } from '../../../../services/i18n/i18n.service';
import type { Ringing } from './ringing.service';
import { shelfPrice } from './tiles';
import template from './variants.html?raw';

class VariantsController {
  static $inject = ['i18n', 'tillRinging'];

  heading!: string;

  constructor(
    private readonly i18n: I18n,
    readonly ringing: Ringing,
  ) {}

  /** The heading already gives the name that they share. */
  nameOf(product: Product): string {
    const options = product.options.map(({ value }) => value).join(' / ');
    return product.name === this.heading && options ? options : fullName(product);
  }

  priceOf(product: Product): string {
    return shelfPrice(product, this.i18n);
  }
}

export const tillVariants: IComponentOptions = {
  template,
  controller: VariantsController,
  bindings: { heading: '<', variants: '<', onClose: '&', onScan: '&' },
};

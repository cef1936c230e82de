import type { IComponentOptions } from 'angular';
import { addQuantities } from '../../../domain/money/quantity';
import { fullName, levelIn } from '../../../domain/stock/product';
import type { Product } from '../../../domain/stock/product.schema';
import type { Data } from '../../services/data/data.service';
import type { FieldModel } from '../../services/models/field-model';
import template from './lines.html?raw';

export interface GoodsLine {
  productId: string;
  name: string;
  quantity?: number;
}

/** Builds an order's lines, in the array that it is given. `fields` adds inputs to each, such as a price. Goods that are
 * `leaving` the shop get a warning past what it has. */
class LinesController {
  static $inject = ['data'];

  lines: GoodsLine[] = [];
  shopId = '';
  onChange?: () => void;
  readonly quantity: FieldModel = { name: 'quantity', label: 'order.quantity', kind: 'quantity' };

  constructor(private readonly data: Data) {}

  add(product: Product): void {
    const line = this.lines.find(({ productId }) => productId === product.id);
    if (line) line.quantity = addQuantities(line.quantity || 0, 1);
    else this.lines.push({ productId: product.id, name: fullName(product), quantity: 1 });
    this.onChange?.();
  }

  remove(index: number): void {
    this.lines.splice(index, 1);
    this.onChange?.();
  }

  onHand({ productId }: GoodsLine): number {
    const product = this.data.products.get(productId);
    return product ? levelIn(product, this.shopId).onHand : 0;
  }
}

export const goodsLines: IComponentOptions = {
  template,
  controller: LinesController,
  bindings: { lines: '<', shopId: '<', leaving: '<?', fields: '<?', problems: '<?', onChange: '&?' },
};

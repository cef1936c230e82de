import type { WantedLine } from '../../../../../domain/orders/sale-lines';
import {
  lineFromLabel,
  readScaleLabel,
  type ScaleLayout,
  USUAL_SCALE_LAYOUTS,
} from '../../../../../domain/till/scale-labels';
import { findByCode, type LiveProducts } from '../catalogue-index';

/** A line that may still lack its weight or its price. */
export type Rung = Omit<WantedLine, 'quantity'> & { quantity?: number };

/** Splits `3*apple` into its quantity and the rest. */
export function readEntry(text: string): { times?: number; rest: string } {
  const [, count, rest = ''] = /^\s*(\d{1,5}(?:[.,]\d{1,3})?)\s*\*(.*)$/.exec(text) ?? [];
  const times = Number(count?.replace(',', '.'));
  return times > 0 ? { times, rest: rest.trim() } : { rest: text.trim() };
}

/** A product's own code wins over reading it as a scale label. */
export function lineForCode(
  products: LiveProducts,
  code: string,
  layouts: readonly ScaleLayout[] = USUAL_SCALE_LAYOUTS,
): Rung | undefined {
  const product = findByCode(products, code);
  if (product) return { product };
  const label = readScaleLabel(code, layouts);
  const weighed = label && findByCode(products, label.item);
  return weighed && { product: weighed, ...lineFromLabel(label, weighed.price) };
}

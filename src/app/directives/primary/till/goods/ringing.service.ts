import type { Product } from '../../../../../domain/stock/product.schema';
import { fullName } from '../../../../../domain/stock/product';
import { isReceiptCode } from '../../../../../domain/till/receipt-code';
import type { FormModel, ModelContext } from '../../../../services/models/record-model';
import type { Station } from '../../../../services/station/station.service';
import { findByWords } from '../catalogue-index';
import { missingForm } from '../sale/forms';
import type { Sale } from '../sale/sale.service';
import { lineForCode, readEntry, type Rung } from './read-entry';
import { buzz } from './sounds';
import { shelfPrice } from './tiles';

type Dialog =
  | { kind: 'form'; heading: string; form: FormModel; takesCodes?: boolean }
  | { kind: 'variants'; heading: string; variants: Product[] }
  | { kind: 'return'; code?: string }
  | { kind: 'customer' | 'recall' | 'shift' | 'more' };

/** Turns what is scanned, typed or tapped into lines. */
export class Ringing {
  static $inject = ['modelContext', 'station', 'tillSale'];

  query = '';
  /** Codes that found nothing. They stay on show until dismissed, since the next scan comes at once. */
  unknown: string[] = [];
  dialog?: Dialog;
  /** Scans that came while the catalogue was loading or a question was open. */
  readonly queue: string[] = [];

  constructor(
    private readonly context: ModelContext,
    private readonly station: Station,
    private readonly sale: Sale,
  ) {}

  get ready(): boolean {
    return !this.dialog && this.context.data.products.status === 'ready';
  }

  lineFor(code: string): Rung | undefined {
    return lineForCode(this.context.data.products, code, this.station.shop?.scaleLayouts);
  }

  /** What is in the search box may be a quantity, the start of a scan that paused, or a forgotten search. */
  enter(scanned = ''): void {
    const whole = this.query + scanned;
    const { times, rest } = readEntry(whole);
    if (!rest) return;
    const standsAlone = scanned && this.query && !this.lineFor(rest) && this.lineFor(scanned);
    this.query = '';
    this.queue.push(standsAlone ? `${times ? `${times}*` : ''}${scanned}` : whole);
    this.drain();
  }

  drain(): void {
    while (this.ready && this.queue.length > 0) this.read(this.queue.shift() ?? '');
  }

  pick(product: Product): void {
    const { times } = readEntry(this.query);
    [this.query, this.dialog] = ['', undefined];
    this.ring({ product }, times);
  }

  private read(text: string): void {
    const { times, rest } = readEntry(text);
    const line = this.lineFor(rest);
    if (line) return this.ring(line, times);
    if (isReceiptCode(rest)) return void (this.dialog = { kind: 'return', code: rest });
    if (this.context.data.promotions.array.some(({ coupon }) => coupon === rest.toUpperCase()))
      return this.telling(() => this.sale.addCoupon(rest));
    // Part of a barcode must never sell whatever happens to contain it.
    const [match, another] = /^\d{6,}$/.test(rest) ? [] : findByWords(this.context.data.products, rest, 2);
    if (match && (another ?? /^\d+$/.test(rest))) this.query ||= text;
    else if (match) this.ring({ product: match }, times);
    else {
      this.unknown = [...new Set([...this.unknown, rest])].slice(-3);
      buzz();
    }
  }

  private ring(line: Rung, times: number | undefined): void {
    const { product } = line;
    const quantity = line.quantity ?? times ?? (product.unit === 'each' ? 1 : undefined);
    if (quantity === undefined || (line.price ?? product.price) === null) {
      const price = product.price === null ? product.unit : shelfPrice(product, this.context.i18n);
      const heading = product.unit === 'each' ? fullName(product) : `${fullName(product)} (${price})`;
      this.dialog = { kind: 'form', heading, form: missingForm(this.sale, { product, quantity }) };
      return;
    }
    // A label is one pack, so `3*` means three packs like it.
    const packs = line.quantity === undefined ? 1 : Math.min(100, Math.ceil(times ?? 1));
    for (let pack = 0; pack < packs; pack++) this.telling(() => this.sale.add({ ...line, quantity }));
  }

  private telling(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.context.ui.alert(this.context.i18n.errorText(error), 'error');
      buzz();
    }
  }
}

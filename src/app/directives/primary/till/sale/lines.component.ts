import type { IComponentOptions } from 'angular';
import type { ModelContext } from '../../../../services/models/record-model';
import type { BasketEntry } from './basket';
import { type LineText, lineText } from './line-text';
import template from './lines.html?raw';
import type { Sale } from './sale.service';

/** Only this many lines around the selected one are drawn, however long the basket is. */
const WINDOW = 30;

class LinesController {
  static $inject = ['modelContext', 'tillSale'];

  rows: (LineText & { entry: BasketEntry; current: boolean })[] = [];
  earlier = 0;
  later = 0;
  private drawnFrom: unknown[] = [];

  constructor(
    private readonly context: ModelContext,
    readonly sale: Sale,
  ) {}

  /** A `$watchGroup` would answer one pass of the digest later. */
  $doCheck(): void {
    const sources = [this.sale.priced, this.sale.selected, this.context.i18n.t('till.basket')];
    if (sources.every((source, place) => source === this.drawnFrom[place])) return;
    this.drawnFrom = sources;
    this.draw();
  }

  reveal(side: 'earlier' | 'later'): void {
    this.sale.selected =
      this.sale.basket.entries[side === 'earlier' ? this.earlier - 1 : this.earlier + WINDOW]?.key;
    this.earlier += side === 'earlier' ? -WINDOW : WINDOW;
  }

  private draw(): void {
    const {
      basket: { entries },
      priced,
      entry: selected,
    } = this.sale;
    const place = selected ? entries.indexOf(selected) : 0;
    this.earlier = Math.max(0, place - WINDOW + 1, Math.min(this.earlier, place, entries.length - WINDOW));
    this.later = Math.max(0, entries.length - this.earlier - WINDOW);
    this.rows = entries.slice(this.earlier, this.earlier + WINDOW).flatMap((entry, index) => {
      const line = priced.lines[this.earlier + index];
      return line ? { ...lineText(line, this.context.i18n), entry, current: entry === selected } : [];
    });
  }
}

export const tillLines: IComponentOptions = {
  template,
  controller: LinesController,
  bindings: { onEdit: '&' },
};

import type { IComponentOptions, IScope, ITimeoutService, IWindowService } from 'angular';
import type { Report, ReportRow } from '../../../../domain/reports/report';
import { QUIET } from '../../../services/api/server';
import type { FieldText } from '../../../services/models/field-text';
import type { ModelContext } from '../../../services/models/record-model';
import type { WorkspaceName } from '../../../services/ui/workspace-path';
import { actionText, type ChangeText, changeTexts } from './audit-wording';
import type { Drawing } from './drawing';
import template from './sheet.html?raw';
import { drawingOf } from './sheet-drawing';
import { EXPENSE, type Sheet, SHEETS } from './sheets';
import { pathOf, queryText, type View } from './view';
import { figureText, labelOr, rowName, trendText } from './wording';

const PAGE = 50;
const MOST_AT_ONCE = 5000;
const WORDS = ['code', 'account', 'by', 'action', 'name'];

interface ShownRow {
  name: string;
  cells: string[];
  look: Record<string, boolean>;
  behind?: string;
  changes?: ChangeText[];
}

/** Any report but Today: its totals, its chart and a page of its table. */
class SheetController {
  static $inject = ['modelContext', 'fieldText', '$scope', '$timeout', '$window'];

  report = '';
  view: View = { from: '', to: '' };
  workspace: WorkspaceName = 'main';
  kind = '';
  columns: { field: string; isFigure: boolean }[] = [];
  sheet?: Sheet;
  page?: Report;
  rows: ShownRow[] = [];
  drawing?: Drawing;
  offset = 0;
  failure?: unknown;
  readonly pageSize = PAGE;
  private charted: ReportRow[] = [];
  private turn = 0;

  constructor(
    readonly context: ModelContext,
    private readonly fieldText: FieldText,
    $scope: IScope,
    private readonly $timeout: ITimeoutService,
    private readonly $window: IWindowService,
  ) {
    $scope.$on('mngr:locale', () => this.word());
  }

  $onInit(): void {
    this.sheet = SHEETS.get(this.report);
    this.kind = this.sheet?.heading ?? this.view.by ?? '';
    this.columns = (this.sheet?.columns(this.view.by) ?? []).map((field) => ({
      field,
      isFigure: !WORDS.includes(field),
    }));
    void this.show(0);
  }

  get trend(): string {
    const { total = 0, previous = 0 } = this.page?.totals ?? {};
    return trendText(this.context.i18n, total, previous);
  }

  labelOf(field: string): string {
    const { i18n } = this.context;
    return labelOr(i18n, `reports.${this.report}.${field}`, i18n.t(`reports.column.${field}`));
  }

  totalOf(field: string): string {
    return figureText(this.context.i18n, field, this.page?.totals?.[field]);
  }

  download(format: string): string {
    return `/api/reports/${this.report}?${queryText({ ...this.query, format })}`;
  }

  /** The first page brings every row that a chart over time needs. */
  async show(offset: number, size = PAGE): Promise<void> {
    const turn = ++this.turn;
    const limit = offset === 0 && this.sheet?.chart ? Math.max(size, 1000) : size;
    try {
      const page = await this.context.api.get<Report>(
        `reports/${this.report}`,
        { ...this.query, offset, limit },
        QUIET,
      );
      if (turn !== this.turn) return;
      if (offset === 0) this.charted = page.items;
      [this.page, this.offset, this.failure] = [
        { ...page, items: page.items.slice(0, size) },
        offset,
        undefined,
      ];
      this.word();
    } catch (error) {
      if (turn === this.turn) this.failure = error;
    }
  }

  /** Paper gets every row, and not only the page on show. */
  async print(): Promise<void> {
    const { offset } = this;
    await this.show(0, MOST_AT_ONCE);
    if (this.failure) return;
    await this.$timeout(() => this.$window.print(), 0, false);
    await this.show(offset);
  }

  private get query(): Record<string, string | undefined> {
    const { from, to, shopId, by, q } = this.view;
    return { from, to, shopId, by, q };
  }

  private word(): void {
    this.rows = this.page?.items.map((row) => this.shown(row)) ?? [];
    const series = (this.sheet?.chart?.(this.view.by) ?? []).map((field) => ({
      field,
      label: this.labelOf(field),
    }));
    this.drawing = drawingOf(this.context.i18n, this.kind, this.charted, series);
  }

  private shown(row: ReportRow): ShownRow {
    const { i18n } = this.context;
    const name = rowName(i18n, this.kind, row);
    const behind = this.sheet?.behind?.(row, this.view.by);
    const cellOf = (field: string): string => {
      if (field === 'action') return actionText(i18n, row);
      return this.report === 'journal' && row[field] === 0 ? '' : figureText(i18n, field, row[field]);
    };
    const isLine = this.kind === 'line';
    return {
      name,
      cells: this.columns.map(({ field }) => cellOf(field)),
      look: {
        'report-sum': isLine && ['gross', 'profit'].includes(row.key),
        'report-part': isLine && row.key.startsWith(EXPENSE),
      },
      behind: behind && pathOf('orders', { ...this.view, ...behind, name }),
      changes: this.report === 'audit' ? changeTexts(this.context, this.fieldText, row) : undefined,
    };
  }
}

export const reportSheet: IComponentOptions = {
  template,
  controller: SheetController,
  bindings: { report: '<', view: '<', workspace: '<' },
};

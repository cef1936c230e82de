import type { IComponentOptions, IScope } from 'angular';
import type { Today } from '../../../../domain/reports/report';
import { QUIET } from '../../../services/api/server';
import type { ModelContext } from '../../../services/models/record-model';
import type { Drawing } from './drawing';
import template from './today.html?raw';
import { pathOf, type View } from './view';
import { hourName, trendText } from './wording';

/** However busy the tills are, the figures are asked for no more often than this. */
const PAUSE_MS = 2000;
/** With no sales the hour still moves on, and so does the day. */
const IDLE_MS = 60_000;
const USUAL_HOURS = [9, 17];

const DEALT_WITH_AT: [keyof Today['attention'], string][] = [
  ['approvals', 'orders/approvals'],
  ['reviews', 'orders/list/review.status=open'],
  ['webOrders', 'picking'],
  ['lowStock', 'stock/low'],
  ['lateDeliveries', 'buying'],
  ['variances', 'shifts'],
];

class TodayController {
  static $inject = ['modelContext', '$scope'];

  view?: View;
  today?: Today;
  hours: (Today['hours'][number] & { name: string })[] = [];
  attention: { name: string; path: string; count: number }[] = [];
  drawing?: Drawing;
  failure?: unknown;
  private askedAt = 0;
  private asking = false;
  private stale = false;
  private timer?: number;

  constructor(
    readonly context: ModelContext,
    private readonly $scope: IScope,
  ) {}

  $onInit(): void {
    const { orders, notices, shifts } = this.context.data;
    this.$scope.$watchGroup(
      [() => orders.revision, () => notices.revision, () => shifts.revision],
      () => (this.stale = true),
    );
    this.$scope.$on('mngr:locale', () => this.word());
    this.timer = window.setInterval(() => {
      if (!this.asking && (this.stale || Date.now() - this.askedAt > IDLE_MS)) void this.load();
    }, PAUSE_MS);
    void this.load();
  }

  $onDestroy(): void {
    clearInterval(this.timer);
  }

  get trend(): string {
    return trendText(this.context.i18n, this.today?.takings ?? 0, this.today?.lastWeekSoFar ?? 0);
  }

  get behind(): string {
    const { day } = this.today ?? {};
    const name = this.context.i18n.t('reports.takings');
    return this.context.ui.linkTo(
      pathOf('orders', { from: day, to: day, shopId: this.view?.shopId, name }),
      'right',
    );
  }

  async load(): Promise<void> {
    [this.asking, this.stale, this.askedAt] = [true, false, Date.now()];
    try {
      this.today = await this.context.api.get<Today>('reports/today', { shopId: this.view?.shopId }, QUIET);
      this.failure = undefined;
      this.word();
    } catch (error) {
      this.failure = error;
    }
    this.asking = false;
  }

  private word(): void {
    if (!this.today) return;
    const { i18n } = this.context;
    const { hours, attention } = this.today;
    const open = [
      ...USUAL_HOURS,
      ...hours.filter(({ total, lastWeek }) => total || lastWeek).map(({ hour }) => hour),
    ];
    this.hours = hours
      .slice(Math.min(...open), Math.max(...open) + 1)
      .map((row) => ({ ...row, name: hourName(i18n, row.hour) }));
    this.attention = DEALT_WITH_AT.map(([name, path]) => ({ name, path, count: attention[name] })).filter(
      ({ count }) => count > 0,
    );
    const traded = open.length > USUAL_HOURS.length;
    this.drawing = traded ? this.draw() : undefined;
  }

  private draw(): Drawing {
    const { i18n } = this.context;
    return {
      shape: 'columns',
      labels: this.hours.map(({ name }) => name),
      series: [
        { label: i18n.t('reports.today'), values: this.hours.map(({ total }) => total) },
        { label: i18n.t('reports.lastWeek'), values: this.hours.map(({ lastWeek }) => lastWeek) },
      ],
    };
  }
}

export const reportToday: IComponentOptions = {
  template,
  controller: TodayController,
  bindings: { view: '<', workspace: '<' },
};

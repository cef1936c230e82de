import type { IPromise, IScope, ITimeoutService } from 'angular';
import { ruleOf } from '../../../../domain/access/reading';
import type { Filter } from '../../../../domain/records/list-query';
import type { Page } from '../../../../domain/records/record';
import { isNumeric, valueAt } from '../../../services/models/field-model';
import type { FieldText } from '../../../services/models/field-text';
import { permitted } from '../../../services/models/permitted';
import type { ColumnModel, ModelContext, Row, TableModel } from '../../../services/models/record-model';
import type { RecordNames } from '../../../services/models/record-names';
import type { Destination } from '../../../services/ui/component-entry';
import { fillPath, type WorkspaceName } from '../../../services/ui/workspace-path';
import { LiveRows } from './live-rows';
import { overMoments } from './row-filters';
import { type RowSource, sortParts, type TableQuery } from './row-source';
import { type RowView, rowViews } from './row-views';
import { Selection } from './selection';
import { ServerRows } from './server-rows';
import type { TableMemory } from './table-memory';

const PAGE_SIZE = 50;
/** The server is asked at most this often, however fast keys or changes come. */
const ASK_EVERY_MS = 250;

export class TableController {
  static $inject = ['modelContext', 'fieldText', 'recordNames', 'tableMemory', '$scope', '$timeout'];

  model!: TableModel;
  items?: Row[];
  where?: Filter[];
  params?: object;
  refresh?: unknown;
  openIn?: WorkspaceName;
  onOpen?: (locals: { record: Row }) => void;

  query: TableQuery = { q: '', filters: [] };
  status: 'loading' | 'ready' | 'failed' = 'loading';
  failure = '';
  columns: ColumnModel<Row>[] = [];
  rows: RowView[] = [];
  total = 0;
  offset = 0;
  source!: RowSource;
  readonly selection = new Selection();
  readonly isNumeric = isNumeric;
  /** The server stopped counting at `total`. */
  private more = false;
  private records: Row[] = [];
  /** True when the screen hands over the rows, even before it has them. */
  private given = false;
  private asked = 0;
  private timer?: IPromise<unknown>;

  constructor(
    private readonly context: ModelContext,
    private readonly fieldText: FieldText,
    private readonly names: RecordNames,
    private readonly memory: TableMemory,
    private readonly $scope: IScope,
    private readonly $timeout: ITimeoutService,
  ) {}

  get pageSize(): number {
    return this.model.pageSize ?? PAGE_SIZE;
  }

  get narrowed(): boolean {
    return Boolean(this.query.q) || this.query.filters.length > 0;
  }

  get selectable(): boolean {
    return permitted(this.context.data, this.model.bulk).length > 0;
  }

  get nextStep(): Destination | undefined {
    const { next } = this.model.empty;
    return next && permitted(this.context.data, [next])[0];
  }

  /** A row that lacks a value for its link opens nothing. */
  openerOf({ record }: RowView): 'button' | 'link' | 'none' {
    if (this.onOpen) return 'button';
    const tokens = this.model.link?.match(/(?<=:)\w+/g) ?? [];
    return this.model.link && tokens.every((name) => valueAt(record, name) !== undefined) ? 'link' : 'none';
  }

  $onChanges(changes: object): void {
    this.given ||= 'items' in changes;
  }

  get range(): string {
    const { i18n } = this.context;
    const [first, last, total] = [this.offset + 1, this.offset + this.rows.length, this.total];
    return i18n.t('views.table.range', {
      first: i18n.quantity(first),
      last: i18n.quantity(last),
      total: i18n.quantity(total) + (this.more ? '+' : ''),
    });
  }

  /** The query with the screen's own conditions, and with days turned into moments. */
  get fullQuery(): TableQuery {
    const isMoment = ({ field }: Filter): boolean =>
      this.model.columns.some(({ name, kind }) => name === field && kind === 'moment');
    const own = this.query.filters.map((each) =>
      isMoment(each) ? overMoments(each, this.fieldText.timezone) : each,
    );
    return { ...this.query, filters: [...(this.where ?? []), ...own] };
  }

  $onInit(): void {
    const { model, $scope, context } = this;
    const { data, api, i18n } = context;
    const paged = !this.given && Boolean(model.path ?? (model.type && ruleOf(model.type).paged));
    const live = (): Row[] => (this.given || !model.type ? (this.items ?? []) : data.of(model.type).array);
    this.query.sort = model.sort;
    Object.assign(
      this,
      this.memory.recall(model.name, () => ({ query: this.query, offset: this.offset })),
    );
    this.source = paged
      ? new ServerRows(model, () => this.params, api)
      : new LiveRows(live, model, this.fieldText, i18n);
    const revision = (): unknown => !this.given && model.type && data.of(model.type).revision;
    $scope.$watchGroup([revision, () => this.refresh], () => this.load());
    $scope.$watchCollection(
      () => this.items,
      () => this.given && this.load(),
    );
    $scope.$watch(
      () => JSON.stringify([this.where, this.params]),
      (now, before) => now !== before && this.search(),
    );
    const named = (): string =>
      [this.names.revision, ...this.columns.map(({ to }) => to && data.of(to).revision)].join();
    $scope.$watchGroup([named, () => data.settings.tables[model.name]?.columns], () => this.draw());
    $scope.$on('mngr:locale', () => this.load());
    $scope.$on('$destroy', () => this.timer && this.$timeout.cancel(this.timer));
  }

  /** Whether the server can sort and filter by it. */
  isQueryable(column: ColumnModel<Row>): boolean {
    if (this.model.path || column.kind === 'image' || column.kind === 'rows') return false;
    return this.source instanceof LiveRows || !column.value || Boolean(column.by);
  }

  sortOf({ name }: ColumnModel<Row>): 'ascending' | 'descending' | undefined {
    const sort = sortParts(this.query.sort);
    if (sort.name !== name) return undefined;
    return sort.descending ? 'descending' : 'ascending';
  }

  sortBy({ name }: ColumnModel<Row>): void {
    this.query.sort = this.query.sort === name ? `-${name}` : name;
    this.offset = 0;
    this.load();
  }

  /** Rows that a new search hides must not stay selected unseen. */
  search(query: Partial<TableQuery> = {}): void {
    Object.assign(this.query, query);
    this.selection.clear();
    this.offset = 0;
    this.load();
  }

  turn(pages: number): void {
    this.offset = Math.max(0, this.offset + pages * this.pageSize);
    this.load();
  }

  linkTo({ record }: RowView): string {
    return this.context.ui.linkTo(fillPath(this.model.link ?? '', record), this.openIn);
  }

  retry(): void {
    if (this.model.type) this.context.data.of(this.model.type).retry();
    this.status = 'loading';
    this.load();
  }

  load(): void {
    if (this.source instanceof LiveRows) {
      this.show(this.source.page(this.fullQuery, this.offset, this.pageSize));
      const status =
        this.given || !this.model.type ? this.items && 'ready' : this.context.data.of(this.model.type).status;
      this.status = status === 'ready' || status === 'failed' ? status : 'loading';
    } else {
      this.timer ??= this.$timeout(() => void this.ask(), this.asked ? ASK_EVERY_MS : 0);
    }
  }

  private async ask(): Promise<void> {
    const asked = ++this.asked;
    this.timer = undefined;
    try {
      const page = await this.source.page(this.fullQuery, this.offset, this.pageSize);
      if (asked !== this.asked) return;
      this.show(page);
      this.status = 'ready';
    } catch (error) {
      if (asked === this.asked) [this.status, this.failure] = ['failed', this.context.i18n.errorText(error)];
    }
  }

  private show({ items, total, more = false }: Page<Row>): void {
    [this.records, this.total, this.more] = [items, total, more];
    this.selection.refresh(items);
    this.draw();
    if (this.offset > 0 && this.offset >= total)
      this.turn(Math.ceil((total - this.offset) / this.pageSize) - 1);
  }

  private draw(): void {
    const { data, i18n } = this.context;
    const chosen = data.settings.tables[this.model.name]?.columns;
    this.columns = permitted(data, this.model.columns).filter(
      ({ name, hidden }, index) => index === 0 || (chosen ? chosen.includes(name) : !hidden),
    );
    this.rows = rowViews(this.records, this.columns, this.rows, this.fieldText, i18n);
  }
}

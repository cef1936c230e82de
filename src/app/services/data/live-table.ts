import type { IRootScopeService } from 'angular';
import { branchesFor, ruleOf, widestAudience } from '../../../domain/access/reading';
import type { Actor } from '../../../domain/access/roles';
import { recordErrors } from '../../../domain/records/errors';
import type { Records, RecordType } from '../../../domain/records/record';
import { Branch } from './branch';
import type { DeviceCopies } from './device-copies';
import type { LiveFeed } from './live-feed';
import { type ChildEvent, OrderedList } from './ordered-list';
import { recordFrom } from './restore';
import type { TableCopy } from './table-copy';

export type TableEvent = ChildEvent | 'loaded' | 'change' | 'value';
export type TableStatus = 'idle' | 'loading' | 'ready' | 'failed';

/** The merged branches of one type. Whatever arrives together is applied in one digest. */
export class LiveTable<Type extends RecordType> {
  readonly list = new OrderedList<Records[Type]>();
  status: TableStatus = 'idle';
  /** Rises with every batch, so that one watcher can follow any number of records. */
  revision = 0;
  /** Set on the tables that a registered till keeps on disk. */
  copies?: DeviceCopies;
  private copy?: TableCopy<Type>;
  /** The copy that the table started from, while it answers for records that the feed has not sent. */
  private standIn?: TableCopy<Type>;
  private reading = false;
  private resumed = false;
  private caughtUp = false;
  private branches: Branch[] = [];
  private shown: ReadonlySet<string> = new Set();
  private readonly touched = new Set<string>();
  private waiting: (() => void)[] = [];
  private timer?: number;

  constructor(
    private readonly type: Type,
    public user: Actor | null,
    private readonly feed: LiveFeed,
    private readonly $rootScope: IRootScopeService,
    private readonly emit: (event: TableEvent, record?: Records[Type]) => void,
  ) {}

  /** The public never loads a table that is big enough for staff to cache. */
  get onDemand(): boolean {
    return Boolean(ruleOf(this.type).cached) && widestAudience(this.user, this.type) === 'public';
  }

  get copied(): boolean {
    return this.copy?.stored ?? false;
  }

  start(): void {
    if (this.status !== 'idle') return;
    this.status = 'loading';
    this.copy = this.copies?.of(this.type, this.user);
    if (this.copy) void this.startFrom(this.copy);
    else this.listen();
  }

  /** Copies a table that is already running, or stops doing so. */
  copyAfresh(): void {
    if (this.status === 'idle' || this.reading) return this.start();
    this.copy?.close();
    this.copy = this.copies?.of(this.type, this.user);
    this.caughtUp = false;
    this.touch();
  }

  show(ids: ReadonlySet<string>): void {
    this.shown = ids;
    this.start();
    if (this.onDemand) for (const branch of this.branches) branch.listenToOnly(ids);
  }

  /** A fresh copy of the record as the server last sent it. */
  saved(id: string): Records[Type] | undefined {
    const snapshots = this.branches.map((branch) => branch.snapshots.get(id));
    return snapshots.some(Boolean) ? recordFrom(this.type, snapshots) : this.standIn?.get(id);
  }

  async loaded(): Promise<void> {
    this.start();
    while (this.status === 'loading' || this.timer !== undefined || !this.complete) await this.nextBatch();
    if (this.status !== 'ready') throw recordErrors.forbidden();
  }

  nextBatch(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  /** Reads this record again from the branches, which also undoes any local change to it. */
  touch(id?: string): void {
    if (id !== undefined) this.touched.add(id);
    this.timer ??= window.setTimeout(() => this.flush());
  }

  apply(changes: ReadonlyMap<string, Records[Type] | undefined>): void {
    this.tell(this.list.apply(changes));
  }

  stop(status: TableStatus = 'idle'): void {
    for (const branch of this.branches) branch.stop();
    window.clearTimeout(this.timer);
    this.timer = undefined;
    this.branches = [];
    this.copy?.close();
    this.copy = this.standIn = undefined;
    this.reading = this.resumed = this.caughtUp = false;
    this.touched.clear();
    this.list.clear();
    this.status = status;
    this.revision++;
    this.announce();
    this.wake();
  }

  private get live(): boolean {
    return !this.reading && this.branches.every((branch) => branch.loaded);
  }

  private get complete(): boolean {
    return this.standIn !== undefined || this.live;
  }

  private async startFrom(copy: TableCopy<Type>): Promise<void> {
    this.reading = true;
    const records = await copy.read();
    if (copy !== this.copy) return;
    this.reading = false;
    this.resumed = this.caughtUp = copy.resumeAt !== undefined;
    this.listen(copy.resumeAt);
    if (!records) return;
    this.standIn = copy;
    this.list.adopt(records);
    this.tell(this.list.array.map((record) => ['child_added', record]));
    this.wake();
  }

  private listen(fromSeq?: number): void {
    const events = { touched: (id?: string) => this.touch(id), refused: () => this.fail() };
    this.branches = branchesFor(this.user, this.type).map(({ path }) => {
      const ref = this.feed.ref(path);
      return new Branch(ref, events, ruleOf(this.type).paged && this.feed.workingSet(ref));
    });
    for (const branch of this.branches) {
      if (this.onDemand) branch.listenToOnly(this.shown);
      else branch.listenToAll(fromSeq);
    }
    this.touch();
  }

  /** Once the feed has sent the whole table, a record that it left out is gone. */
  private catchUp(): void {
    this.caughtUp = true;
    if (!this.copy && !this.standIn) return;
    if (!this.resumed) this.standIn = undefined;
    for (const id of this.list.byId.keys()) this.touched.add(id);
  }

  private tell(events: [ChildEvent, Records[Type]][]): void {
    const arrived = this.status === 'loading' && this.complete;
    if (arrived) this.status = 'ready';
    this.revision++;
    for (const [event, record] of events) this.emit(event, record);
    if (arrived) this.emit('loaded');
    if (arrived || events.length > 0) this.announce();
  }

  private announce(): void {
    this.emit('change');
    if (this.status === 'ready') this.emit('value');
  }

  private flush(): void {
    this.timer = undefined;
    if (this.live && !this.caughtUp) this.catchUp();
    const changes = new Map([...this.touched].map((id) => [id, this.saved(id)]));
    // Before the feed has answered, a record heard of singly would move the copy past changes that it has not seen.
    if (this.live) {
      this.touched.clear();
      this.copy?.note(changes);
    } else if (!this.copy) this.touched.clear();
    this.apply(changes);
    this.wake();
  }

  private fail(): void {
    this.stop('failed');
    this.$rootScope.$emit('mngr:refused');
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
    this.$rootScope.$applyAsync();
  }
}

import { prepared, type Slot } from '../db/prepared';
import type { Tables } from '../db/tables';
import type { Reader } from './reader';

export type Change = Tables['changes'];
export type ChangeListener = (changes: Change[]) => Promise<void>;

/** The type of the change that says: all the data was replaced by a backup. */
export const RESTORED = 'restored';

export const wasRestored = (changes: Change[]): boolean => changes.some(({ type }) => type === RESTORED);

const PAGE = 1000;
/** Our own commits wake the feed at once. This is for those of other processes, such as `mngr import`. */
const POLL_MS = 500;

const changesAfter = prepared((db, seq: Slot) =>
  db.selectFrom('changes').selectAll().where('seq', '>', seq).orderBy('seq').limit(PAGE),
);

/** Follows the change log in order, and hands each change to the listeners once. */
export class ChangeFeed {
  private readonly listeners = new Set<ChangeListener>();
  private turn: Promise<unknown> = Promise.resolve();
  private cursor = 0;
  private woken = false;
  private timer: NodeJS.Timeout | undefined;
  private onError: (error: unknown) => void = () => undefined;

  constructor(private readonly reader: Reader) {}

  async start(onError: (error: unknown) => void): Promise<void> {
    this.onError = onError;
    this.cursor = await this.reader.lastChange();
    this.timer = setInterval(() => this.wake(), POLL_MS).unref();
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    await this.turn;
  }

  subscribe(listener: ChangeListener): void {
    this.listeners.add(listener);
  }

  wake(): void {
    if (this.woken || !this.timer) return;
    this.woken = true;
    this.between(() => this.catchUp()).catch(this.onError);
  }

  /** Runs `work` while no change is being handed out, so that what it reads cannot overtake a change. */
  between<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private async catchUp(): Promise<void> {
    this.woken = false;
    const changes = await changesAfter(this.reader, this.cursor);
    const last = changes.at(-1);
    if (!last) return;
    for (const listener of this.listeners) await listener(changes);
    this.cursor = last.seq;
    if (changes.length === PAGE) setImmediate(() => this.wake());
  }
}

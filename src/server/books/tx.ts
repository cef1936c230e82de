import { createHash } from 'node:crypto';
import { NOBODY } from '../../domain/access/reading';
import type { Actor } from '../../domain/access/roles';
import { recordErrors } from '../../domain/records/errors';
import {
  canonical,
  type Named,
  type Records,
  type RecordType,
  type Unsaved,
} from '../../domain/records/record';
import type { Dialect } from '../db/database';
import { prepared, type Slot } from '../db/prepared';
import type { Sql } from '../db/tables';
import { Reader } from './reader';
import type { RecordIndex, Revision } from './record-index';
import { addChanges, writeRevisions } from './record-writer';

const noteCommand = prepared((db, id: Slot, fingerprint: Slot) =>
  db
    .insertInto('commands')
    .values({ id, fingerprint })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id'),
);

const countUp = prepared((db, name: Slot) =>
  db
    .insertInto('counters')
    .values({ name, value: 1 })
    .onConflict((conflict) =>
      conflict.column('name').doUpdateSet((row) => ({ value: row('counters.value', '+', 1) })),
    )
    .returning('value'),
);

/** The actor of whatever the command line or a background job does. */
export const SYSTEM: Actor = { id: 'system', name: 'MNGR', role: 'admin' };

/** A record type's own rules, beyond its schema and its row in the access table. Default export of a `*.record.ts`. */
export interface RecordKind<Type extends RecordType = RecordType> extends RecordIndex<Type> {
  /** Each person has one, under their own id. As far as they can tell, it exists from the start. */
  personal?: boolean;
  /** Checks a record that somebody typed, and fills in the fields that the server keeps. */
  prepare?(tx: Tx, record: Unsaved<Records[Type]>, before?: Records[Type]): Promise<Unsaved<Records[Type]>>;
  /** Refuses a deletion, or cleans up ahead of it. */
  beforeRemove?(tx: Tx, record: Records[Type]): Promise<void>;
}

export interface Changed<Type extends RecordType> {
  before?: Records[Type];
  after?: Records[Type];
}

/** Reacts to writes of one type, in the same transaction. Default export of a `*.watcher.ts`. */
export interface Watcher<Type extends RecordType = RecordType> {
  type: Type;
  changed(tx: Tx, changes: Changed<Type>[]): Promise<void>;
}

export interface Rules {
  kinds: Partial<Record<RecordType, RecordKind>>;
  watchers: Watcher[];
}

export interface Occasion {
  actor: Actor;
  /** The command, as the audit trail names it: `orders.approve`. */
  action: string;
  now: string;
}

/** One command's transaction. Wait for nothing but SQL in it: every other write waits for this one. */
export class Tx extends Reader implements Occasion {
  readonly actor: Actor;
  readonly action: string;
  readonly now: string;
  private lastSeq: number | undefined;
  /** A sale reads its products to price them, and again to move their stock. Nobody changes a product in place. */
  private readonly products = new Map<string, Records[RecordType]>();

  constructor(
    sql: Sql,
    dialect: Dialect,
    private readonly rules: Rules,
    occasion: Occasion,
  ) {
    super(sql, dialect);
    ({ actor: this.actor, action: this.action, now: this.now } = occasion);
  }

  get by(): Named {
    return { id: this.actor.id, name: this.actor.name };
  }

  kindOf<Type extends RecordType>(type: Type): RecordKind<Type> {
    return (this.rules.kinds[type] ?? { type }) as RecordKind<Type>;
  }

  override async getMany<Type extends RecordType>(
    type: Type,
    ids: readonly string[],
  ): Promise<Map<string, Records[Type]>> {
    if (type !== 'products') return super.getMany(type, ids);
    const known = this.products as Map<string, Records[Type]>;
    for (const [id, product] of await super.getMany(
      type,
      ids.filter((each) => !known.has(each)),
    ))
      known.set(id, product);
    const found = new Map<string, Records[Type]>();
    for (const id of ids) {
      const product = known.get(id);
      if (product) found.set(id, product);
    }
    return found;
  }

  /** Whether this command already ran. The same id with another body is refused. */
  async isRepeat(id: string, body: unknown): Promise<boolean> {
    const fingerprint = createHash('sha256')
      .update(this.action + canonical(body))
      .digest('base64url')
      .slice(0, 22);
    if ((await noteCommand(this, id, fingerprint)).length > 0) return false;
    const earlier = await this.sql
      .selectFrom('commands')
      .select('fingerprint')
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    if (earlier.fingerprint !== fingerprint) throw recordErrors.id_reused();
    return true;
  }

  /** The next of an unbroken series of numbers, from 1. */
  async nextNumber(name: string): Promise<number> {
    const [counter] = await countUp(this, name);
    if (!counter) throw new Error(`The counter ${name} gave no number.`);
    return counter.value;
  }

  async setMeta(key: string, stored: unknown): Promise<void> {
    const value = JSON.stringify(stored);
    await this.sql
      .insertInto('meta')
      .values({ key, value })
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ value }))
      .execute();
  }

  /** Stores a record as it is, with no check of access or schema. */
  async put<Type extends RecordType>(type: Type, record: Unsaved<Records[Type]>): Promise<Records[Type]> {
    const [saved] = await this.putMany(type, [record]);
    return saved as Records[Type];
  }

  /** Pass `stored` when the present versions were just read, and not changed in place, to save reading them again. */
  async putMany<Type extends RecordType>(
    type: Type,
    records: readonly Unsaved<Records[Type]>[],
    stored?: ReadonlyMap<string, Records[Type]>,
  ): Promise<Records[Type][]> {
    const present =
      stored ??
      (await super.getMany(
        type,
        records.map(({ id }) => id as string),
      ));
    const first = await this.takeSeqs(records.length);
    const revisions = records.map((record, place) => {
      const id = record.id as string;
      const [before, seq] = [present.get(id), first + place];
      const origin = before ?? { createdAt: this.now, createdBy: this.actor.id };
      const after = {
        ...record,
        seq,
        createdAt: origin.createdAt,
        createdBy: origin.createdBy,
      } as Records[Type];
      return { id, seq, before, after };
    });
    await this.write(type, revisions);
    return revisions.map(({ after }) => after);
  }

  async remove(type: RecordType, id: string): Promise<void> {
    const before = await this.get(type, id);
    if (before) await this.write(type, [{ id, seq: await this.takeSeqs(1), before }]);
  }

  /** Tells every server, through the change log, of something that is no record. */
  async signal(topic: string, id: string): Promise<void> {
    const change = { type: topic, id, audience_before: NOBODY, users_before: '', public_changed: 0 };
    await addChanges(this, [{ ...change, seq: await this.takeSeqs(1) }]);
  }

  private async takeSeqs(count: number): Promise<number> {
    this.lastSeq ??= await this.lastChange();
    this.lastSeq += count;
    return this.lastSeq - count + 1;
  }

  private async write(type: RecordType, revisions: Revision[]): Promise<void> {
    if (revisions.length === 0) return;
    if (type === 'products') this.products.clear();
    const stamp = { at: this.now, actor_id: this.actor.id, actor_name: this.actor.name, action: this.action };
    await writeRevisions(this, this.kindOf(type), revisions, stamp);
    for (const watcher of this.rules.watchers)
      if (watcher.type === type) await watcher.changed(this, revisions);
  }
}

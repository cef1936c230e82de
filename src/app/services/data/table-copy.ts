import { ruleOf, seenBy, widestAudience } from '../../../domain/access/reading';
import type { Actor } from '../../../domain/access/roles';
import type { Records, RecordType } from '../../../domain/records/record';
import { type ReadPart, readParts, writePart } from './copy-store';
import { recall } from './device';
import { inOrder } from './ordered-list';

/** Past this many changes, the table is written whole again. */
const MOST_CHANGES = 1000;

interface Entry {
  seq: number;
  text: string;
}

/** One table in IndexedDB, as an employee sees it, whoever is signed in: so no cost is ever stored. */
export class TableCopy<Type extends RecordType> {
  /** Whether all that it was told is on disk. */
  stored = false;
  private readonly filed = new Map<string, Entry>();
  /** What was read is filed by id when that is first needed, since a till can sell without it. */
  private readonly unfiled: (() => void)[] = [];
  private readonly changed = new Set<string>();
  private readonly owner: string;
  private seq = 0;
  private wholeAt?: number;
  private writing: Promise<unknown> = Promise.resolve();
  private version = 0;

  constructor(
    private readonly type: Type,
    private readonly user: Actor,
    epoch: string,
    private readonly onStored: () => void,
  ) {
    this.owner = `${epoch} ${user.role}`;
  }

  /** Where to listen from. A table without tombstones, or a reader who sees more than is kept, needs all of it. */
  get resumeAt(): number | undefined {
    const resumes = ruleOf(this.type).cached && widestAudience(this.user, this.type) === 'employee';
    return resumes && this.wholeAt !== undefined ? this.seq + 1 : undefined;
  }

  get(id: string): Records[Type] | undefined {
    const entry = this.entries.get(id);
    return entry && JSON.parse(entry.text);
  }

  /** Undefined when there is no copy for this business and role, or it cannot be read. */
  async read(): Promise<Map<string, Records[Type]> | undefined> {
    try {
      const [whole, later] = await readParts(this.type);
      if (whole?.owner !== this.owner) return undefined;
      const records = new Map<string, Records[Type]>();
      await this.load(whole, records);
      // Another tab may have written either part.
      if (later?.owner === this.owner && later.from <= whole.to && later.to >= whole.to)
        await this.load(later, records, this.changed);
      this.wholeAt = whole.to;
      this.stored = true;
      return records;
    } catch {
      this.entries.clear();
      this.seq = 0;
      return undefined;
    }
  }

  note(changes: ReadonlyMap<string, Records[Type] | undefined>): void {
    let differs = !this.stored;
    // Kept in the list's order, so that a reload has next to nothing to sort.
    const records = [...changes.values()].filter((record) => record !== undefined).sort(inOrder);
    for (const id of new Set([...records.map((record) => record.id), ...changes.keys()])) {
      const record = changes.get(id);
      if (record?.seq === this.entries.get(id)?.seq) continue;
      const seen = record && seenBy({ id: '', role: 'employee' }, this.type, record);
      if (seen) this.entries.set(id, { seq: seen.seq, text: JSON.stringify(seen) });
      else if (!this.entries.delete(id)) continue;
      this.seq = Math.max(this.seq, record?.seq ?? 0);
      this.changed.add(id);
      differs = true;
    }
    if (!differs) return;
    this.stored = false;
    const version = ++this.version;
    // After a failure, as on a full disk, the next change writes the whole table.
    this.writing = this.writing.then(() => this.write(version)).catch(() => (this.wholeAt = undefined));
  }

  /** Drops any write that has not begun. */
  close(): void {
    this.version++;
  }

  private get entries(): Map<string, Entry> {
    if (this.unfiled.length > 0) for (const file of this.unfiled.splice(0)) file();
    return this.filed;
  }

  private async load(part: ReadPart, records: Map<string, Records[Type]>, ids?: Set<string>): Promise<void> {
    for (const coming of part.lines) {
      const page = await coming;
      const read = page.records as Records[Type][];
      for (const record of read) {
        records.set(record.id, record);
        ids?.add(record.id);
      }
      this.unfiled.push(() => {
        const texts = page.lines();
        read.forEach(({ id, seq }, line) => this.filed.set(id, { seq, text: texts[line] ?? '' }));
      });
    }
    for (const id of part.removed) {
      records.delete(id);
      ids?.add(id);
    }
    this.unfiled.push(() => part.removed.forEach((id) => this.filed.delete(id)));
    this.seq = part.to;
  }

  private async write(version: number): Promise<void> {
    if (version !== this.version || !recall('person')) return;
    const whole = this.wholeAt === undefined || this.changed.size > MOST_CHANGES || !ruleOf(this.type).cached;
    const ids = [...(whole ? this.entries : this.changed).keys()];
    const part = {
      owner: this.owner,
      from: whole ? 0 : (this.wholeAt ?? 0),
      to: this.seq,
      lines: ids.flatMap((id) => this.entries.get(id)?.text ?? []),
      removed: ids.filter((id) => !this.entries.has(id)),
    };
    if (whole) {
      this.wholeAt = this.seq;
      this.changed.clear();
    }
    await writePart(this.type, part, whole);
    this.stored = version === this.version;
    this.onStored();
  }
}

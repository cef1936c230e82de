// Where a registered device keeps its copies of tables: each as a whole, and the changes since.
import { type DBSchema, deleteDB, type IDBPDatabase, openDB } from 'idb';
import type { RecordType } from '../../../domain/records/record';

const COPIES = 'mngr-copies';

/** The records that changed after `from` and up to `to`. One text reads far faster than a row for each. */
export interface Part {
  owner: string;
  from: number;
  to: number;
  /** A record's JSON on each line. */
  lines: string;
  removed: string[];
}

type Parts = [whole?: Part, changes?: Part];

/** A blob comes back in a fraction of the time that so long a string takes. An earlier build stored the string. */
type StoredPart = Omit<Part, 'lines'> & { lines: Blob | string };

interface Schema extends DBSchema {
  parts: { key: string; value: StoredPart };
}

const ahead = new Map<RecordType, Promise<Parts>>();

/** It is never held open, so signing out in any tab can delete it. */
async function withCopies<Result>(use: (copies: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const copies = await openDB<Schema>(COPIES, 1, { upgrade: (made) => void made.createObjectStore('parts') });
  return use(copies).finally(() => copies.close());
}

async function opened(part: StoredPart | undefined): Promise<Part | undefined> {
  return part && { ...part, lines: typeof part.lines === 'string' ? part.lines : await part.lines.text() };
}

export function readParts(type: RecordType): Promise<Parts> {
  const early = ahead.get(type);
  ahead.delete(type);
  return (
    early ??
    withCopies((copies) =>
      Promise.all([
        copies.get('parts', type).then(opened),
        copies.get('parts', `${type} changes`).then(opened),
      ]),
    )
  );
}

/** Starts the next `readParts` now. */
export function readAhead(type: RecordType): void {
  ahead.set(
    type,
    readParts(type).catch(() => []),
  );
}

export async function writePart(type: RecordType, part: Part, whole: boolean): Promise<void> {
  const stored = { ...part, lines: new Blob([part.lines]) };
  await withCopies((copies) => copies.put('parts', stored, whole ? type : `${type} changes`));
}

export function deleteCopies(): Promise<void> {
  ahead.clear();
  return deleteDB(COPIES);
}

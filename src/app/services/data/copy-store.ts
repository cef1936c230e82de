// Where a registered device keeps its copies of tables: each as a whole, and the changes since.
import { type DBSchema, deleteDB, type IDBPDatabase, openDB } from 'idb';
import type { RecordType } from '../../../domain/records/record';

const COPIES = 'mngr-copies';
const RECORDS_IN_A_PAGE = 5000;
const BETWEEN_RECORDS = ',\n';

/** The records that changed after `from` and up to `to`. */
interface Part<Lines> {
  owner: string;
  from: number;
  to: number;
  lines: Lines;
  removed: string[];
}

/** A JSON list with a record on each line. As one text it parses faster than its records do singly. */
export interface CopyPage {
  records: unknown[];
  lines(): string[];
}

/** One page is parsed while the later ones are still coming off the disk. */
export type ReadPart = Part<Promise<CopyPage>[]>;
type ReadParts = [whole?: ReadPart, changes?: ReadPart];

/** Blobs read far faster than a row for each record, or than one long string of lines, which a device may still hold. */
type StoredPart = Part<Blob[] | string>;

const pageOf = (lines: string[]): Blob => new Blob(['[', lines.join(BETWEEN_RECORDS), ']']);

interface Schema extends DBSchema {
  parts: { key: string; value: StoredPart };
}

const ahead = new Map<RecordType, Promise<ReadParts>>();

/** It is never held open, so signing out in any tab can delete it. */
async function withCopies<Result>(use: (copies: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const copies = await openDB<Schema>(COPIES, 1, { upgrade: (made) => void made.createObjectStore('parts') });
  return use(copies).finally(() => copies.close());
}

async function readPage(page: Blob): Promise<CopyPage> {
  const text = await page.text();
  return { records: JSON.parse(text), lines: () => text.slice(1, -1).split(BETWEEN_RECORDS) };
}

function opened(part: StoredPart | undefined): ReadPart | undefined {
  if (!part) return undefined;
  const pages = Array.isArray(part.lines) ? part.lines : [pageOf(part.lines.split('\n'))];
  const lines = pages.map(readPage);
  // A copy that turns out to be somebody else's is never awaited.
  void Promise.allSettled(lines);
  return { ...part, lines };
}

export function readParts(type: RecordType): Promise<ReadParts> {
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

export async function writePart(type: RecordType, part: Part<string[]>, whole: boolean): Promise<void> {
  const lines: Blob[] = [];
  for (let start = 0; start < part.lines.length; start += RECORDS_IN_A_PAGE)
    lines.push(pageOf(part.lines.slice(start, start + RECORDS_IN_A_PAGE)));
  await withCopies((copies) => copies.put('parts', { ...part, lines }, whole ? type : `${type} changes`));
}

export function deleteCopies(): Promise<void> {
  ahead.clear();
  return deleteDB(COPIES);
}

import { readFile, stat, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { importErrors } from '../../domain/imports/errors';
import type { Mapping } from '../../domain/imports/format';
import {
  type Account,
  type Choices,
  type Layout,
  IMPORT_LIMITS,
  type ImportRun,
  MAX_IMPORT_BYTES,
  type RowProblem,
} from '../../domain/imports/import';
import { refusedCsv } from '../../domain/imports/refused-rows';
import { Refusal } from '../../domain/refusal';
import { fold } from '../../domain/records/search';
import type { Books } from '../books/books';
import { SYSTEM } from '../books/tx';
import { describeFailure } from '../cli/failure';
import type { Upload } from './plan-upload';
import {
  assertNoQuestion,
  latestImport,
  previewImport,
  resumeImport,
  type Started,
  startImport,
} from './run-import';

const HINTS: Record<string, string | undefined> = {
  import_unrecognised: 'Add --map name=COLUMN.',
  import_no_price: 'Add --map price=COLUMN, or --map price= for none.',
  import_unknown_encoding: 'Or name its code page, as in --encoding gbk.',
  import_ambiguous_number: 'Add --decimal . or --decimal ,',
};

export interface ImportFlags extends Pick<Choices, 'type' | 'decimal' | 'encoding'> {
  refused?: string;
  map?: Mapping;
  shop?: string;
  preview?: boolean;
}

async function bytesAt(path: string): Promise<Buffer> {
  const file = await stat(path).catch(() => undefined);
  if (!file || file.isDirectory()) throw new Error(`There is no file at ${path}.`);
  if (file.size > MAX_IMPORT_BYTES) throw importErrors.import_too_large(IMPORT_LIMITS);
  return readFile(path);
}

async function shopNamed(books: Books, name: string): Promise<string> {
  const shops = await books.all('shops');
  const shop = shops.find((each) => fold(each.name) === fold(name));
  if (!shop)
    throw new Error(`No shop is named "${name}". There are: ${shops.map((each) => each.name).join(', ')}.`);
  return shop.id;
}

function accountText({ format, columns, counts, made, refused, warnings }: Account & Layout): string {
  const line = (kind: string, { row, name, message }: RowProblem): string =>
    `${kind} row ${row}${name && ` (${name})`}: ${message}`;
  const used = Object.entries(columns).map((pair) => pair.join('='));
  return (
    [
      ...refused.map((problem) => line('Refused', problem)),
      ...warnings.map((problem) => line('Check', problem)),
      ...Object.entries(made).flatMap(([type, names]) =>
        names.length ? `New ${type}: ${names.join(', ')}` : [],
      ),
      ...(format ? [] : [`Columns: ${used.join(', ')}`]),
      `${format || 'Rows'}: ${counts.new} new, ${counts.changed} changed, ${counts.unchanged} unchanged, ` +
        `${counts.refused} refused, ${counts.skipped} that sell nothing.`,
    ]
      // A file's control characters must not reach the terminal.
      .map((text) => text.replace(/\p{Cc}/gu, ' '))
      .join('\n')
  );
}

function showProgress({ written, toWrite }: ImportRun): void {
  if (process.stderr.isTTY)
    process.stderr.write(written < toWrite ? `\rSaved ${written} of ${toWrite}` : '\r\x1b[K');
}

async function report(account: Account & Layout, { refused }: ImportFlags): Promise<string> {
  if (refused)
    await writeFile(
      refused,
      refusedCsv(account.headings, account.refused, ['Row', 'Reason'], ({ message }) => message),
    );
  return accountText(account);
}

async function reportWhenDone({ finished }: Started, flags: ImportFlags): Promise<string> {
  const run = await finished.catch((cause: unknown) => {
    throw new Error(
      `The import was interrupted; "mngr import --resume" will finish it. ${describeFailure(cause)}`,
      { cause },
    );
  });
  const text = await report(run, flags);
  if (run.counts.new + run.counts.changed + run.counts.unchanged === 0)
    throw new Error(`No row could be imported.\n${text}`);
  return text;
}

async function importUpload(books: Books, upload: Upload, flags: ImportFlags): Promise<string> {
  if (flags.preview) {
    const preview = await previewImport(books, upload);
    assertNoQuestion(preview);
    return `${await report(preview, flags)}\nThis was a preview: nothing was saved.`;
  }
  const last = await latestImport(books);
  if (last?.state === 'interrupted')
    console.error(
      `The last import, of ${last.fileName}, was interrupted after ${last.written} of ${last.toWrite} rows.`,
    );
  return reportWhenDone(await startImport(books, SYSTEM, upload, showProgress), flags);
}

/** Gives the account to print. With no path, resumes the import that was interrupted. */
export async function importFromDisk(
  books: Books,
  path: string | undefined,
  flags: ImportFlags,
): Promise<string> {
  if (path === undefined) return reportWhenDone(await resumeImport(books, SYSTEM, showProgress), flags);
  const { map, shop, type, decimal, encoding } = flags;
  const shopId = shop && (await shopNamed(books, shop));
  const upload = {
    bytes: await bytesAt(path),
    fileName: basename(path),
    mapping: map,
    shopId,
    type,
    decimal,
    encoding,
  };
  return importUpload(books, upload, flags).catch((cause: unknown) => {
    throw cause instanceof Refusal && HINTS[cause.code]
      ? new Error(`${cause.message} ${HINTS[cause.code]}`, { cause })
      : cause;
  });
}

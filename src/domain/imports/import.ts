// What an import tells the person who runs it.
import type { Money } from '../money/money';
import type { Refusal, RefusalParams } from '../refusal';

import type { Mapping } from './format';

export const MEGABYTE = 1024 * 1024;
/** `unzipped` is a workbook's, in megabytes. */
export const IMPORT_LIMITS = { megabytes: 100, unzipped: 500, rows: 500_000, columns: 2000 };
export const MAX_IMPORT_BYTES = IMPORT_LIMITS.megabytes * MEGABYTE;

export const IMPORT_TYPES = ['products', 'customers', 'suppliers'] as const;
export type ImportType = (typeof IMPORT_TYPES)[number];
export type DecimalMark = '.' | ',';

/** For a text file that is not Unicode: the code pages of Windows, and those of older Macs and of DOS. */
export const ENCODINGS = [
  ...(['windows-1250', 'windows-1251', 'windows-1252', 'windows-1253', 'windows-1254'] as const),
  ...(['windows-1255', 'windows-1256', 'windows-1257', 'windows-1258', 'windows-874'] as const),
  ...(['gbk', 'big5', 'shift_jis', 'euc-kr', 'macintosh', 'cp850'] as const),
] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** What a person may say about a file. */
export interface Choices {
  type?: ImportType;
  mapping?: Mapping;
  /** For numbers such as `1.250`, where their column does not settle it. */
  decimal?: DecimalMark;
  encoding?: Encoding;
  shopId?: string;
}

/** How a file was understood. */
export interface Layout {
  /** Empty where the columns were guessed. */
  format: string;
  headings: string[];
  /** A value from under each heading. */
  samples: string[];
  columns: Mapping;
  locations: string[];
}

/** Rows are numbered as a spreadsheet numbers them. */
export interface RowProblem {
  row: number;
  name: string;
  code: string;
  params: RefusalParams;
  message: string;
  /** Of a refused row, to download. */
  cells?: string[];
}

export const rowProblem = (row: number, name: string, { code, params, message }: Refusal): RowProblem => ({
  row,
  name,
  code,
  params,
  message,
});

export type Outcome = 'new' | 'changed' | 'unchanged';

/** Every row under the header is in exactly one count. `skipped` rows sell nothing, such as extra images. */
export type Counts = Record<Outcome | 'refused' | 'skipped', number>;

export interface Account {
  counts: Counts;
  /** Those that the file names, and the business lacks. */
  made: { shops: string[]; suppliers: string[]; taxes?: string[] };
  refused: RowProblem[];
  warnings: RowProblem[];
}

export interface PreviewLine {
  row: number;
  outcome: Outcome;
  name: string;
  sku?: string;
  price?: Money | null;
  stock?: number;
  email?: string;
  phone?: string;
  /** For a changed product: the fields that differ. */
  changes: string[];
}

export interface Preview extends Account, Layout {
  /** What must be answered before the rows can be read. */
  question?: RowProblem;
  /** The first few of each outcome. */
  lines: PreviewLine[];
}

export interface ImportRun extends Account, Layout {
  type: ImportType;
  /** The last row that is saved. */
  savedUpTo: number;
  id: string;
  fileName: string;
  startedAt: string;
  state: 'running' | 'done' | 'interrupted';
  /** Progress, in rows to write. */
  written: number;
  toWrite: number;
}

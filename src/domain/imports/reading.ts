// What reading products and reading people share: every row is kept, skipped or refused.
import type * as z from 'zod';
import { problemsWith } from '../records/validation';
import { Refusal } from '../refusal';
import { rowErrors } from './errors';
import { rowProblem, type RowProblem } from './import';
import type { Column, Sheet, SheetRow } from './sheet';

export interface Reading<Row> {
  rows: Row[];
  skipped: number;
  refused: RowProblem[];
  warnings: RowProblem[];
}

const TOTAL = /^(grand |sub)?total(s|es| general)?:?$/i;

export type Warn = (problem: Refusal) => void;

/** Spreadsheets guard a code's leading zeros as `'0071` or `="0071"`. */
export function codeIn(column: Column | undefined, row: SheetRow, warn: Warn): string | undefined {
  const code = column
    ?.of(row)
    .replace(/^'|^="(.*)"$/, '$1')
    .trim();
  if (!code || !/^\d([.,]\d+E\+?|E\+)\d+$/i.test(code)) return code || undefined;
  warn(rowErrors.row_damaged_code({ code }));
  return undefined;
}

export function checkFields(schema: z.ZodType, fields: object): void {
  // Asking for the problems is slower, even where there are none.
  if (schema.safeParse(fields).success) return;
  const [problem] = problemsWith(schema, fields);
  if (problem) throw rowErrors.row_invalid({ field: problem.path, problem: problem.message });
}

export function readRows<Described extends { name: string }, Row>(
  sheet: Sheet,
  describe: (row: SheetRow) => Described | undefined,
  read: (row: SheetRow, described: Described, warn: Warn) => Row,
): Reading<Row> {
  const reading: Reading<Row> = { rows: [], skipped: 0, refused: [], warnings: [] };
  for (const row of sheet.rows) {
    const described = describe(row);
    if (!described) {
      reading.skipped++;
      continue;
    }
    const problemOf = (refusal: Refusal): RowProblem =>
      rowProblem(row.number, described.name.slice(0, 100), refusal);
    const warnings: Refusal[] = row.cells.some((cell) => cell.includes('\ufffd'))
      ? [rowErrors.row_damaged_text()]
      : [];
    try {
      if (row.cells.slice(sheet.headings.length).some((cell) => cell.trim()))
        throw rowErrors.row_extra_cells();
      if (!described.name) throw rowErrors.row_no_name();
      if (row === sheet.rows.at(-1) && TOTAL.test(described.name)) throw rowErrors.row_total();
      reading.rows.push(read(row, described, (warning) => warnings.push(warning)));
      reading.warnings.push(...warnings.map(problemOf));
    } catch (error) {
      if (!(error instanceof Refusal && error.code in rowErrors)) throw error;
      reading.refused.push({ ...problemOf(error), cells: row.cells });
    }
  }
  return reading;
}

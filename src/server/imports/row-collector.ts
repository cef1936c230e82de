import { importErrors } from '../../domain/imports/errors';
import { IMPORT_LIMITS } from '../../domain/imports/import';
import type { SheetRow } from '../../domain/imports/sheet';

/** The header, and titles above it. */
const SPARE_ROWS = 30;
/** A small workbook can name far-off cells in every row. */
const MOST_CELLS = 60_000_000;

/** Keeps the rows that hold something, and refuses a file as soon as it passes a limit. */
export class RowCollector {
  readonly rows: SheetRow[] = [];
  private cells = 0;

  add(row: SheetRow): void {
    if (!row.cells.some(Boolean)) return;
    this.cells += row.cells.length;
    const tooWide =
      row.cells.length > IMPORT_LIMITS.columns && row.cells.slice(IMPORT_LIMITS.columns).some(Boolean);
    // A copy has no spare room, which counts in half a million rows.
    row.cells = row.cells.slice();
    if (this.rows.push(row) > IMPORT_LIMITS.rows + SPARE_ROWS || this.cells > MOST_CELLS || tooWide)
      throw importErrors.import_too_large(IMPORT_LIMITS);
  }
}

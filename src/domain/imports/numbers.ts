// Numbers as people and spreadsheets spell them. The decimal mark is decided per column, on evidence.
import { importErrors } from './errors';
import type { DecimalMark as Mark } from './import';
import type { Column, SheetRow } from './sheet';

const LONGEST_NUMBER = 60;
/** Most cells are this, which needs no cleaning and proves no mark. */
const WHOLE = /^-?\d{1,30}$/;

/** And most others this, which proves its mark, since thousands come in threes. */
const PRICE = /^-?\d{1,30}[.,]\d\d?$/;

const SPELLINGS: Record<Mark, RegExp> = {
  '.': /^-?(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?$/,
  ',': /^-?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/,
};

/** A spreadsheet's scientific format. Its one mark can only stand before decimals. */
const SCIENTIFIC = /^(-?)(\d)(?:[.,](\d+)|(?=E[+-]))E([+-]?\d{1,2})$/i;

const CURRENCY = /[A-Z]{0,2}\p{Sc}|^[A-Z]{3}(?=[\s\d-])|(?<=[\s\d])[A-Z]{3}$/gu;

const bare = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(CURRENCY, '')
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '')
    .trim()
    .replace(/^['+]/, '')
    .replace('−', '-')
    .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');

function withoutExponent(text: string): string | undefined {
  const [, sign, first, rest = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  if (!first) return undefined;
  const point = 1 + Number(exponent);
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${first}${rest}`;
  const digits = (first + rest).padEnd(point, '0');
  return sign + [digits.slice(0, point), digits.slice(point)].filter(Boolean).join('.');
}

/** Whether the cell shows only the first digits of a number, as `1.25E+03` does of 1,249. */
export function mayBeRounded(cell: string, decimals: number): boolean {
  if (!/\dE/i.test(cell)) return false;
  const [, , first, rest = '', exponent] = SCIENTIFIC.exec(bare(cell)) ?? [];
  return first !== undefined && rest.length - Number(exponent) < decimals;
}

function plainWith(text: string, mark: Mark): string | undefined {
  if (!/\d/.test(text) || !SPELLINGS[mark].test(text)) return undefined;
  return mark === '.' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.');
}

/** The one mark under which `text` is a number, if there is only one. */
function evidenceIn(text: string): Mark | undefined {
  const [point, comma] = [plainWith(text, '.'), plainWith(text, ',')];
  if ((point === undefined) === (comma === undefined)) return undefined;
  return point === undefined ? ',' : '.';
}

/** The mark that most cells of these columns prove. */
export function decimalMarkOf(columns: Column[], rows: SheetRow[]): Mark | undefined {
  const votes = { '.': 0, ',': 0 };
  for (const column of columns) {
    for (const row of rows) {
      const cell = column.of(row);
      if (!cell || cell.length > LONGEST_NUMBER || WHOLE.test(cell) || column.isFraction(row)) continue;
      const mark = PRICE.test(cell) ? (cell.includes('.') ? '.' : ',') : evidenceIn(bare(cell));
      if (mark) votes[mark]++;
    }
  }
  if (votes['.'] === votes[',']) return undefined;
  return votes['.'] > votes[','] ? '.' : ',';
}

/**
 * Reads a column's cells as plain decimal text, or undefined where one is no number. `1.234` follows the
 * rest of its column, then `otherwise`; with neither, the file is refused.
 */
export function numberReader(
  column: Column,
  rows: SheetRow[],
  otherwise?: Mark,
): (row: SheetRow) => string | undefined {
  const usual = decimalMarkOf([column], rows) ?? otherwise;
  return (row) => {
    const cell = column.of(row);
    if (WHOLE.test(cell) || column.isFraction(row)) return cell;
    if (PRICE.test(cell)) return cell.replace(',', '.');
    if (cell.length > LONGEST_NUMBER) return undefined;
    const text = bare(cell);
    if (SCIENTIFIC.test(text)) return withoutExponent(text);
    const mark = evidenceIn(text) ?? usual;
    if (!mark && plainWith(text, '.') !== plainWith(text, ',')) {
      throw importErrors.import_ambiguous_number({
        row: row.number,
        column: column.heading,
        value: column.of(row),
      });
    }
    return plainWith(text, mark ?? '.');
  };
}

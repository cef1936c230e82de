// Parsers that follow the standard let one stray quotation mark swallow the rows after it, so cells are cut here.
import Papa from 'papaparse';
import { judgeAsWestern } from '../../domain/imports/code-pages';
import { importErrors } from '../../domain/imports/errors';
import type { Encoding, RowProblem } from '../../domain/imports/import';
import type { SheetRow } from '../../domain/imports/sheet';
import { decode } from './decode';
import { RowCollector } from './row-collector';

const SEPARATORS = [',', ';', '\t', '|'];
const SAMPLE_CHARACTERS = 200_000;
/** The lines around a table that was copied from a message. */
const FENCE = /^```\w*$/gm;

/** The separator that gives the most cells in rows of one width. Commas in text give uneven rows. */
function separatorOf(text: string): string {
  const declared = /^"?sep=([^"\n])"?\n/i.exec(text)?.[1];
  if (declared) return declared;
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const scores = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: 50 });
    const byWidth = new Map<number, number>();
    for (const { length } of data) byWidth.set(length, (byWidth.get(length) ?? 0) + length - 1);
    // Decimal commas are in every row but the header.
    const inHeader = data.find((cells) => cells.join('').trim())?.length !== 1;
    return Math.max(0, ...byWidth.values()) * (inHeader ? 2 : 1);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

class CellCutter {
  at = 0;
  /** Of the widest row so far. */
  private width = 0;

  constructor(
    private readonly text: string,
    private readonly separator: string,
  ) {}

  row(number: number): string[] {
    const cells: string[] = [];
    do cells.push(this.quoted(cells.length, number) ?? this.plain());
    while (this.text[this.at++] === this.separator);
    this.width = Math.max(this.width, cells.length);
    return cells;
  }

  private endsCell(at: number): boolean {
    const character = this.text[at];
    return character === undefined || character === this.separator || character === '\n';
  }

  private pastSpaces(from: number): number {
    let at = from;
    while (this.text[at] === ' ') at++;
    return at;
  }

  private plain(): string {
    const start = this.at;
    while (!this.endsCell(this.at)) this.at++;
    return this.text.slice(start, this.at);
  }

  /** Whether a stray mark and a later one, such as an inch mark, only seem to enclose a cell. */
  private holdsWholeRows(content: string, column: number): boolean {
    if (this.width < 2 || !content.includes('\n')) return false;
    const widths = content
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split(this.separator).length);
    const [first = 0, ...others] = widths;
    return (
      column + first === this.width &&
      others.pop() === column + 1 &&
      others.every((width) => width === this.width) &&
      first > 1
    );
  }

  /** Undefined where the cell is not quoted, or its mark is only part of its text. */
  private quoted(column: number, row: number): string | undefined {
    const { text } = this;
    const open = this.pastSpaces(this.at);
    if (text[open] !== '"') return undefined;
    let isSloppy = false;
    for (let close = text.indexOf('"', open + 1); close >= 0; close = text.indexOf('"', close + 1)) {
      if (text[close + 1] === '"') {
        close++;
        continue;
      }
      const content = text.slice(open + 1, close);
      const end = this.pastSpaces(close + 1);
      if (isSloppy && content.includes('\n')) return undefined;
      if (this.endsCell(end)) {
        if (this.holdsWholeRows(content, column)) return undefined;
        this.at = end;
        return content.replaceAll('""', '"');
      }
      if (this.endsCell(close - 1) || (isSloppy && content.length > 1000)) return undefined;
      if (content.includes('\n')) throw importErrors.import_open_quote({ row });
      // `"Oromia" coffee` ends at the next separator; `"12" pizza"` at its last mark.
      const rest = text.slice(close + 1, close + 1000).split(this.separator, 1)[0] ?? '';
      if (!rest.includes('"') && !content.includes(this.separator)) return undefined;
      isSloppy = true;
    }
    return undefined;
  }
}

/** The cells of a CSV or TSV file, however it was saved. A doubt about its letters is added to `warnings`. */
export function readCsv(bytes: Buffer, encoding?: Encoding, warnings: RowProblem[] = []): SheetRow[] {
  const decoded = decode(bytes, encoding);
  const lines = decoded.text.replace(/\r\r\n|\r\n?/g, '\n');
  const text = lines.startsWith('```') ? lines.replace(FENCE, '') : lines;
  const cutter = new CellCutter(text, separatorOf(text));
  const collector = new RowCollector();
  for (let number = 1; cutter.at < text.length; number++)
    collector.add({ number, cells: cutter.row(number) });
  const doubt = decoded.isGuess && judgeAsWestern(collector.rows);
  if (doubt) warnings.push(doubt);
  return collector.rows;
}

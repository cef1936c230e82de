// Streams the values of a workbook. A formula gives the result that was saved with it.
import { importErrors } from '../../domain/imports/errors';
import { withoutEntities } from '../../domain/imports/plain-text';
import type { SheetRow } from '../../domain/imports/sheet';
import { Refusal } from '../../domain/refusal';
import { RowCollector } from './row-collector';
import { WorkbookParts } from './workbook-parts';

const CELL =
  /<(?:\w+:)?c(?=[\s>/])([^<>]*)>(?:\s*<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?)?\s*(?:<(?:\w+:)?v\b[^<>]*>([^<]*))?/g;
const LAST_COLUMN = 16_383;

const tagsIn = (xml: string, tag: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${tag}[\\s/>][^<>]*`, 'g')) ?? [];
const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1];

const unescaped = (text: string): string =>
  withoutEntities(text).replace(/_x([\dA-F]{4})_/g, (_all, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );

/** The runs of a text, without the reading aids that follow them. */
function textIn(xml: string): string {
  let text = '';
  for (const [, run] of (xml.split('<rPh', 1)[0] ?? '').matchAll(/<(?:\w+:)?t(?:\s[^<>]*)?>([^<]*)/g))
    text += run;
  return unescaped(text);
}

/** For each style, the digits that it shows: a code may owe its leading zeros to the format `000000`. */
function paddingsIn(styles: string): number[] {
  const formats = new Map(
    tagsIn(styles, 'numFmt').map((tag) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]),
  );
  return tagsIn(styles.split('cellXfs')[1] ?? '', 'xf').map(
    (tag) => /^0{2,30}$/.exec(formats.get(attribute(tag, 'numFmtId')) ?? '')?.[0].length ?? 0,
  );
}

function numberText(stored: string): string {
  if (/^-?\d{1,11}(\.\d{1,4})?$/.test(stored)) return stored.replace(/\.0+$/, '');
  const value = Number(Number(stored).toPrecision(15));
  if (Number.isNaN(value)) return stored;
  // Digits past the fifteenth are lost, and so are those of a code that was once saved as 2.00123E+12.
  if (value >= 1e15 || (value >= 1e11 && value % 1e6 === 0)) return value.toExponential().toUpperCase();
  return Math.abs(value) < 1e-6 ? '0' : String(value);
}

function columnOf(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return Math.min(column - 1, LAST_COLUMN);
}

function rowIn(xml: string, previous: number, strings: string[], paddings: number[]): SheetRow {
  const row: SheetRow = { number: previous + 1, cells: [] };
  let column = -1;
  for (const cell of xml.matchAll(CELL)) {
    const [, tag = '', stored = ''] = cell;
    const place = /\sr=["']([A-Z]+)(\d+)/.exec(tag);
    column = place?.[1] ? columnOf(place[1]) : column + 1;
    if (place) row.number = Number(place[2]);
    const type = /\st=["'](\w+)/.exec(tag)?.[1] ?? 'n';
    let text = stored;
    if (type === 's') text = (stored && strings[Number(stored)]) ?? '';
    else if (type === 'b') text = stored === '1' ? 'TRUE' : 'FALSE';
    else if (type === 'inlineStr' && !tag.endsWith('/'))
      text = textIn(xml.slice(cell.index).split(/<\/(?:\w+:)?c>/, 1)[0] ?? '');
    else if (type !== 'n') text = unescaped(stored);
    else if (stored) {
      text = numberText(stored);
      if (text.includes('.')) row.fractions = [...(row.fractions ?? []), column];
      else if (!text.startsWith('-'))
        text = text.padStart(paddings[Number(/\ss=["'](\d+)/.exec(tag)?.[1])] ?? 0, '0');
    }
    if (!text) continue;
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = text;
  }
  return row;
}

async function sheetPaths(parts: WorkbookParts): Promise<string[]> {
  const links = tagsIn(await parts.text('xl/_rels/workbook.xml.rels'), 'Relationship');
  const targets = new Map(links.map((tag) => [attribute(tag, 'Id'), attribute(tag, 'Target') ?? '']));
  return tagsIn(await parts.text('xl/workbook.xml'), 'sheet')
    .filter((tag) => !/hidden/i.test(attribute(tag, 'state') ?? ''))
    .map((tag) => `xl/${targets.get(attribute(tag, 'id'))?.replace(/^\/?(xl\/)?/, '')}`);
}

/** The rows of each visible sheet, in order. */
export async function* readWorkbook(bytes: Buffer): AsyncGenerator<SheetRow[]> {
  try {
    const parts = await WorkbookParts.open(bytes);
    const paths = new Set(await sheetPaths(parts));
    if (!paths.size) throw importErrors.import_not_text();
    const paddings = paddingsIn(await parts.text('xl/styles.xml'));
    const strings: string[] = [];
    await parts.each('xl/sharedStrings.xml', 'si', (xml) => strings.push(textIn(xml)));
    for (const path of paths) {
      const collector = new RowCollector();
      let number = 0;
      await parts.each(path, 'row', (xml) => {
        const row = rowIn(xml, number, strings, paddings);
        ({ number } = row);
        collector.add(row);
      });
      yield collector.rows;
    }
  } catch (error) {
    throw error instanceof Refusal ? error : importErrors.import_damaged_workbook();
  }
}

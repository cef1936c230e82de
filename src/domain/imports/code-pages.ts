// A file that is not Unicode does not say how its letters are stored. Windows-1252 is tried, and judged by its words.
import { importErrors, rowErrors } from './errors';
import { rowProblem, type RowProblem } from './import';
import type { SheetRow } from './sheet';

const SAMPLE_WORDS = 5000;
const LONGEST_SHOWN = 40;

const WORD = /[A-Za-z\u0080-\uffff]+/g;
const BEYOND_ASCII = /[\u0080-\uffff]/;
/** What stands between the parts of Western words, and what stands at their ends. */
const JOINS = /[\u00a0\u00ad‘’´“”„«»–—…·•×°ºª®™]/;
const ENDS = /^[¿¡€£¥¢§©µ±¼½¾]+|[€£¥¢©¹²³¼½¾]+$/g;

/** Other alphabets come out as runs of accents, or as signs and capitals inside a word. */
function isWestern(word: string): boolean {
  if (!/[A-Za-z]/.test(word)) return word.replaceAll('\u00a0', '').length <= 1;
  return word
    .split(JOINS)
    .map((part) => part.replace(ENDS, ''))
    .every((part) => /^[A-Za-zÀ-ÿŒœŠšŽžŸ]*$/.test(part) && !/[^A-Za-z]{4}|[a-z][À-ÞŒŠŽŸ]/.test(part));
}

function* accentedWords(rows: SheetRow[]): Generator<{ row: number; value: string }> {
  for (const { number, cells } of rows)
    for (const cell of cells.filter((each) => BEYOND_ASCII.test(each)))
      for (const [word] of cell.matchAll(WORD))
        if (BEYOND_ASCII.test(word)) yield { row: number, value: word.slice(0, LONGEST_SHOWN) };
}

/**
 * Refuses rows that cannot be Western European text. Czech or Turkish can pass for it, so what passes still
 * gets one warning, with a word to check.
 */
export function judgeAsWestern(rows: SheetRow[]): RowProblem | undefined {
  const words: { row: number; value: string }[] = [];
  for (const word of accentedWords(rows)) if (words.push(word) === SAMPLE_WORDS) break;
  const odd = words.filter(({ value }) => !isWestern(value));
  if (odd[0] && odd.length > words.length / 3) throw importErrors.import_unknown_encoding(odd[0]);
  const shown = odd[0] ?? words.find(({ value }) => value.length > 1) ?? words[0];
  return shown && rowProblem(shown.row, '', rowErrors.row_guessed_encoding({ value: shown.value }));
}

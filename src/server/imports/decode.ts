import iconv from 'iconv-lite';
import { importErrors } from '../../domain/imports/errors';
import type { Encoding } from '../../domain/imports/import';

const SAMPLE_BYTES = 4096;

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4).toString('hex');
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32';
  if (start.startsWith('fffe') || start.startsWith('feff')) return 'utf-16';
  // With no mark, UTF-16 shows as a zero in every other byte.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (side: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  return Math.abs(zeros(0) - zeros(1)) > sample.length / 4 ? 'utf-16' : undefined;
}

function asUtf8(bytes: Buffer): string | undefined {
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return text;
  // A few broken bytes do not make it a code page. Asian ones spell UTF-8 by chance, but right beside broken bytes.
  const times = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const amid = times(/[\u0080-\ufffc]\ufffd|\ufffd[\u0080-\ufffc]/g);
  return times(/[\u0080-\ufffc]/g) >= times(/\ufffd/g) + 4 * amid ? text : undefined;
}

/** Some programs pad cells or the end with zeros, or close the file with Ctrl-Z. */
function unpadded(text: string): string {
  let end = text.length;
  while (end && '\0\x1a'.includes(text.charAt(end - 1))) end--;
  const kept = text
    .slice(0, end)
    .replace(/\0+/g, (zeros, at: number) =>
      /[",;|\t\r\n]/.test(text.charAt(at + zeros.length)) ? '' : zeros,
    );
  if (kept.slice(0, SAMPLE_BYTES).includes('\0')) throw importErrors.import_not_text();
  return kept.replace(/^\ufeff+/, '');
}

/** The text of a file as it is marked, as was `chosen`, or as UTF-8. Failing those, Windows-1252 is a guess. */
export function decode(bytes: Buffer, chosen?: Encoding): { text: string; isGuess: boolean } {
  const known = markedEncoding(bytes) ?? chosen;
  const text = known ? iconv.decode(bytes, known) : asUtf8(bytes);
  return { text: unpadded(text ?? iconv.decode(bytes, 'windows-1252')), isGuess: text === undefined };
}

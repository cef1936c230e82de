export interface Entry {
  id: string;
  audience: number;
  search: string;
}

export const BLOCK_SIZE = 64;
const MARK_BITS = 12;

/** Each run of three letters, as one of 4,096 marks. */
export function marksOf(text: string): number[] {
  const marks: number[] = [];
  for (let at = 2; at < text.length; at++) {
    const run = (text.charCodeAt(at - 2) << 16) ^ (text.charCodeAt(at - 1) << 8) ^ text.charCodeAt(at);
    marks.push(Math.imul(run, 0x9e3779b1) >>> (32 - MARK_BITS));
  }
  return marks;
}

export interface Search {
  /** The likely rarest comes first. */
  words: string[];
  marks: number[];
  rank: number;
}

/** A few products' search text as one string, with the marks that it has. A search skips a block that lacks one. */
export class SearchBlock {
  private readonly entries: Entry[] = [];
  private readonly marks = new Uint8Array(2 ** MARK_BITS / 8);
  private text: string | undefined;

  /** Marks that a replaced entry leaves behind only cost a look. */
  set(entry: Entry, place: number): void {
    const before = this.entries[place];
    this.entries[place] = entry;
    if (before?.search === entry.search) return;
    for (const mark of marksOf(entry.search))
      this.marks[mark >> 3] = (this.marks[mark >> 3] ?? 0) | (1 << (mark & 7));
    this.text = undefined;
  }

  addMatches({ words, marks, rank }: Search, found: string[]): void {
    for (const mark of marks) if (!((this.marks[mark >> 3] ?? 0) & (1 << (mark & 7)))) return;
    const text = (this.text ??= this.entries.map(({ search }) => search).join('\n'));
    const [rarest = '', ...others] = words;
    let at = text.indexOf(rarest);
    let end = 0;
    for (const { id, audience, search } of this.entries) {
      if (at < 0) return;
      end += search.length + 1;
      if (at >= end) continue;
      if (audience <= rank && others.every((word) => search.includes(word))) found.push(id);
      at = text.indexOf(rarest, end);
    }
  }
}

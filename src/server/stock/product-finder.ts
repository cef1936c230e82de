import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Books } from '../books/books';
import { prepared, type Slot } from '../db/prepared';
import { BLOCK_SIZE, type Entry, marksOf, SearchBlock } from './search-block';

const BATCH = 2000;

const productsAfter = prepared((db, seq: Slot) =>
  db
    .selectFrom('records')
    .select(['id', 'seq', 'born', 'audience', 'search'])
    .where('type', '=', 'products')
    .where('seq', '>', seq)
    .orderBy('seq')
    .limit(BATCH),
);

/**
 * The catalogue's search text in memory, oldest first, where a word is found far faster than SQL reads the rows.
 * It catches up by `seq` before each answer, so it is never behind, whichever server wrote.
 */
class ProductFinder {
  private readonly blocks: SearchBlock[] = [];
  private readonly places = new Map<string, number>();
  private readonly newcomers = new Map<string, Entry & { born: number }>();
  private seq = 0;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly books: Books,
    readonly epoch: string,
  ) {}

  /** The ids, oldest first, of up to `most` products that hold every word and that this rank may see. */
  async find(words: string[], rank: number, most: number): Promise<string[]> {
    const caughtUp = this.turn.then(() => this.readChanges()).then(() => this.fileNewcomers());
    this.turn = caughtUp.catch(() => undefined);
    await caughtUp;
    // A word with digits is likely to be the rarest, and else the longest is.
    const rarestFirst = words.toSorted(
      (a, b) => Number(/\d/.test(b)) - Number(/\d/.test(a)) || b.length - a.length,
    );
    const search = { words: rarestFirst, marks: rarestFirst.flatMap(marksOf), rank };
    const found: string[] = [];
    for (const block of this.blocks) {
      block.addMatches(search, found);
      if (found.length >= most) return found.slice(0, most);
    }
    return found;
  }

  /** A tombstone needs no care: its audience is nobody. */
  private async readChanges(): Promise<void> {
    for (; ; await nextTurn()) {
      const batch = await productsAfter(this.books, this.seq);
      for (const { id, seq, born, audience, search } of batch) {
        if (this.places.has(id)) this.file({ id, audience, search });
        else this.newcomers.set(id, { id, born, audience, search });
        this.seq = seq;
      }
      if (batch.length < BATCH) return;
    }
  }

  /** They are younger than every product that is filed already. */
  private async fileNewcomers(): Promise<void> {
    const newcomers = [...this.newcomers.values()].sort((a, b) => a.born - b.born);
    this.newcomers.clear();
    for (const [n, { id, audience, search }] of newcomers.entries()) {
      this.file({ id, audience, search });
      if (n % BATCH === BATCH - 1) await nextTurn();
    }
  }

  private file(entry: Entry): void {
    const place = this.places.get(entry.id) ?? this.places.size;
    this.places.set(entry.id, place);
    (this.blocks[Math.floor(place / BLOCK_SIZE)] ??= new SearchBlock()).set(entry, place % BLOCK_SIZE);
  }
}

const kept = new WeakMap<Books, ProductFinder>();

export async function findProducts(
  books: Books,
  words: string[],
  rank: number,
  most = Infinity,
): Promise<string[]> {
  const { epoch } = await books.business();
  const known = kept.get(books);
  const finder = known?.epoch === epoch ? known : new ProductFinder(books, epoch);
  kept.set(books, finder);
  return finder.find(words, rank, most);
}

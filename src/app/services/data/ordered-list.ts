import type { Stored } from '../../../domain/records/record';

export type ChildEvent = 'child_added' | 'child_changed' | 'child_moved' | 'child_removed';

/** Past this many changes at once, one sort is cheaper than a splice for each. */
const MOST_SPLICES = 100;

const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);

export const inOrder = (a: Stored, b: Stored): number =>
  (a.priority ?? 0) - (b.priority ?? 0) || byText(a.createdAt, b.createdAt) || byText(a.id, b.id);

/** Records by priority and then by age, in an array that is never swapped for another. */
export class OrderedList<Item extends Stored> {
  readonly array: Item[] = [];
  byId = new Map<string, Item>();

  /** Puts in each record, or takes it out when it is undefined, and says what happened. */
  apply(changes: ReadonlyMap<string, Item | undefined>): [ChildEvent, Item][] {
    const events: [ChildEvent, Item][] = [];
    const few = changes.size <= MOST_SPLICES;
    for (const [id, item] of changes) {
      const before = this.byId.get(id);
      if (before && few) this.array.splice(this.array.indexOf(before), 1);
      if (item && few) this.array.splice(this.placeOf(item), 0, item);
      if (item) {
        this.byId.set(id, item);
        events.push([before ? 'child_changed' : 'child_added', item]);
        if (before && inOrder(before, item) !== 0) events.push(['child_moved', item]);
      } else if (before) {
        this.byId.delete(id);
        events.push(['child_removed', before]);
      }
    }
    if (!few) this.sort();
    return events;
  }

  /** Starts from `items`, and keeps that very map: filling another is slow for a catalogue. */
  adopt(items: Map<string, Item>): void {
    this.byId = items;
    this.sort();
  }

  clear(): void {
    this.array.length = 0;
    this.byId.clear();
  }

  private sort(): void {
    this.array.length = 0;
    for (const item of [...this.byId.values()].sort(inOrder)) this.array.push(item);
  }

  private placeOf(item: Item): number {
    let [low, high] = [0, this.array.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (inOrder(this.array[middle] ?? item, item) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

import type { Sale } from '../sale/sale.service';

/** What a key does to the basket while the search box is empty. */
export function basketAction(event: KeyboardEvent, sale: Sale): (() => unknown) | undefined {
  if (event.ctrlKey || event.metaKey) return event.key === 'z' ? sale.undo : undefined;
  const actions: Record<string, (() => unknown) | undefined> = {
    ArrowDown: () => sale.select(1),
    ArrowUp: () => sale.select(-1),
    '+': () => sale.step(1),
    // A key that is held down, as to clear the box, must not go on to empty the basket.
    '-': () => (event.repeat && (sale.entry?.quantity ?? 0) <= 1) || sale.step(-1),
    Delete: () => event.repeat || sale.remove(),
  };
  return actions[event.key];
}

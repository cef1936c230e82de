import { AFTER_PAINT_MS } from '../after-paint';
import { type Basket, emptyBasket } from './basket';

// Each tab has its own, so two tabs never hold one sale's id.
const KEY = 'mngr.basket';

let waiting: (() => void) | undefined;
const catchUp = (): void => waiting?.();

export function keptBasket(userId: string | undefined): Basket {
  try {
    const kept: { userId?: string; basket?: Basket } = JSON.parse(sessionStorage.getItem(KEY) ?? '{}');
    return kept.userId === userId && Array.isArray(kept.basket?.entries) ? kept.basket : emptyBasket();
  } catch {
    return emptyBasket();
  }
}

export function keepBasket(userId: string | undefined, basket: Basket): void {
  waiting = undefined;
  try {
    if (userId) sessionStorage.setItem(KEY, JSON.stringify({ userId, basket }));
    else sessionStorage.removeItem(KEY);
  } catch {
    // With storage full or forbidden, selling goes on from memory.
  }
}

/** Once the new line is painted, or as the page is left if that comes first. */
export function keepBasketSoon(userId: string | undefined, basket: Basket): void {
  waiting = () => keepBasket(userId, basket);
  setTimeout(catchUp, AFTER_PAINT_MS);
  addEventListener('pagehide', catchUp);
}

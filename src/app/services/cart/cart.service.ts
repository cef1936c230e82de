import type { IRootScopeService, IWindowService } from 'angular';
import { addQuantities } from '../../../domain/money/quantity';
import { newId } from '../api/new-id';
import type { Data } from '../data/data.service';

export interface CartLine {
  productId: string;
  quantity: number;
  /** As the visitor last saw them, so that the cart can say what has changed. */
  name?: string;
  price?: number;
}

const isLine = (line: Partial<CartLine> | null): line is CartLine =>
  typeof line?.productId === 'string' && typeof line.quantity === 'number' && line.quantity > 0;

const KEY = 'mngr.cart';

/** What a visitor means to order. It stays on the device, so it survives a reload and signing in. */
export class Cart {
  static $inject = ['$window', 'data', '$rootScope'];

  lines: CartLine[] = [];
  /** The order's id, new after each change: sending one cart twice makes one order. */
  orderId = newId();

  constructor(
    private readonly $window: IWindowService,
    private readonly data: Data,
    $rootScope: IRootScopeService,
  ) {
    this.read();
    $window.addEventListener(
      'storage',
      ({ key }) => key === KEY && $rootScope.$applyAsync(() => this.read()),
    );
  }

  quantityOf(productId: string): number {
    return this.lines.find((line) => line.productId === productId)?.quantity ?? 0;
  }

  add(productId: string, quantity: number, lastSeen?: Pick<CartLine, 'name' | 'price'>): void {
    const product = this.data.products.get(productId);
    const seen = this.lines.find((each) => each.productId === productId) ??
      lastSeen ?? { name: product?.name, price: product?.price ?? undefined };
    const line = { ...seen, productId, quantity: addQuantities(this.quantityOf(productId), quantity) };
    const lines = this.quantityOf(productId)
      ? this.lines.map((each) => (each.productId === productId ? line : each))
      : [...this.lines, line];
    this.keep(lines.filter((each) => each.quantity > 0));
  }

  clear(): void {
    this.keep([]);
  }

  private keep(lines: CartLine[]): void {
    [this.lines, this.orderId] = [lines, newId()];
    try {
      if (lines.length > 0) this.$window.localStorage.setItem(KEY, JSON.stringify(lines));
      else this.$window.localStorage.removeItem(KEY);
    } catch {
      // With storage blocked or full, the cart lasts as long as the page.
    }
  }

  private read(): void {
    try {
      const stored: unknown = JSON.parse(this.$window.localStorage.getItem(KEY) ?? '[]');
      if (Array.isArray(stored)) [this.lines, this.orderId] = [stored.filter(isLine), newId()];
    } catch {
      // Storage that is blocked or damaged means an empty cart.
    }
  }
}

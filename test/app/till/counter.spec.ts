import {
  categoriesIn,
  findByCode,
  findByWords,
} from '../../../src/app/directives/primary/till/catalogue-index';
import { basketAction } from '../../../src/app/directives/primary/till/goods/basket-keys';
import { readEntry } from '../../../src/app/directives/primary/till/goods/read-entry';
import { browse } from '../../../src/app/directives/primary/till/goods/tiles';
import { Checkout } from '../../../src/app/directives/primary/till/paying/checkout.service';
import { headlineOf } from '../../../src/app/directives/primary/till/paying/done.component';
import { quickNotes } from '../../../src/app/directives/primary/till/paying/quick-notes';
import { I18n } from '../../../src/app/services/i18n/i18n.service';
import { asMoney } from '../../../src/domain/money/money';
import { type Product, productSchema } from '../../../src/domain/stock/product.schema';

const product = (id: string, fields: object = {}): Product => ({
  ...productSchema.parse({ name: `Item ${id}`, sku: id, price: 100, ...fields }),
  id,
  seq: 1,
  createdAt: '',
  stock: 0,
  levels: {},
  availableIn: [],
});

describe('The counter', () => {
  it('finds what the catalogue holds now, through every kind of change', () => {
    const products = ['a', 'b', 'c', 'd'].map((id) => product(id, { categories: ['Old'] }));
    const changes = [
      () => undefined,
      () => products.splice(1, 1, product('b', { sku: 'e', categories: ['New'] })),
      () => products.unshift(product('f')),
      () => products.splice(2, 1),
      () => products.reverse(),
      () => products.splice(0, 1, product('d', { archived: true })),
      () => products.pop(),
      () => products.splice(0),
    ];
    const live = { array: products, revision: 0 };
    for (const change of changes) {
      change();
      live.revision++;
      const onSale = products.filter(({ archived }) => !archived);
      for (const code of 'abcdef')
        expect(findByCode(live, code)).toBe(onSale.find(({ sku }) => sku === code));
      expect(findByWords(live, 'item', 10)).toEqual(onSale);
      expect(findByWords(live, 'new item', 10)).toEqual(onSale.filter(({ sku }) => sku === 'e'));
      expect(categoriesIn(live, 10)).toEqual(
        [...new Set(onSale.flatMap(({ categories }) => categories))].sort(),
      );
    }
  });

  it('shows one tile for a family of variants', () => {
    const products = [product('a', { family: 'shirt' }), product('b', { family: 'shirt' }), product('c')];
    expect(browse(products, '', 10).map(({ id }) => id)).toEqual(['a', 'c']);
  });

  it('reads a quantity before a star, and never a quantity of nothing', () => {
    expect(readEntry('3* tea')).toEqual({ times: 3, rest: 'tea' });
    expect(readEntry('0,375*00042')).toEqual({ times: 0.375, rest: '00042' });
    expect(readEntry('0*tea')).toEqual({ rest: '0*tea' });
  });

  it('removes one line for Delete or minus, however long the key is held', () => {
    const sale = jasmine.createSpyObj(['remove', 'step'], { entry: { quantity: 1 } });
    for (const key of ['Delete', '-'])
      for (const repeat of [false, true, true])
        basketAction(new KeyboardEvent('keydown', { key, repeat }), sale)?.();
    expect([sale.remove.calls.count(), sale.step.calls.count()]).toEqual([1, 1]);
  });

  it('says how much cash to hand over after a sale, a refund or an exchange', () => {
    const i18n = new I18n({ business: null }, undefined);
    const paid = (total: number, payments: Record<string, number>, change = 0) => ({
      status: 'completed',
      total,
      change,
      payments: Object.entries(payments).map(([method, amount]) => ({ method, amount })),
    });
    expect(
      [
        [paid(450, { cash: 450 }, 50)],
        [paid(450, { card: 450 })],
        [paid(-450, { card: -300, cash: -150 })],
        [paid(-450, { credit: -450 })],
        [paid(300, { exchange: 300 }), paid(-450, { exchange: -300, cash: -150 })],
      ].map((orders) => headlineOf(orders, i18n)),
    ).toEqual([
      'Change: $0.50',
      'Completed',
      'Give back $1.50 in cash',
      'Refunded: $4.50',
      'Give back $1.50 in cash',
    ]);
  });

  it('takes no payment for a product that has left the catalogue, unless it is selling offline', async () => {
    const data = { connected: true, products: { status: 'ready', get: (id: string) => id === 'a' } };
    const ui = jasmine.createSpyObj(['alert']);
    const entries = ['a', 'b'].map((id) => ({ key: id, product: product(id) }));
    const sale = { basket: { entries }, priced: { lines: [] }, selected: 'a', reprice: () => undefined };
    const checkout = new Checkout(
      { data, ui, i18n: new I18n({ business: null }, undefined) },
      { shop: {} },
      sale,
    );
    await checkout.charge();
    expect([checkout.paying, sale.selected]).toEqual([false, 'b']);
    expect(ui.alert).toHaveBeenCalledOnceWith(jasmine.stringContaining('Item b'), 'error');
    data.connected = false;
    await checkout.charge();
    expect(checkout.paying).toBeTrue();
  });

  it('offers the round sums above what is due', () => {
    expect(quickNotes(asMoney(2315), 2)).toEqual([2400, 2500, 3000, 4000].map(asMoney));
    expect(quickNotes(asMoney(2000), 2)).toEqual([5000, 10_000, 50_000, 100_000].map(asMoney));
  });
});

import { beforeAll, describe, expect, it } from 'vitest';
import { SALES_GROUPINGS } from '../../src/domain/reports/report';
import { checkBooks } from '../../src/server/books/check-books';
import { SYSTEM } from '../../src/server/books/tx';
import { branch } from './branch';
import { sharedShop } from './shop';
import { card, cash } from './till';

const shop = sharedShop({ timezone: 'UTC' });

describe('a report', () => {
  let admin, store, tea, mugs;
  beforeAll(async () => {
    ({ admin } = shop);
    store = await branch(shop);
    [tea, mugs] = [
      await shop.product({ name: '=Tea', price: 500, categories: ['Drinks'] }),
      await shop.product({ name: 'Mugs' }),
    ];
    const sell = (quantity, payments, more = {}) =>
      store.order({ type: 'sale', lines: [{ productId: tea, quantity }], payments, ...more });
    const { id: customerId } = await admin.post('/users', { name: 'Café', accountLimit: 9000 });
    store.on('2025-01-06');
    await store.deliver(tea, 20, 200);
    await store.deliver(mugs, 5, 300);
    await sell(2, [{ method: 'account', amount: 1000 }], { customerId });
    store.on('2025-03-03');
    await sell(1, [{ method: 'account', amount: 500 }], { customerId });
    await store.order({ type: 'deposit', to: 'account', customerId, amount: 300, payments: [cash(300)] });
    store.on('2025-03-10');
    await sell(3, [card(1500)]);
    await store.adjust(tea, -1);
  });
  const WEEK = 'from=2025-03-10&to=2025-03-16';

  it('sets a period beside the one before, and today beside the same day last week', async () => {
    expect((await store.report('sales?by=day', WEEK)).items).toMatchObject([
      { key: '2025-03-10', total: 1500, previous: 500, cost: 600, margin: 900 },
    ]);
    expect(await admin.get(`/reports/today?shopId=${store.shopId}`)).toMatchObject({
      takings: 1500,
      lastWeekSoFar: 500,
      sales: 1,
      averageBasket: 1500,
      margin: 900,
    });
  });

  it('counts buying as no expense, and gives the stock value on any date', async () => {
    const profit = Object.fromEntries(
      (await store.report('profit')).items.map(({ key, total }) => [key, total]),
    );
    expect(profit).toMatchObject({ sales: 3000, goods: -1200, shrink: -200, expenses: 0, profit: 1600 });
    expect((await store.report('stock-value', 'from=2025-02-01&to=2025-03-05')).totals).toMatchObject({
      opening: 5100,
      closing: 4900,
    });
  });

  it('gives a product the sales of its span, wherever that cuts a month', async () => {
    const sold = async (span) =>
      (await store.report('sales?by=product', span)).items.map(({ total, previous }) => [total, previous]);
    expect(await sold('from=2025-01-07&to=2025-03-09')).toEqual([[500, 1000]]);
    expect(await sold('from=2025-03-04&to=2025-04-20')).toEqual([[1500, 500]]);
    expect(await sold('from=2025-03-11&to=2025-04-20')).toEqual([]);
    expect((await store.report('lines?by=best', 'from=2025-01-07&to=2025-03-31')).items).toMatchObject([
      { key: tea, quantity: 4, margin: 1200 },
    ]);
  });

  it('finds days of cover and dead lines', async () => {
    expect((await store.report('lines?by=cover', WEEK)).items).toMatchObject([
      { name: '=Tea', stock: 13, cover: 30 },
    ]);
    expect((await store.report('lines?by=dead', WEEK)).items).toMatchObject([{ name: 'Mugs', value: 1500 }]);
  });

  it('ages what is owed, with payments clearing the oldest first', async () => {
    expect((await store.report('owed')).items).toMatchObject([
      { name: 'Café', current: 500, over60: 700, total: 1200 },
    ]);
    expect((await store.report('owed?by=suppliers')).items).toMatchObject([
      { name: 'Mill', over60: 5500, total: 5500 },
    ]);
  });

  it('opens the orders behind every figure', async () => {
    for (const by of SALES_GROUPINGS) {
      for (const { key, orders } of (await store.report(`sales?by=${by}`)).items) {
        expect([
          by,
          key,
          (await store.report(`orders?by=${by}&key=${encodeURIComponent(key)}`)).total,
        ]).toEqual([by, key, orders]);
      }
    }
  });

  it("is exported with the owner's account codes, and text that cannot run", async () => {
    await admin.must('PUT', '/reports/accounts', { sales: '200' });
    const file = async (name) =>
      (await admin.ask('GET', `/reports/${name}&format=csv&shopId=${store.shopId}&${WEEK}`)).text;
    expect(await file('journal?')).toContain('2025-03-10,200,Sales,0.00,15.00');
    expect(await file('sales?by=product')).toContain("'=Tea,1,3,");
    expect(await (await shop.person('employee')).refusal('GET', `/reports/sales?${WEEK}`)).toBe(
      '403 forbidden',
    );
  });

  it('finds a change by the name of what was changed, with before and after', async () => {
    await admin.patch(`/products/${mugs}`, { price: 450 });
    expect((await admin.get(`/reports/audit?${WEEK}&q=mugs`)).items).toMatchObject([
      { by: 'Admin', name: 'Mugs', before: '{"price":100}', after: '{"price":450}' },
    ]);
  });

  it('whose tallies differ from the books fails the check', async () => {
    await store.report('sales');
    const bump = (by) =>
      shop.books.write(SYSTEM, 'test', (tx) =>
        tx.sql
          .updateTable('tallies')
          .set((row) => ({ total: row('total', '+', by) }))
          .where('key', '=', tea)
          .where('period', '=', '2025-01')
          .execute(),
      );
    await bump(1);
    expect(await checkBooks(shop.books)).toEqual([
      `The reports' product tally "${tea}" for 2025-01 differs from the books.`,
    ]);
    await bump(-1);
  });
});

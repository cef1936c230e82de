import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from 'vitest';
import { sharedShop } from './shop';
import { card, cash, openTill } from './till';

const shop = sharedShop();
let clerk, manager;
beforeAll(async () => {
  [clerk, manager] = [await shop.person('employee'), await shop.person('manager')];
  await manager.post('/me/pin', { pin: '4321' });
});

describe('a shift', () => {
  it('closes on a blind count, with the variance to the penny', async () => {
    const { shift, sale, back, send, close, report, refusal } = await openTill(shop, clerk, 10_000);
    await send(sale(4025, [cash(5000)]));
    await send(back(await send(sale(525, [cash(525)])), 'cash'));
    await send(sale(3000, [card(3000)]));
    await clerk.post(`/till/shifts/${shift.id}/moves`, {
      id: randomUUID(),
      amount: -1000,
      reason: 'Window cleaner',
    });
    expect([(await report()).expected, (await report(manager)).expected]).toEqual([undefined, 13_025]);
    expect((await close(12_900)).body.variance).toBe(-125);
    expect(await report()).toMatchObject({
      sales: { count: 3, total: 7550 },
      returns: { count: 1, total: -525 },
      tenders: [
        { method: 'card', taken: 3000 },
        { method: 'cash', taken: 4550, refunded: 525 },
      ],
      paidOut: 1000,
      expected: 13_025,
    });
    expect(await refusal(sale(100, [cash(100)]))).toBe('409 shift_closed');
    expect(await (await shop.person('employee')).refusal('GET', `/till/shifts/${shift.id}/report`)).toBe(
      '404 not_found',
    );
  });

  it('numbers receipts with no gap for a sale that is refused or waits', async () => {
    const { till, shift, sale, send, refusal } = await openTill(shop, clerk);
    const first = await send(sale(100, [cash(100)]));
    expect(await refusal(sale(100, [card(200)]))).toBe('400 overpaid');
    const waiting = await send(sale(1000, [], { discount: { percent: 50 } }));
    const second = await send(sale(100, [cash(100)]));
    const { pass } = await clerk.post('/till/passes', { userId: manager.id, pin: '4321' });
    expect(await clerk.refusal('POST', `/till/orders/${waiting.id}/approve`, {})).toBe('403 forbidden');
    await clerk.ask('POST', `/till/orders/${waiting.id}/approve`, {}, { 'mngr-cashier': pass });
    const third = await clerk.post(`/till/orders/${waiting.id}/checkout`, {
      id: randomUUID(),
      shiftId: shift.id,
      payments: [card(200), cash(500)],
    });
    expect([first, second, third].map(({ receipt }) => receipt.code)).toEqual(
      [1, 2, 3].map((n) => `T${till.number}-${n}`),
    );
    expect([third.change, (await clerk.get(`/till/receipts/${third.receipt.code}`)).id]).toEqual([
      200,
      third.id,
    ]);
  });

  it("a manager's PIN reaches no expense, no cost and no other sign-in", async () => {
    const headers = {
      'mngr-cashier': (await clerk.post('/till/passes', { userId: manager.id, pin: '4321' })).pass,
    };
    const expense = await clerk.order({ type: 'expense', lines: [{ name: 'Mop', quantity: 1, price: 900 }] });
    expect((await clerk.ask('POST', `/till/orders/${expense.id}/approve`, {}, headers)).status).toBe(404);
    expect((await clerk.ask('POST', `/orders/${expense.id}/approve`, {}, headers)).status).toBe(403);
    const { sale } = await openTill(shop, clerk);
    const sold = await clerk.ask('POST', '/till/orders', sale(100, [cash(100)]), headers);
    expect([sold.body.madeBy.id, sold.text.includes('"cost"')]).toEqual([manager.id, false]);
    expect(
      (await (await shop.person('employee')).ask('POST', '/till/orders', sale(100, []), headers)).code,
    ).toBe('pass_expired');
  });
});

describe('an offline sale', () => {
  async function offlineTill() {
    const opened = await openTill(shop, clerk);
    const { token } = await manager.post(`/tills/${opened.till.id}/register`);
    let receiptNumber = 0;
    const printed = (price, line = {}, more = {}) => ({
      version: 1,
      id: randomUUID(),
      tillId: opened.till.id,
      shiftId: opened.shift.id,
      receiptNumber: ++receiptNumber,
      cashierId: clerk.id,
      soldAt: new Date().toISOString(),
      pricesIncludeTax: false,
      cashStep: 1,
      taxes: [],
      payments: [cash(price)],
      total: price,
      lines: [{ productId: opened.productId, name: 'Item', taxIds: [], quantity: 1, price, ...line }],
      ...more,
    });
    const post = (sale, key = token) =>
      shop.visitor().ask('POST', '/till/offline-sales', sale, { 'mngr-till': key });
    const booked = async (sale) => manager.get(`/orders/${(await post(sale)).body.id}`);
    return { ...opened, printed, post, booked };
  }

  it('posts exactly once, from a registered till alone, and the shift waits for it', async () => {
    const { printed, post, close, report } = await offlineTill();
    const sales = [400, 650, 925].map((price) => printed(price));
    expect((await post(sales[0], 'guess')).code).toBe('till_unregistered');
    expect((await close(11_975, { lastReceipt: 3 })).code).toBe('unsent_sales');
    const answers = await Promise.all([...sales, ...sales].map((sale) => post(sale)));
    expect(answers.map(({ body }) => body.flagged)).toEqual(Array(6).fill(false));
    expect((await close(11_975, { lastReceipt: 3 })).body.variance).toBe(0);
    expect((await report()).sales).toEqual({ count: 3, total: 1975 });
  });

  it('that had reached the server online, with its reply lost, is not sold again', async () => {
    const { printed, post, sale, send, report } = await offlineTill();
    const online = await send(sale(400, [cash(400)]));
    expect((await post(printed(400, {}, { id: online.id }))).body.number).toBe(online.number);
    expect((await report()).sales.count).toBe(1);
  });

  it('keeps its printed price and tax when the catalogue has changed since, and is not flagged for that', async () => {
    const { printed, booked } = await offlineTill();
    const productId = await shop.product({ price: 500 });
    const soldAt = new Date(Date.now() - 1000).toISOString();
    const sale = printed(
      500,
      { productId, taxIds: ['gone'] },
      { soldAt, taxes: [{ id: 'gone', name: 'VAT', percent: 10 }], total: 550, payments: [cash(1000)] },
    );
    await manager.patch(`/products/${productId}`, { price: 900 });
    const order = await booked(sale);
    expect(order).toMatchObject({
      status: 'completed',
      total: 550,
      tax: 50,
      change: 450,
      soldAt,
      madeBy: { id: clerk.id },
    });
    expect(order.review).toBeUndefined();
  });

  it('is booked and flagged when its price, discount, time or product is doubtful', async () => {
    const { printed, booked } = await offlineTill();
    const productId = await shop.product({ price: 500 });
    const doubtful = [
      [printed(490, { productId }), ['price_differs']],
      [printed(500, { productId, discount: { percent: 50 } }, { total: 250 }), ['over_discount']],
      [
        printed(500, { productId, promotion: { id: 'made-up', name: 'Sale', amount: 100 } }, { total: 400 }),
        ['price_differs'],
      ],
      [printed(500, {}, { soldAt: '2020-01-01T10:00:00Z' }), ['outside_shift']],
      [printed(500, { productId: 'deleted' }), ['unknown_product']],
    ];
    for (const [sale, reasons] of doubtful)
      expect(await booked(sale)).toMatchObject({ status: 'completed', review: { status: 'open', reasons } });
    expect((await manager.post(`/orders/${doubtful[0][0].id}/reviewed`)).review.status).toBe('done');
  });

  it('that arrives after closing mends the variance', async () => {
    const { printed, booked, close, report } = await offlineTill();
    const sale = printed(400);
    expect((await close(10_400)).body.variance).toBe(400);
    expect((await booked(sale)).review.reasons).toEqual(['after_close']);
    expect((await report()).shift.variance).toBe(0);
  });

  it('whose figures do not add up is refused by name', async () => {
    const { printed, post } = await offlineTill();
    expect([(await post(printed(400, {}, { total: 1 }))).code, (await post({ version: 1 })).code]).toEqual([
      'receipt_differs',
      'invalid',
    ]);
  });
});

import { randomUUID as id } from 'node:crypto';
import { beforeAll, describe, expect, it } from 'vitest';
import { branch } from './branch';
import { sharedShop } from './shop';
import { card, cash, openTill } from './till';

const shop = sharedShop({ timezone: 'UTC' });
const rent = (price) => ({
  type: 'expense',
  category: 'Rent',
  lines: [{ name: 'Rent', quantity: 1, price }],
});

describe('cancelling an order that was paid at a drawer', () => {
  const pay = (order, payment, shiftId?) =>
    shop.admin.post(`/orders/${order.id}/payments`, { id: id(), ...payment, shiftId });
  const cancel = (order) => shop.admin.post(`/orders/${order.id}/cancel`);

  it("puts an expense's cash back, and only what came out of that drawer", async () => {
    const { shift, report, close } = await openTill(shop, shop.admin, 10_000);
    const expense = await shop.admin.order(rent(5000));
    await pay(expense, cash(3000), shift.id);
    await pay(expense, cash(500));
    expect(await report()).toMatchObject({ paidOut: 3000, expected: 7000 });
    expect((await cancel(expense)).paid).toBe(0);
    expect(await report()).toMatchObject({ paidOut: 0, expected: 10_000 });
    expect((await close(10_000)).body.variance).toBe(0);
  });

  it("takes a customer's part payment out again", async () => {
    const { shift, sale, send, report } = await openTill(shop, shop.admin, 10_000);
    const order = await send(sale(5000, []));
    await pay(order, cash(2000), shift.id);
    await pay(order, card(1000), shift.id);
    await cancel(order);
    expect(await report()).toMatchObject({
      expected: 10_000,
      tenders: [
        { method: 'card', taken: 1000, refunded: 1000 },
        { method: 'cash', taken: 2000, refunded: 2000 },
      ],
    });
  });

  it("never changes a closed shift: the cash goes to the till's open shift, or else to no drawer", async () => {
    const { till, shift, report, close } = await openTill(shop, shop.admin, 10_000);
    const [first, second] = [await shop.admin.order(rent(5000)), await shop.admin.order(rent(5000))];
    await pay(first, cash(1000), shift.id);
    await pay(second, cash(3000), shift.id);
    await close(6000);
    const closed = await report();
    await cancel(first);
    const next = await shop.admin.post('/till/shifts', shop.order({ tillId: till.id, float: 500 }));
    await cancel(second);
    expect(await report()).toEqual(closed);
    expect(await shop.admin.get(`/till/shifts/${next.id}/report`)).toMatchObject({
      paidIn: 3000,
      paidOut: 0,
      expected: 3500,
    });
  });
});

describe('a correction to approved spending', () => {
  let store;
  const only = (day) => `from=${day}&to=${day}`;
  const journal = async (day) =>
    Object.fromEntries(
      (await store.report('journal', only(day))).items.map((row) => [row.account, row.debit - row.credit]),
    );
  const behind = async (day) =>
    (await store.report('orders?by=expense&key=Rent', only(day))).items.map((order) => order.id);
  const approvedOn = (day, price) => {
    store.on(day);
    return store.order(rent(price));
  };
  beforeAll(async () => {
    store = await branch(shop, { cashStep: 5 });
  });

  it('is booked on the day of the cancelling, and the order stands behind both days', async () => {
    const expense = await approvedOn('2025-03-03', 5000);
    const profit = await store.report('profit', only('2025-03-03'));
    store.on('2025-04-10');
    await shop.admin.post(`/orders/${expense.id}/cancel`);
    expect(await store.report('profit', only('2025-03-03'))).toEqual(profit);
    expect(await journal('2025-04-10')).toEqual({ expenses: -5000, payable: 5000 });
    expect([await behind('2025-03-03'), await behind('2025-04-10')]).toEqual([[expense.id], [expense.id]]);
  });

  it('is booked on the day of an edit or a deletion', async () => {
    const expense = await approvedOn('2025-05-05', 5000);
    store.on('2025-05-06');
    await shop.admin.patch(`/orders/${expense.id}`, { lines: rent(4200).lines });
    store.on('2025-05-07');
    await shop.admin.must('DELETE', `/orders/${expense.id}`);
    expect([await journal('2025-05-05'), await journal('2025-05-06'), await journal('2025-05-07')]).toEqual([
      { expenses: 5000, payable: -5000 },
      { expenses: -800, payable: 800 },
      { expenses: -4200, payable: 4200 },
    ]);
  });

  it('is booked on the day of the payment, where that is rounded', async () => {
    const expense = await approvedOn('2025-06-02', 1002);
    store.on('2025-06-03');
    await store.act(expense, 'payments', cash(1000));
    expect([await journal('2025-06-02'), await journal('2025-06-03')]).toEqual([
      { expenses: 1002, payable: -1002 },
      { cash: -1000, rounding: -2, payable: 1002 },
    ]);
  });

  it('leaves no trace when it is made on the same day', async () => {
    const expense = await approvedOn('2025-07-01', 5000);
    await shop.admin.post(`/orders/${expense.id}/cancel`);
    expect([await journal('2025-07-01'), await behind('2025-07-01')]).toEqual([{}, []]);
  });
});

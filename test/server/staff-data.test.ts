import { randomUUID as id } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { PASSWORD, sharedShop } from './shop';
import { cash, openTill } from './till';

const shop = sharedShop();

/** Someone who has been paid for a day, has sold at a till, has asked for an expense, and is clocked in. */
async function employ(name) {
  const { admin } = shop;
  const person = await shop.person('employee', name);
  const personId = person.id;
  const rate = await admin.post('/payRates', { personId, from: '2025-01-01', amount: 1200 });
  const hours = { startedAt: '2025-03-03T08:00:00Z', endedAt: '2025-03-03T18:00:00Z', reason: 'Missed' };
  const sheet = await admin.post('/timesheets/missed', shop.order({ personId, ...hours }));
  const pay = await admin.order({ type: 'payroll', personId, from: '2025-03-01', to: '2025-03-31' });
  await admin.post(`/orders/${pay.id}/approve`);
  await admin.post(`/orders/${pay.id}/payments`, { id: id(), method: 'bank', amount: 12_000 });
  const mistake = await admin.post('/payRates', { personId, from: '2025-06-01', amount: 9900 });
  await admin.must('DELETE', `/payRates/${mistake.id}`);
  const till = await openTill(shop, person);
  await till.send(till.sale(500, [cash(500)]));
  await person.post(
    '/till/orders',
    shop.order({
      type: 'deposit',
      to: 'gift',
      code: id().slice(0, 8),
      amount: 500,
      payments: [cash(500)],
      shiftId: till.shift.id,
    }),
  );
  await till.close(11_000);
  await person.order({ type: 'expense', lines: [{ name: 'Van', quantity: 1, price: 9_000_000 }] });
  const category = id();
  const counted = await shop.product({ categories: [category] });
  const stocktake = await admin.post('/stocktakes', { name: 'Count', shopId: shop.shopId, category });
  await person.post(`/stocktakes/${stocktake.id}/counts`, { id: id(), productId: counted, quantity: 1 });

  const open = await person.post('/timesheets/clock-in', shop.order({}));
  return { person, rate, sheet, pay, open };
}

describe('a member of staff', () => {
  it("downloads their own timesheets, rates and pay, and nobody else's", async () => {
    const { person, rate, sheet, pay, open } = await employ('Dana Download');
    await employ('Colleague');
    const { body, text } = await person.ask('GET', '/me/data');
    expect(body).toMatchObject({
      timesheets: [{ id: sheet.id, minutes: 600 }, { id: open.id }],
      payRates: [{ id: rate.id, amount: 1200 }],
      orders: expect.arrayContaining([expect.objectContaining({ id: pay.id, total: 12_000 })]),
    });
    expect(text).not.toContain('Colleague');
  });

  it('who is removed is clocked out, and leaves their hours and pay in the books with no name', async () => {
    const { person, rate, sheet, pay, open } = await employ('Zebedee Quill');
    await person.post('/me/remove', { email: person.email, password: PASSWORD });

    const holdingTheName: string[] = [];
    for (const { name } of await shop.books.sql.introspection.getTables())
      for (const row of await shop.books.sql.selectFrom(name).selectAll().execute())
        if (/zebedee|quill/i.test(JSON.stringify(row))) holdingTheName.push(`${name} ${JSON.stringify(row)}`);
    expect(holdingTheName).toEqual([]);

    const unnamed = { id: person.id, name: 'Removed account' };
    const { get } = shop.admin;
    expect(await get(`/timesheets/${sheet.id}`)).toMatchObject({
      person: unnamed,
      minutes: 600,
      status: 'paid',
    });
    expect(await get(`/timesheets/${open.id}`)).toMatchObject({ person: unnamed, status: 'unpaid' });
    expect(await get(`/payRates/${rate.id}`)).toMatchObject({ name: unnamed.name, amount: 1200 });
    expect(await get(`/orders/${pay.id}`)).toMatchObject({ party: unnamed, total: 12_000 });
  });
});

import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { sharedShop } from './shop';

const shop = sharedShop();
const MARCH = { from: '2025-03-01', to: '2025-03-31' };

async function hire(terms = {}, role = 'employee') {
  const person = await shop.person(role);
  const rate = await shop.admin.post('/payRates', {
    personId: person.id,
    from: '2025-01-01',
    amount: 1200,
    ...terms,
  });
  const hours = (startedAt, endedAt, more = {}) =>
    shop.order({ personId: person.id, startedAt, endedAt, reason: 'Missed', ...more });
  const work = (startedAt, endedAt, more?) =>
    shop.admin.post('/timesheets/missed', hours(startedAt, endedAt, more));
  const order = (more = {}) => shop.order({ type: 'payroll', personId: person.id, ...MARCH, ...more });
  return {
    person,
    rate,
    hours,
    work,
    order,
    tenHours: (day) => work(`2025-03-${day}T08:00:00Z`, `2025-03-${day}T18:00:00Z`),
    pay: (more?) => shop.admin.post('/orders', order(more)),
    preview: async () =>
      (await shop.admin.get('/payroll/preview?from=2025-03-01&to=2025-03-31')).items.find(
        (row) => row.person.id === person.id,
      ),
  };
}
const totals = ({ lines }) => lines.map(({ total }) => total);

it('a person clocks in once, and only they clock out', async () => {
  const { person } = await hire();
  const body = shop.order({});
  const { id } = await person.post('/timesheets/clock-in', body);
  expect((await person.post('/timesheets/clock-in', body)).id).toBe(id);
  expect(await person.refusal('POST', '/timesheets/clock-in', shop.order({}))).toBe('409 already_clocked_in');
  expect(await shop.admin.refusal('POST', `/timesheets/${id}/clock-out`, {})).toBe('403 forbidden');
  expect((await person.post(`/timesheets/${id}/clock-out`)).status).toBe('unpaid');
});

it('hours are real elapsed time across midnight and clock changes', async () => {
  const { work } = await hire();
  expect(await work('2025-03-29T22:00:00Z', '2025-03-30T06:00:00+01:00')).toMatchObject({
    minutes: 420,
    day: '2025-03-29',
  });
  expect((await work('2025-10-25T22:00:00+01:00', '2025-10-26T06:00:00Z')).minutes).toBe(540);
});

it('hours cannot overlap, run backwards or be all break', async () => {
  const { tenHours, hours } = await hire();
  await tenHours('03');
  const refusal = (from, to, more?) =>
    shop.admin.refusal(
      'POST',
      '/timesheets/missed',
      hours(`2025-03-03T${from}:00Z`, `2025-03-03T${to}:00Z`, more),
    );
  expect(await refusal('17:59', '20:00')).toBe('409 hours_overlap');
  expect(await refusal('21:00', '20:00')).toBe('400 hours_backwards');
  expect(await refusal('19:00', '20:00', { breakMinutes: 60 })).toBe('400 break_too_long');
});

it('each day is paid at the rate then in force, from exact minutes', async () => {
  const { person, work, tenHours, pay } = await hire({ amount: 10_000 });
  await shop.admin.post('/payRates', { personId: person.id, from: '2025-03-04', amount: 1300 });
  await work('2025-03-03T08:00:00Z', '2025-03-03T08:50:00Z', { breakMinutes: 30 });
  await tenHours('04');
  expect(totals(await pay())).toEqual([3333, 13_000]);
});

it("a week's overtime is paid once, however its runs are split or redone", async () => {
  const { tenHours, pay } = await hire({ overtimeAfterHours: 40 });
  for (const day of ['03', '04', '05', '06', '07', '10']) await tenHours(day);
  const first = await pay({ to: '2025-03-05' });
  expect(totals(first)).toEqual([36_000]);
  expect(totals(await pay())).toEqual([24_000, 18_000]);
  await shop.admin.post(`/orders/${first.id}/cancel`);
  expect(totals(await pay())).toEqual([36_000]);
});

it('no day of a salary is paid twice, and a year adds up exactly', async () => {
  const { pay, order } = await hire({ basis: 'salary', amount: 2_500_000 });
  expect((await pay()).total).toBe(208_333);
  expect(await shop.admin.refusal('POST', '/orders', order())).toBe('409 nothing_to_pay');
  expect((await pay({ from: '2025-01-01', to: '2025-12-31' })).total).toBe(2_291_667);
});

it.each([
  ['POST', '/reject', { reason: 'Wrong' }],
  ['POST', '/cancel', {}],
  ['DELETE', '', undefined],
])('an order holds its hours and rate until %s %s frees them', async (method, action, body) => {
  const { tenHours, pay, order, rate } = await hire();
  const sheet = await tenHours('03');
  const { id } = await pay();
  expect(await shop.admin.refusal('POST', '/orders', order())).toBe('409 nothing_to_pay');
  expect(await shop.admin.refusal('POST', `/timesheets/${sheet.id}/void`, { reason: 'No' })).toBe(
    '409 hours_held',
  );
  expect(await shop.admin.refusal('PATCH', `/payRates/${rate.id}`, { basis: 'salary' })).toBe(
    '409 rate_held',
  );
  await shop.admin.must(method, `/orders/${id}${action}`, body);
  expect((await pay()).total).toBe(12_000);
});

it('deleting a rejected order leaves its hours with the order that followed', async () => {
  const { tenHours, pay, preview } = await hire();
  await tenHours('03');
  const { id } = await pay();
  await shop.admin.post(`/orders/${id}/reject`, { reason: 'Wrong' });
  await pay();
  await shop.admin.must('DELETE', `/orders/${id}`);
  expect(await preview()).toBeUndefined();
});

it('a run makes what was previewed, once, or nothing', async () => {
  const { person, tenHours, preview } = await hire();
  await tenHours('03');
  const run = (total) => ({
    ...MARCH,
    shopId: shop.shopId,
    people: [{ id: randomUUID(), personId: person.id, total }],
  });
  const stale = run((await preview()).total);
  await tenHours('04');
  expect(await shop.admin.refusal('POST', '/payroll/runs', stale)).toBe('409 pay_changed');
  const fresh = run(24_000);
  await Promise.all([shop.admin.post('/payroll/runs', fresh), shop.admin.post('/payroll/runs', fresh)]);
  expect(await person.list('orders')).toMatchObject([{ status: 'pending', total: 24_000 }]);
});

it('additions and deductions are lines, and cannot take pay below nothing', async () => {
  const { tenHours, pay } = await hire();
  await tenHours('03');
  const path = `/orders/${(await pay()).id}`;
  const adjustments = (amount) => [
    { kind: 'addition', name: 'Tips', amount: 500 },
    { kind: 'deduction', name: 'Tax', amount },
  ];
  expect(await shop.admin.refusal('PATCH', path, { adjustments: adjustments(12_501) })).toBe(
    '400 deductions_exceed_pay',
  );
  await shop.admin.post(`${path}/approve`);
  expect(await shop.admin.patch(path, { adjustments: adjustments(2000) })).toMatchObject({
    status: 'pending',
    total: 10_500,
    lines: [{ payKind: 'pay' }, { payKind: 'addition' }, { payKind: 'deduction', total: -2000 }],
  });
});

it('a manager neither enters their own hours nor approves their own pay', async () => {
  const { person, hours, tenHours, pay } = await hire({}, 'manager');
  const sheet = await tenHours('03');
  expect(
    await person.refusal('POST', '/timesheets/missed', hours('2025-03-04T08:00:00Z', '2025-03-04T09:00:00Z')),
  ).toBe('403 own_hours');
  expect(await person.refusal('POST', `/timesheets/${sheet.id}/void`, { reason: 'No' })).toBe(
    '403 own_hours',
  );
  expect(await person.refusal('POST', `/orders/${(await pay()).id}/approve`, {})).toBe('403 own_order');
});

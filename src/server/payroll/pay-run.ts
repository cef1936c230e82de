import { sql } from 'kysely';
import { holds, STAFF_ROLES } from '../../domain/access/roles';
import { sumOf } from '../../domain/money/money';
import type { Order } from '../../domain/orders/order';
import { earningsOf } from '../../domain/payroll/earnings';
import { payrollErrors } from '../../domain/payroll/errors';
import type { PayPreview, PayRun, Period } from '../../domain/payroll/pay-run';
import type { User } from '../../domain/people/user.schema';
import type { Reader } from '../books/reader';
import type { Tx } from '../books/tx';
import { placeOrder } from '../orders/place-order';
import { employmentOf } from './employment';

/** The staff, and anyone else who has had a rate. */
async function peopleOnPayroll(reader: Reader): Promise<User[]> {
  const role = reader.dialect.jsonField('role', 'string');
  const staff = await reader.select(
    'users',
    reader.rows('users').where(sql<boolean>`${role} in (${sql.join(STAFF_ROLES)})`),
  );
  const people = await reader.getMany(
    'users',
    (await reader.all('payRates')).map(({ personId }) => personId),
  );
  for (const person of staff) people.set(person.id, person);
  return [...people.values()].sort((a, b) => a.name.localeCompare(b.name));
}

export async function previewPayRun(reader: Reader, dates: Period): Promise<PayPreview[]> {
  const previews: PayPreview[] = [];
  for (const person of await peopleOnPayroll(reader)) {
    const { lines, period, warnings, ...time } = earningsOf(await employmentOf(reader, person.id), dates);
    if (lines.length === 0 && warnings.length === 0) continue;
    if (!person.active || !holds(person, 'employee')) warnings.push('inactive');
    previews.push({
      person: { id: person.id, name: person.name },
      ...time,
      warnings,
      salaryDays: period.salaryDays.length,
      total: sumOf(lines, ({ total }) => total),
    });
  }
  return previews;
}

/** Makes every order as it was previewed, or none. */
export async function runPayroll(tx: Tx, { people, ...run }: PayRun): Promise<Order[]> {
  const orders: Order[] = [];
  for (const { id, personId, total } of people) {
    const order = await placeOrder(tx, { ...run, id, personId, type: 'payroll' });
    if (order.revision === 1 && order.total !== total)
      throw payrollErrors.pay_changed({ name: order.party?.name ?? '' });
    orders.push(order);
  }
  return orders;
}

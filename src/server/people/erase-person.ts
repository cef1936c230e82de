// Removing an account. Orders, hours and pay stay in the books, and every amount with them; what names the person goes.
import { sql } from 'kysely';
import { isRecordType } from '../../domain/access/reading';
import type { Actor } from '../../domain/access/roles';
import { mayCancel } from '../../domain/orders/order';
import { fieldOf, type Records, type RecordType, without } from '../../domain/records/record';
import { tillErrors } from '../../domain/till/errors';
import { removeLogin } from '../auth/logins';
import type { Books } from '../books/books';
import { SYSTEM, type Tx } from '../books/tx';
import { inChunks } from '../db/database';
import { cancelOrder } from '../orders/change-order';
import { clockOut } from '../payroll/timesheets';
import { containing } from '../records/list-records';
import { ERASED_NAME, unnameInLedgers, withoutName } from './unname';
import { assertNotLastAdmin } from './users.record';

/** What a person wrote in these is theirs, and goes with them. */
const OWN_WRITING: string[] = ['messages', 'notes', 'settings'];
/** What a customer typed into their order. */
const TYPED_INTO_ORDERS = ['note', 'delivery'];

async function eraseFrom(tx: Tx, type: RecordType, id: string, userId: string): Promise<void> {
  const record = await tx.get(type, id);
  if (!record) return;
  const isTheirs = record.createdBy === userId;
  if (isTheirs && OWN_WRITING.includes(type)) await tx.remove(type, id);
  else
    await tx.put(
      type,
      withoutName(
        isTheirs && fieldOf(record, 'channel') === 'web'
          ? (without(record, TYPED_INTO_ORDERS) as Records[RecordType])
          : record,
        userId,
      ),
    );
  if (isTheirs && (type === 'orders' || OWN_WRITING.includes(type))) await blankAudit(tx, id);
}

const blankAudit = (tx: Tx, recordId: string): Promise<unknown> =>
  tx.sql.updateTable('audit').set({ before: null, after: null }).where('record_id', '=', recordId).execute();

async function cancelOpenOrders(books: Books, person: Actor): Promise<void> {
  const orders = await books.select(
    'orders',
    books
      .rows('orders')
      .where(sql`party_id`, '=', person.id)
      .where(sql`status`, 'in', ['draft', 'pending', 'approved']),
  );
  for (const order of orders.filter((each) => each.channel === 'web' && mayCancel(person, each))) {
    await books.write(person, 'orders.cancel', (tx) => cancelOrder(tx, order.id));
  }
}

/** In short transactions, with the login last: if it is cut off, the person can sign in and ask again. */
export async function erasePerson(books: Books, person: Actor): Promise<void> {
  const erase = (work: (tx: Tx) => Promise<unknown>): Promise<unknown> =>
    books.write(SYSTEM, 'users.erase', work);
  await erase(async (tx) => {
    const user = await tx.need('users', person.id);
    if ((user.balances?.account ?? 0) < 0) throw tillErrors.holds_balance({ name: user.name });
    await assertNotLastAdmin(tx, user);
  });
  await cancelOpenOrders(books, person);
  for (const { id } of await books.byKey('timesheets', `open:${person.id}`))
    await books.write(person, 'timesheets.clockOut', (tx) => clockOut(tx, id));
  for (const table of ['records', 'orders'] as const) {
    const naming = await books.background.sql
      .selectFrom(table)
      .select(['type', 'id'])
      .where(containing(sql`body`, person.id))
      .execute();
    for (const rows of inChunks(naming, 50)) {
      await erase(async (tx) => {
        for (const { type, id } of rows)
          if (isRecordType(type) && !(type === 'users' && id === person.id))
            await eraseFrom(tx, type, id, person.id);
      });
    }
  }
  await unnameInLedgers(books, person.id);
  await erase(async (tx) => {
    const { id } = person;
    const user = await tx.need('users', id);
    await assertNotLastAdmin(tx, user);
    await tx.sql
      .deleteFrom('attempts')
      .where(containing(sql`key`, ` ${user.email}`))
      .execute();
    await tx.sql
      .deleteFrom('mail_queue')
      .where(containing(sql`body`, `"${user.email}"`))
      .execute();
    await removeLogin(tx, id);
    await tx.sql.deleteFrom('pins').where('user_id', '=', id).execute();
    await tx.put('users', {
      id,
      name: ERASED_NAME,
      role: 'customer',
      active: false,
      shopIds: [],
      linked: [],
      users: [],
      balances: user.balances,
    });
    await blankAudit(tx, id);
  });
}

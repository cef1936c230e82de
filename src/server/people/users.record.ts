import { type Actor, holds, RANK, type Role } from '../../domain/access/roles';
import { peopleErrors } from '../../domain/people/errors';
import { likenessKeys } from '../../domain/people/likeness';
import type { User } from '../../domain/people/user.schema';
import { recordErrors } from '../../domain/records/errors';
import { fold } from '../../domain/records/search';
import { endSignIns, removeLogin } from '../auth/logins';
import type { RecordKind, Tx } from '../books/tx';

export const outranks = (actor: Actor, role: Role): boolean =>
  holds(actor, 'admin') || RANK[actor.role] > RANK[role];

const isAdmin = (user: Pick<User, 'role' | 'active'>): boolean => user.role === 'admin' && user.active;

/** Someone must be left who can sign in as an admin. */
export async function assertNotLastAdmin(tx: Tx, user: User): Promise<void> {
  if (!isAdmin(user)) return;
  const admins = await tx.byKey('users', 'role:admin');
  if (!admins.some((admin) => admin.id !== user.id && admin.active && admin.linked.length > 0))
    throw peopleErrors.last_admin();
}

export default {
  type: 'users',
  search: ({ name, email = '', phone = '' }) => fold(`${name} ${email} ${phone}`),
  keys: (user) => [
    `role:${user.role}`,
    ...likenessKeys(user),
    ...(user.supplierId ? [`supplier:${user.supplierId}`] : []),
  ],

  balances: ['balances'],

  async prepare(tx, user, before) {
    if (before && before.id !== tx.actor.id && !outranks(tx.actor, before.role))
      throw recordErrors.forbidden();
    if (user.role !== before?.role && !outranks(tx.actor, user.role))
      throw peopleErrors.role_too_high().at('role');
    if (before && !isAdmin(user)) await assertNotLastAdmin(tx, before);
    if (user.email !== before?.email) {
      if (before?.linked.length) throw peopleErrors.email_fixed().at('email');
      if (user.email && (await tx.byKey('users', `email:${user.email}`)).length > 0)
        throw peopleErrors.email_taken().at('email');
    }
    for (const shopId of user.shopIds) await tx.need('shops', shopId, 'shopIds');
    if (user.supplierId) await tx.need('suppliers', user.supplierId, 'supplierId');
    if (before?.active && !user.active) await endSignIns(tx, user.id);
    return { ...user, linked: before?.linked ?? [], users: [user.id] };
  },

  async beforeRemove(tx, user) {
    if (!holds(tx.actor, 'manager') || !outranks(tx.actor, user.role)) throw recordErrors.forbidden();
    await assertNotLastAdmin(tx, user);
    const order = await tx.sql
      .selectFrom('orders')
      .select('id')
      .where('party_id', '=', user.id)
      .limit(1)
      .executeTakeFirst();
    if (order) throw recordErrors.in_use({ name: user.name });
    await removeLogin(tx, user.id);
    await tx.remove('settings', user.id);
  },
} satisfies RecordKind<'users'>;

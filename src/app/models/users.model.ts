import { ROLES } from '../../domain/access/roles';
import type { User } from '../../domain/people/user.schema';
import type { FieldModel } from '../services/models/field-model';
import type { Action, RecordModel } from '../services/models/record-model';

export const userFields = {
  name: { name: 'name', label: 'user.name' },
  email: { name: 'email', label: 'user.email', kind: 'email' },
  phone: { name: 'phone', label: 'user.phone' },
  address: { name: 'address', label: 'user.address', kind: 'longText' },
  role: {
    name: 'role',
    label: 'user.role',
    kind: 'choice',
    choices: ROLES.map((value) => ({ value, label: `shell.role.${value}` })),
  },
  shopIds: { name: 'shopIds', label: 'user.shops', kind: 'reference', to: 'shops', many: true },
  supplierId: {
    name: 'supplierId',
    label: 'user.supplier',
    help: 'user.supplier.help',
    kind: 'reference',
    to: 'suppliers',
    role: 'manager',
  },
  active: { name: 'active', label: 'user.active', kind: 'boolean', role: 'manager' },
} satisfies Record<string, FieldModel>;

const { name, email, phone, address, role, shopIds, supplierId, active } = userFields;

const deactivate: Action<User> = {
  label: 'user.deactivate',
  icon: 'user-slash',
  role: 'manager',
  when: (user, { data }) => user.active && user.id !== data.user.profile?.id,
  async run({ id, name: person }, { api, ui, i18n }) {
    await api.update('users', id, { active: false });
    ui.alert(i18n.t('user.deactivated', { name: person }), 'success', () =>
      api.update('users', id, { active: true }),
    );
  },
};

const activate: Action<User> = {
  label: 'user.activate',
  icon: 'user-check',
  role: 'manager',
  when: (user) => !user.active,
  run: ({ id }, { api }) => api.update('users', id, { active: true }),
};

const users: RecordModel<User> = {
  type: 'users',
  table: {
    name: 'users',
    label: 'users.title',
    type: 'users',
    link: 'users/:id',
    sort: 'name',
    columns: [name, email, phone, role, active],
    empty: {
      icon: 'users',
      title: 'users.none',
      next: { label: 'users.add.customers', path: 'users/customers/new' },
    },
  },
  item: {
    type: 'users',
    title: (user) => user.name,
    chips: (user) => [
      user.active
        ? { label: `shell.role.${user.role}`, tone: 'info' }
        : { label: 'user.inactive', tone: 'neutral' },
    ],
    sections: [
      { title: 'user.contact', fields: [name, email, phone, { ...address, role: 'manager' }] },
      {
        title: 'user.trading',
        fields: [
          { name: 'group', label: 'user.group' },
          { name: 'accountLimit', label: 'user.accountLimit', help: 'user.accountLimit.help', kind: 'money' },
        ],
      },
      { title: 'user.access', fields: [role, shopIds, supplierId] },
    ],
    paths: { list: 'users' },
    actions: [deactivate, activate],
  },
  form: { type: 'users', sections: [{ fields: [name, phone, email] }] },
};

export default users;

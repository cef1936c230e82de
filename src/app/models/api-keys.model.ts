import { STAFF_ROLES } from '../../domain/access/roles';
import { type ApiKey, apiKeySchema } from '../../domain/people/api-key';
import { QUIET } from '../services/api/server';
import type { FieldModel } from '../services/models/field-model';
import type { RecordModel } from '../services/models/record-model';
import { userFields } from './users.model';

const name: FieldModel = { name: 'name', label: 'apiKey.name' };
const role: FieldModel = {
  ...userFields.role,
  choices: STAFF_ROLES.map((value) => ({ value, label: `shell.role.${value}` })),
};
const facts: FieldModel[] = [
  role,
  { name: 'ending', label: 'apiKey.ending' },
  { name: 'createdAt', label: 'views.created', kind: 'moment' },
];

const apiKeys: RecordModel<ApiKey> = {
  type: 'apiKeys',
  table: {
    name: 'apiKeys',
    label: 'users.apiKeys',
    type: 'apiKeys',
    link: 'users/apiKeys/:id',
    plain: true,
    columns: [name, ...facts],
    empty: {
      icon: 'key',
      title: 'apiKey.none',
      text: 'apiKey.none.text',
      next: { label: 'users.add.apiKeys', path: 'users/apiKeys/new' },
    },
  },
  item: {
    type: 'apiKeys',
    title: (key) => key.name,
    sections: [],
    details: facts,
    actions: [
      {
        label: 'apiKey.revoke',
        icon: 'trash',
        async run(key, { api, ui, i18n }) {
          const question = {
            title: i18n.t('apiKey.revoke.question', { name: key.name }),
            text: i18n.t('apiKey.revoke.text'),
            action: i18n.t('apiKey.revoke'),
          };
          if (!(await ui.confirm(question))) return;
          await api.remove('apiKeys', key.id);
          ui.loadPath('users/apiKeys');
        },
      },
    ],
  },
  form: {
    schema: apiKeySchema,
    sections: [{ fields: [name, role] }],
    initial: () => ({ role: 'employee' }),
    submitLabel: 'users.add.apiKeys',
    submit: (body, { api }) => api.send('POST', 'apiKeys/issue', body, QUIET),
  },
};

export default apiKeys;

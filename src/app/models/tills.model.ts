import type { Till } from '../../domain/till/till.schema';
import { path } from '../services/api/server';
import type { FieldModel } from '../services/models/field-model';
import type { ModelContext, RecordModel } from '../services/models/record-model';

const name: FieldModel = { name: 'name', label: 'tills.name' };
const shop: FieldModel = { name: 'shopId', label: 'tills.shop', kind: 'reference', to: 'shops' };
const paper: FieldModel = {
  name: 'paper',
  label: 'receipt.paper',
  kind: 'choice',
  choices: ['58', '80', 'A4'].map((value) => ({ value, label: `receipt.paper.${value}` })),
};
const registered: FieldModel = {
  name: 'registeredAt',
  label: 'tills.registered',
  kind: 'moment',
  blank: 'tills.unregistered',
};

async function revoke(till: Till, { api, ui, i18n }: ModelContext): Promise<void> {
  const question = {
    title: i18n.t('tills.revoke.question', { name: till.name }),
    text: i18n.t('tills.revoke.text'),
    action: i18n.t('tills.revoke'),
  };
  if (!(await ui.confirm(question))) return;
  await api.send('POST', path`tills/${till.id}/revoke`, {});
  ui.alert(i18n.t('tills.revoked'));
}

const tills: RecordModel<Till> = {
  type: 'tills',
  table: {
    name: 'tills',
    label: 'tills.title',
    type: 'tills',
    link: 'shifts/tills/:id',
    plain: true,
    columns: [name, shop, paper, registered],
    empty: {
      icon: 'cash-register',
      title: 'tills.none',
      text: 'tills.none.text',
      next: { label: 'tills.new', path: 'shifts/tills/new', role: 'manager' },
    },
  },
  item: {
    type: 'tills',
    title: (till) => till.name,
    sections: [{ fields: [name, paper] }],
    details: [shop, { name: 'number', label: 'order.number' }, registered],
    actions: [
      {
        label: 'tills.revoke',
        icon: 'ban',
        role: 'manager',
        when: (till) => !!till.registeredAt,
        run: revoke,
      },
    ],
    paths: { list: 'shifts/tills', new: 'shifts/tills/new' },
  },
  form: {
    type: 'tills',
    sections: [{ fields: [name, shop, paper] }],
    initial: async ({ data }) => ({ shopId: data.settings.shopId ?? (await data.shops.loaded())[0]?.id }),
  },
};

export default tills;

import { INTERVALS, type Repeat } from '../../domain/expenses/repeat.schema';
import { isRunning } from '../../domain/expenses/schedule';
import { defaultShop } from '../services/data/default-shop';
import type { FieldModel } from '../services/models/field-model';
import type { Action, RecordModel } from '../services/models/record-model';
import { orderFields } from './order-fields';

const fields: FieldModel[] = [
  { name: 'name', label: 'expense.what' },
  { name: 'amount', label: 'order.amount', kind: 'money' },
  orderFields.category,
  orderFields.shop,
  {
    name: 'every',
    label: 'repeats.every',
    kind: 'choice',
    choices: INTERVALS.map((value) => ({ value, label: `repeats.every.${value}` })),
  },
  { name: 'nextOn', label: 'repeats.nextOn', kind: 'date', help: 'repeats.nextOn.help' },
  { name: 'until', label: 'repeats.until', kind: 'date' },
];

const switchTo = (active: boolean, label: string, icon: string): Action<Repeat> => ({
  label,
  icon,
  when: (repeat) => repeat.active !== active,
  run: ({ id }, { api }) => api.update('repeats', id, { active }),
});

const repeats: RecordModel<Repeat> = {
  type: 'repeats',
  table: {
    name: 'repeats',
    label: 'repeats.title',
    type: 'repeats',
    link: 'repeats/:id',
    plain: true,
    columns: [
      ...fields.filter(({ name }) => name !== 'until'),
      { name: 'active', label: 'repeats.running', kind: 'boolean', value: isRunning },
    ],
    empty: {
      icon: 'repeat',
      title: 'repeats.none',
      text: 'repeats.none.text',
      next: { label: 'repeats.new', path: 'repeats/new' },
    },
  },
  item: {
    type: 'repeats',
    title: ({ name }) => name,
    chips: (repeat) => [
      isRunning(repeat)
        ? { label: 'repeats.running', tone: 'success' }
        : { label: 'repeats.stopped', tone: 'neutral' },
    ],
    sections: [{ fields }],
    details: [{ name: 'askedBy.name', label: 'repeats.askedBy' }],
    paths: { list: 'repeats', new: 'repeats/new' },
    actions: [
      switchTo(false, 'repeats.stop', 'pause'),
      switchTo(true, 'repeats.resume', 'play'),
      {
        label: 'repeats.made',
        icon: 'receipt',
        run: ({ id }, { ui }) => ui.loadPath(`orders/list/repeatId=${id}`),
      },
    ],
  },
  form: {
    type: 'repeats',
    sections: [{ fields }],
    async initial({ data }) {
      await data.shops.loaded();
      return { shopId: defaultShop(data)?.id };
    },
  },
};

export default repeats;

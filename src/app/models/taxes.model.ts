import type { Tax } from '../../domain/shops/tax.schema';
import type { FieldModel } from '../services/models/field-model';
import type { RecordModel } from '../services/models/record-model';

const fields: FieldModel[] = [
  { name: 'name', label: 'taxes.name' },
  { name: 'percent', label: 'taxes.percent', kind: 'percent' },
  { name: 'standard', label: 'taxes.standard', kind: 'boolean', help: 'taxes.standard.help' },
  { name: 'compound', label: 'taxes.compound', kind: 'boolean', help: 'taxes.compound.help' },
];

const taxes: RecordModel<Tax> = {
  type: 'taxes',
  table: {
    name: 'taxes',
    label: 'business.taxes',
    type: 'taxes',
    link: 'business/taxes/:id',
    plain: true,
    columns: fields,
    empty: {
      icon: 'percent',
      title: 'taxes.none',
      text: 'taxes.none.text',
      next: { label: 'business.new.taxes', path: 'business/taxes/new', role: 'manager' },
    },
  },
  item: {
    type: 'taxes',
    title: ({ name }) => name,
    sections: [{ fields }],
    details: [{ name: 'createdAt', label: 'views.created', kind: 'moment' }],
    paths: { list: 'business/taxes', new: 'business/taxes/new' },
  },
  form: { type: 'taxes', sections: [{ fields }] },
};

export default taxes;

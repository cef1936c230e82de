import type { Supplier } from '../../domain/people/supplier.schema';
import type { FieldModel } from '../services/models/field-model';
import type { RecordModel, Section } from '../services/models/record-model';
import { userFields } from './users.model';

const { name, email, phone, address } = userFields;
const terms: FieldModel[] = [
  { name: 'accountNumber', label: 'supplier.accountNumber' },
  { name: 'paymentDays', label: 'supplier.paymentDays', kind: 'quantity' },
];
const sections: Section[] = [
  { title: 'user.contact', fields: [name, email, phone, address] },
  { title: 'supplier.terms', fields: terms },
];

const suppliers: RecordModel<Supplier> = {
  type: 'suppliers',
  table: {
    name: 'suppliers',
    label: 'users.suppliers',
    type: 'suppliers',
    link: 'users/suppliers/:id',
    sort: 'name',
    columns: [name, email, phone],
    empty: {
      icon: 'truck',
      title: 'supplier.none',
      text: 'supplier.none.text',
      next: { label: 'users.add.suppliers', path: 'users/suppliers/new', role: 'manager' },
    },
  },
  item: {
    type: 'suppliers',
    title: (supplier) => supplier.name,
    sections,
    paths: { list: 'users/suppliers', new: 'users/suppliers/new' },
  },
  form: { type: 'suppliers', sections },
};

export default suppliers;

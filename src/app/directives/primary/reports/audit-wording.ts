import { isRecordType } from '../../../../domain/access/reading';
import { type AuditChange, auditChanges } from '../../../../domain/reports/audit-changes';
import type { ReportRow } from '../../../../domain/reports/report';
import type { I18n } from '../../../services/i18n/i18n.service';
import { type FieldModel, isBlank } from '../../../services/models/field-model';
import type { FieldText } from '../../../services/models/field-text';
import { models } from '../../../services/models/models';
import type { ModelContext } from '../../../services/models/record-model';
import { labelOr } from './wording';

export interface ChangeText {
  field: string;
  before: string;
  after: string;
}

const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const MOMENT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;
const DAY = /^\d{4}-\d\d-\d\d$/;
const PLAIN_VERBS = ['create', 'update', 'delete'];

const spaced = (name: string): string => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** What was done to the record. A command's side effect on another type, or one with no words, is told plainly. */
export function actionText(i18n: I18n, { action, type, before, after }: ReportRow): string {
  const [subject, verb = ''] = String(action).split('.');
  const told = subject === type && !PLAIN_VERBS.includes(verb) && i18n.has(`audit.did.${verb}`);
  const plainly = !before ? 'create' : after ? 'update' : 'delete';
  const what = labelOr(i18n, `audit.type.${type}`, spaced(String(type)));
  return `${what}: ${i18n.t(`audit.did.${told ? verb : plainly}`)}`;
}

/** The stored fields as the type's own screens show them. */
function fieldsOf(type: string): FieldModel[] {
  const model = isRecordType(type) ? models[type] : undefined;
  if (!model) return [];
  const { item, table, form } = model;
  const shown: FieldModel[] = [...item.sections, ...form.sections].flatMap(({ fields }) => fields);
  return [...shown, ...(item.details ?? []), ...table.columns].filter(
    (field) => !field.value || field.kind === 'money',
  );
}

/** An audit entry's changes in words. People never see ids, so those without a name are left out. */
export function changeTexts(
  { i18n, data }: ModelContext,
  fieldText: FieldText,
  row: ReportRow,
): ChangeText[] {
  const nameOf = (id: string): string =>
    (data.shops.get(id) ?? data.taxes.get(id) ?? data.suppliers.get(id) ?? data.products.get(id))?.name ?? '';

  function valueText(value: unknown, { path, isMoney }: AuditChange, field?: FieldModel): string {
    if (isBlank(value) || (row.type === 'notices' && path[0] === 'kind')) return '';
    if (field?.kind && field.kind !== 'rows' && field.kind !== 'image') return fieldText.of(field, value);
    if (path.at(-1) === 'number') return `#${String(value)}`;
    if (typeof value === 'number') return isMoney ? i18n.money(value) : i18n.quantity(value);
    if (typeof value === 'boolean') return i18n.t(value ? 'reports.yes' : 'reports.no');
    const text = String(value);
    if (ID.test(text)) return nameOf(text);
    if (DAY.test(text)) return i18n.date(text);
    if (path.join() === 'about,type') return labelOr(i18n, `audit.type.${text}`, text);
    if (path[0] === 'linked' && text === 'password') return i18n.t('sign-in.password');
    if (path[0] === 'replies') return labelOr(i18n, `events.reply.${text}`, text);
    return MOMENT.test(text) ? i18n.dateTime(text) : text;
  }

  function changeText(change: AuditChange): ChangeText {
    let field: FieldModel | undefined;
    let fields = fieldsOf(String(row.type));
    const steps = change.path.map((step, place) => {
      if (ID.test(step)) return nameOf(step);
      if (/^\d+$/.test(step)) return place === change.path.length - 1 ? '' : String(Number(step) + 1);
      field = fields.find(({ name }) => name === step);
      fields = field?.fields ?? [];
      if (field) return i18n.t(field.label);
      // "Author" says it all, with no "Name" after it.
      if (place > 0 && ['name', 'type', 'number'].includes(step)) return '';
      return labelOr(i18n, `audit.field.${step}`, spaced(step));
    });
    return {
      field: steps.filter(Boolean).join(' › '),
      before: valueText(change.before, change, field),
      after: valueText(change.after, change, field),
    };
  }

  return auditChanges(row.before ? String(row.before) : null, row.after ? String(row.after) : null)
    .map(changeText)
    .filter(({ before, after }) => before || after);
}

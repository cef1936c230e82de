import { isBlank, isNumeric, valueOf } from '../../../services/models/field-model';
import type { FieldText } from '../../../services/models/field-text';
import type { I18n } from '../../../services/i18n/i18n.service';
import type { ColumnModel, Row } from '../../../services/models/record-model';

export interface CellView {
  label: string;
  text: string;
  /** The classes of the cell, and of its text. */
  align: string;
  look: string;
}

export interface RowView {
  record: Row;
  cells: CellView[];
}

/**
 * Cells are bound once, so that they cost no watchers. One that still reads the same keeps its object, and so
 * its place in the page and its focus.
 */
export function rowViews(
  records: Row[],
  columns: ColumnModel<Row>[],
  before: RowView[],
  fieldText: FieldText,
  i18n: I18n,
): RowView[] {
  const cellsBefore = new Map(before.map(({ record, cells }) => [record.id, cells]));
  return records.map((record) => ({
    record,
    cells: columns.map((column, index) => {
      const value = valueOf(column, record);
      const [label, plain] = [i18n.t(column.label), fieldText.of(column, value)];
      const suffix = plain && column.suffix?.(record, i18n);
      const text = suffix ? `${plain} ${suffix}` : plain;
      const old = cellsBefore.get(record.id)?.[index];
      if (old?.text === text && old.label === label) return old;
      const tone = fieldText.toneOf(column, value);
      const align = `${isNumeric(column) ? 'money' : ''} ${column.kind === 'moment' ? 'text-nowrap' : ''} ${text ? '' : 'cell-blank'} ${index ? '' : 'cell-first'}`;
      return { label, text, align, look: tone ? `chip chip-${tone}` : isBlank(value) ? 'text-muted' : '' };
    }),
  }));
}

import type { Role } from '../../../domain/access/roles';
import { fieldOf, type RecordType } from '../../../domain/records/record';

import type { Data } from '../data/data.service';

export type FieldKind =
  | 'text'
  | 'longText'
  | 'email'
  | 'password'
  | 'money'
  | 'quantity'
  | 'percent'
  | 'date'
  | 'moment'
  | 'choice'
  | 'boolean'
  | 'tags'
  | 'image'
  | 'reference'
  | 'rows';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

export interface Choice {
  value: string;
  label: string;
  /** Shows it as a chip. */
  tone?: Tone;
}

/** One value of a record. Every `label`, `help` and `blank` is a catalogue key. */
export interface FieldModel<Item = object> {
  /** To show a value inside another, use dots: `party.name`. */
  name: string;
  label: string;
  /** Text, when absent. */
  kind?: FieldKind;
  help?: string;
  /** What stands in place of no value. */
  blank?: string;
  /** No value is saved as null, and not left out. */
  nullable?: boolean;
  /** The least role that sees it. */
  role?: Role;
  readOnly?: boolean;
  autocomplete?: string;
  choices?: Choice[];
  /** For a reference: the type, and whether the value is a list of ids. */
  to?: RecordType;
  many?: boolean;
  /** For rows: the fields of each, what a new one holds, and the label of the button that adds it. */
  fields?: FieldModel[];
  newRow?: object;
  addLabel?: string;
  /** For text and tags: what is offered while typing. */
  suggest?(data: Data): string[];
  /** Shows it only while the record, or what is typed so far, is like this. */
  when?(values: Partial<Item>): boolean;
  /** Works the value out, which makes it read-only. */
  value?(record: Item): unknown;
}

export const isNumeric = ({ kind }: FieldModel): boolean =>
  kind === 'money' || kind === 'quantity' || kind === 'percent';

export const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);

export const listOf = (value: unknown): unknown[] => (isBlank(value) ? [] : [value].flat());

export function valueAt(record: unknown, path: string): unknown {
  let value = record;
  for (const part of path.split('.')) value = value instanceof Object ? fieldOf(value, part) : undefined;
  return value;
}

export const valueOf = (field: FieldModel, record: object): unknown =>
  field.value ? field.value(record) : valueAt(record, field.name);

import type * as z from 'zod';
import type { Role } from '../../../domain/access/roles';
import type { RecordType } from '../../../domain/records/record';
import type { Api } from '../api/api.service';
import type { Data } from '../data/data.service';
import type { Fields } from '../data/record-changes';
import type { I18n } from '../i18n/i18n.service';
import type { Destination } from '../ui/component-entry';
import type { Ui } from '../ui/ui.service';
import type { FieldModel, Tone } from './field-model';

export interface Row {
  id: string;
}

/** What a model's functions may use. */
export interface ModelContext {
  api: Api;
  data: Data;
  i18n: I18n;
  ui: Ui;
}

export interface Action<Subject> {
  label: string;
  icon?: string;
  role?: Role;
  when?(subject: Subject, context: ModelContext): boolean;
  run(subject: Subject, context: ModelContext): unknown;
}

export interface ColumnModel<Item = object> extends FieldModel<Item> {
  /** Off until the person chooses it. */
  hidden?: boolean;
  /** The stored field by which the server sorts and filters a worked-out column. */
  by?: string;
  /** Words after the value on screen, such as its unit. */
  suffix?(record: Item, i18n: I18n): string | undefined;
}

export interface TableModel<Item = Row> {
  /** The key of its columns and saved filters in a person's settings. */
  name: string;
  label: string;
  type?: RecordType;
  /** A route that answers `{items, total}` to `limit` and `offset`, for a list that is no record type. */
  path?: string;
  columns: ColumnModel<Item>[];
  /** A column's name, after `-` for descending. */
  sort?: string;
  /** What a row opens: `stock/:id`. */
  link?: string;
  pageSize?: number;
  /** Leaves out search, filters, column choice and export. */
  plain?: boolean;
  /** Folded text to search; the text columns, when absent. */
  searchText?(record: Item): string;
  /** `next` is the step that it offers. */
  empty: { icon: string; title: string; text?: string; next?: Destination };
  /** An action that answers `false` was called off, and the rows stay selected. */
  bulk?: Action<Item[]>[];
}

export interface Section<Item = object> {
  title?: string;
  fields: FieldModel<Item>[];
}

export interface ItemModel<Item = Row> {
  type: RecordType;
  title(record: Item, context: ModelContext): string;
  chips?(record: Item, context: ModelContext): { label: string; tone: Tone }[];
  sections: Section<Item>[];
  /** Facts that are never edited. */
  details?: FieldModel<Item>[];
  /** Workspace paths. `list` is where deleting leads; the action of an absent path is not offered. */
  paths?: { list?: string; new?: string; clone?: string };
  actions?: Action<Item>[];
}

export interface FormModel {
  /** Brings the type's schema, its guarded fields, and saving through `api`. */
  type?: RecordType;
  /** The schema of another command. When it has an `id`, the form makes one and keeps it across retries. */
  schema?: z.ZodObject;
  sections: Section[];
  submitLabel?: string;
  /** What a new record starts with, beyond the schema's defaults. */
  initial?(context: ModelContext): Fields | Promise<Fields>;
  /** Turns what was typed into what is checked and sent. */
  prepare?(values: Fields): Fields;
  /** Sends it, in place of `api.create`. */
  submit?(body: Fields, context: ModelContext): Promise<unknown>;
}

/** The default export of each `src/app/models/*.model.ts`. */
export interface RecordModel<Item = Row> {
  type: RecordType;
  /** How a reference to it reads; its `name`, when absent. */
  nameOf?(record: Item): string;
  table: TableModel<Item>;
  item: ItemModel<Item>;
  form: FormModel;
}

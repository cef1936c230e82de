import type { Records, RecordType } from '../../domain/records/record';

/** One write of one record. It has no `before` when the record is made, and no `after` when it is deleted. */
export interface Revision {
  id: string;
  seq: number;
  before?: Records[RecordType];
  after?: Records[RecordType];
}

/** What the server writes on every record, and no person changes. */
export const STAMPS = ['id', 'seq', 'createdAt', 'createdBy'];

/** How one type is stored. */
export interface RecordIndex<Type extends RecordType = RecordType> {
  type: Type;
  /** Folded text for `?q=`. It may hold only what everyone who sees the record may know. Default: name or title. */
  search?(record: Records[Type]): string;
  /** Keys for `byKey`. */
  keys?(record: Records[Type]): string[];
  /** For a type with its own table: the values of its further columns. */
  columns?(record: Records[Type]): Record<string, string | number | null>;
  /** The column that holds a field, so that lists filter and sort by an index. */
  columnOf?: Record<string, string>;
  /** The order of a list that asks for none. Default: oldest first. */
  defaultSort?: string;
  /** Fields that a ledger explains. They stay out of the audit trail, and bear on neither search nor who may see it. */
  balances?: readonly string[];
  /** The part of the record whose changes go into the audit trail. Default: all of it. */
  audited?(record: Records[Type]): object;
}

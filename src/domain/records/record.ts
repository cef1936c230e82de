/** What the server adds to every record. */
export interface Stored {
  id: string;
  /** Rises with every change to any record. */
  seq: number;
  createdAt: string;
  createdBy?: string;
  priority?: number;
  /** The people that it is shared with, for types with `user` access. */
  users?: string[];
}

/** A record before the server has numbered the change. */
export type Unsaved<Saved extends Stored> = Omit<Saved, 'seq' | 'createdAt'> & Partial<Stored>;

/** A person as a record names them: the name is kept as it was at the time. */
export interface Named {
  id: string;
  name: string;
}

/** What stays in the live tree of a deleted or withdrawn product, so that a cached copy learns of it. */
export interface Tombstone {
  id: string;
  seq: number;
  removed: true;
}

export interface Page<Item> {
  items: Item[];
  total: number;
  /** Counting stopped at `total`. */
  more?: boolean;
}

/**
 * Maps each type's name to its stored form. The file that defines a type adds itself:
 * `declare module '../records/record' { interface Records { taxes: Tax } }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Records {}

export type RecordType = keyof Records;

/** Reads a field that is named at run time. */
export const fieldOf = (record: object, field: string): unknown => Reflect.get(record, field);

/** JSON with sorted keys: equal values give equal text. */
export const canonical = (value: unknown): string =>
  JSON.stringify(value ?? null, (_key, part: unknown) =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (Array.isArray(a) || Array.isArray(b))
    return (
      Array.isArray(a) &&
      Array.isArray(b) &&
      a.length === b.length &&
      a.every((item, n) => sameValue(item, b[n]))
    );
  if (a instanceof Date || b instanceof Date) return canonical(a) === canonical(b);
  const isIn =
    (other: object) =>
    ([field, value]: [string, unknown]): boolean =>
      isAlike(value, fieldOf(other, field));
  return (
    Object.entries(a).every(isIn(b)) &&
    Object.entries(b).every((entry) => Object.hasOwn(a, entry[0]) || isIn(a)(entry))
  );
}

/** Whether two values would be stored as the same JSON, whatever the order of their fields. */
export const sameValue = (a: unknown, b: unknown): boolean => isAlike(a ?? null, b ?? null);

export function differingFields(a: object, b: object): string[] {
  const differing = Object.keys(a).filter((field) => !sameValue(fieldOf(a, field), fieldOf(b, field)));
  for (const field in b)
    if (!Object.hasOwn(a, field) && !sameValue(undefined, fieldOf(b, field))) differing.push(field);
  return differing;
}

/** Every write of every record passes through here, so it makes no list of entries. */
function picked<Value extends object>(
  record: Value,
  fields: readonly string[],
  listed: boolean,
): Partial<Value> {
  const kept: Partial<Value> = {};
  for (const field in record) {
    if (fields.includes(field) !== listed) continue;
    // Assigning this one would change the prototype.
    if (field === '__proto__') Object.defineProperty(kept, field, { value: record[field], enumerable: true });
    else kept[field] = record[field];
  }
  return kept;
}

export const without = <Value extends object>(record: Value, fields: readonly string[]): Partial<Value> =>
  picked(record, fields, false);

export const only = <Value extends object>(record: Value, fields: readonly string[]): Partial<Value> =>
  picked(record, fields, true);

// Generic writes of any plain record type: authorise, validate, let the type's kind check it, store.
import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import { seenBy } from '../../domain/access/reading';
import { mayChange, mayCreate, maySet } from '../../domain/access/writing';
import { recordErrors } from '../../domain/records/errors';
import * as field from '../../domain/records/fields';
import {
  fieldOf,
  only,
  type Records,
  type RecordType,
  sameValue,
  type Unsaved,
  without,
} from '../../domain/records/record';
import { recordSchemas } from '../../domain/records/schemas';
import { validated } from '../../domain/records/validation';
import { STAMPS } from '../books/record-index';
import type { Tx } from '../books/tx';

export type Fields = Record<string, unknown>;

export const fieldsSchema = z.record(z.string(), z.unknown());
const idSchema = z.object({ id: field.id.optional() });
const expectedSchema = z.object({ expected: fieldsSchema.default({}) });

function schemaOf(type: RecordType): z.ZodObject {
  const schema = recordSchemas[type];
  if (!schema) throw recordErrors.forbidden();
  return schema;
}

const editableFields = (type: RecordType): string[] => Object.keys(schemaOf(type).shape);

/** `null` clears a field, unless null is one of its values. */
function withoutCleared(schema: z.ZodObject, fields: Fields): Fields {
  const isCleared = (name: string): boolean =>
    fields[name] === null &&
    Object.hasOwn(schema.shape, name) &&
    !z.safeParse(schema.shape[name], null).success;
  return without(fields, Object.keys(fields).filter(isCleared));
}

function assertMaySetAll(tx: Tx, type: RecordType, typed: Fields, before: object | undefined): void {
  const { shape } = schemaOf(type);
  for (const name of Object.keys(shape).filter((each) => !maySet(tx.actor, type, each))) {
    const present: unknown = before ? fieldOf(before, name) : z.safeParse(shape[name], undefined).data;
    if (!sameValue(typed[name], present)) throw recordErrors.field_forbidden({ field: name }).at(name);
  }
}

async function save<Type extends RecordType>(
  tx: Tx,
  type: Type,
  id: string,
  fields: Fields,
  before?: Records[Type],
): Promise<Records[Type]> {
  const schema = schemaOf(type);
  const typed = validated(schema, withoutCleared(schema, fields));
  assertMaySetAll(tx, type, typed, before);
  const kept = before && without(before, editableFields(type));
  const record = { ...kept, ...typed, id } as Unsaved<Records[Type]>;
  if ('users' in schema.shape) await assertPeopleExist(tx, record.users ?? [], before?.users ?? []);
  return tx.put(type, (await tx.kindOf(type).prepare?.(tx, record, before)) ?? record);
}

async function assertPeopleExist(tx: Tx, ids: string[], known: string[]): Promise<void> {
  const added = ids.filter((id) => !known.includes(id));
  const found = await tx.getMany('users', added);
  if (added.some((id) => !found.has(id)))
    throw recordErrors.unknown_reference({ field: 'users' }).at('users');
}

/** The record, once it is clear that the actor may see and change it. */
export async function changeable<Type extends RecordType>(
  tx: Tx,
  type: Type,
  id: string,
): Promise<Records[Type]> {
  const record = await tx.needVisible(tx.actor, type, id);
  if (!mayChange(tx.actor, type, record)) throw recordErrors.forbidden();
  return record;
}

/** Drops what the server keeps, so that a record can be sent back as it was read. */
function typedPart(type: RecordType, body: Fields, before?: object): Fields {
  const editable = editableFields(type);
  return without(body, [...STAMPS, ...Object.keys(before ?? {}).filter((name) => !editable.includes(name))]);
}

/** With an `id` from the client, sending it again makes no second record. */
export async function createRecord<Type extends RecordType>(
  tx: Tx,
  type: Type,
  body: Fields,
): Promise<Records[Type]> {
  if (!mayCreate(tx.actor, type)) throw recordErrors.forbidden();
  const { id } = validated(idSchema, body);
  if (id) {
    const existing = await tx.get(type, id);
    if (existing && (await tx.isRepeat(`${type}/${id}`, body))) return existing;
    if (existing || (await tx.isRepeat(`${type}/${id}`, body))) throw recordErrors.id_reused();
  }
  return save(tx, type, id ?? (tx.kindOf(type).personal ? tx.actor.id : randomUUID()), typedPart(type, body));
}

export async function replaceRecord<Type extends RecordType>(
  tx: Tx,
  type: Type,
  id: string,
  body: Fields,
): Promise<Records[Type]> {
  if (!(await tx.get(type, id))) {
    if (!mayCreate(tx.actor, type)) throw recordErrors.not_found();
    validated(idSchema, { id });
    return save(tx, type, id, typedPart(type, body));
  }
  const before = await changeable(tx, type, id);
  // What the sender may not set, and left out, stays as it is.
  const fixed = editableFields(type).filter((name) => !maySet(tx.actor, type, name));
  return save(tx, type, id, { ...only(before, fixed), ...typedPart(type, body, before) }, before);
}

/** The live feed drops nulls and empty values, so a browser cannot tell them from absent ones. */
const blanked = (value: unknown): unknown =>
  value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0) ? undefined : value;

/** Refuses a patch when a field that it changes no longer holds the value that its sender saw. */
export function assertAsExpected(seen: object, body: Fields): void {
  for (const [name, value] of Object.entries(validated(expectedSchema, body).expected)) {
    const present = blanked(fieldOf(seen, name));
    if (sameValue(present, blanked(value)) || sameValue(present, blanked(body[name]))) continue;
    throw recordErrors.field_conflict({ field: name }).at(name);
  }
}

export async function updateRecord<Type extends RecordType>(
  tx: Tx,
  type: Type,
  id: string,
  body: Fields,
): Promise<Records[Type]> {
  if (tx.kindOf(type).personal && id === tx.actor.id && !(await tx.get(type, id)))
    await save(tx, type, id, {});
  const before = await changeable(tx, type, id);
  assertAsExpected(seenBy(tx.actor, type, before) ?? {}, body);
  const patch = typedPart(type, without(body, ['expected']), before);
  return save(tx, type, id, { ...only(before, editableFields(type)), ...patch }, before);
}

export async function removeRecord(tx: Tx, type: RecordType, id: string): Promise<void> {
  const record = await changeable(tx, type, id);
  await tx.kindOf(type).beforeRemove?.(tx, record);
  await tx.remove(type, id);
}

import { type Expression, type RawBuilder, sql, type SqlBool } from 'kysely';
import { COST_FIELDS } from '../../domain/access/order-views';
import { type Seen, seenBy, viewFor, widestAudience } from '../../domain/access/reading';
import { type Actor, RANK } from '../../domain/access/roles';
import { recordErrors } from '../../domain/records/errors';
import type { Filter, ListQuery } from '../../domain/records/list-query';
import { fieldOf, type Page, type RecordType } from '../../domain/records/record';
import { fold, searchWords } from '../../domain/records/search';
import type { Books } from '../books/books';
import type { Reader, Rows } from '../books/reader';
import { isShuttered } from '../front/mode';
import { findProducts } from '../stock/product-finder';
import { totalOf } from './table-totals';

/** Words from a search box are text, never a pattern. */
export const containing = (column: RawBuilder<unknown>, word: string): Expression<SqlBool> =>
  sql`${column} like ${`%${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`;

export const sharedWith = (userId: string, type: RecordType): Expression<SqlBool> =>
  sql`id in (select record_id from record_users where user_id = ${userId} and type = ${type})`;

/** The rows that this person may see, by the rank and the readers that were stored from the access table. */
export function visibleRows(reader: Reader, viewer: Actor | undefined, type: RecordType): Rows {
  const audience = widestAudience(viewer, type);
  const rows = reader.rows(type);
  // Managers see every order, and there are too many to test each one.
  if (type === 'orders' && audience === 'manager') return rows;
  const shared = audience && sql<SqlBool>`audience <= ${RANK[audience]}`;
  const own = viewer && sharedWith(viewer.id, type);
  return rows.where((row) => row.or([shared, own].filter((condition) => condition !== undefined)));
}

/** Filtering or sorting by a hidden field would give it away, so a field must pass through the viewer's view as it is. */
async function assertQueryable(
  books: Books,
  viewer: Actor | undefined,
  type: RecordType,
  paths: string[],
): Promise<void> {
  if (paths.length === 0) return;
  const audience = widestAudience(viewer, type);
  const rows = audience
    ? books.rows(type).where('audience', '<=', RANK[audience])
    : visibleRows(books, viewer, type);
  const [sample] = await books.select(
    type,
    rows
      .$if(type === 'orders' && audience !== undefined, (all) => all.where(sql`kind`, '!=', 'supplier'))
      .limit(1),
  );
  if (!sample) return;
  for (const [name = ''] of paths.map((path) => path.split('.'))) {
    const value = fieldOf(sample, name) ?? 'probe';
    const view = viewFor(audience ?? 'user', type, { ...sample, [name]: value });
    if (view && view[name] !== value) throw recordErrors.forbidden();
  }
}

function conditionOf(books: Books, type: RecordType, { field, op, value }: Filter): Expression<SqlBool> {
  const given = [value].flat();
  const as = typeof given[0] === 'number' ? 'number' : typeof given[0] === 'boolean' ? 'boolean' : 'string';
  const column =
    columnOf(books, type, field) ?? books.dialect.jsonField(field, op === 'contains' ? 'string' : as);
  const values = given.map((each) => (typeof each === 'boolean' ? String(each) : each));
  if (op === 'contains') return containing(books.dialect.folded(column), fold(String(values[0])));
  if (op === 'in') return sql`${column} in (${sql.join(values)})`;
  if (op === 'between') return sql`${column} between ${values[0]} and ${values.at(-1)}`;
  return sql`${column} ${sql.raw(op)} ${values[0]}`;
}

function columnOf(books: Books, type: RecordType, field: string): RawBuilder<unknown> | undefined {
  const columns: Record<string, string> = { id: 'id', ...books.kindOf(type).columnOf };
  return Object.hasOwn(columns, field) ? sql.ref(columns[field] ?? field) : undefined;
}

/** `#42` is exactly that order, found by its index. */
const matching = (type: RecordType, word: string): Expression<SqlBool> =>
  type === 'orders' && /^#\d{1,15}$/.test(word)
    ? sql`number = ${Number(word.slice(1))}`
    : containing(sql`search`, word);

function sorted(books: Books, type: RecordType, rows: Rows, sort: string | undefined): Rows {
  if (!sort) return rows.orderBy('born');
  const [field, direction] = sort.startsWith('-')
    ? ([sort.slice(1), 'desc'] as const)
    : ([sort, 'asc'] as const);
  const age = sql.ref(type === 'orders' ? 'number' : 'born');
  if (field === 'createdAt' || (type === 'orders' && field === 'number')) return rows.orderBy(age, direction);
  return rows
    .orderBy(columnOf(books, type, field) ?? books.dialect.jsonField(field, 'sortable'), direction)
    .orderBy(age, direction);
}

async function searchProducts(
  books: Books,
  viewer: Actor | undefined,
  { q = '', limit, offset, countTo }: ListQuery,
): Promise<Page<Seen>> {
  const most = countTo && Math.max(countTo, offset + limit);
  const ids = await findProducts(
    books,
    searchWords(q),
    RANK[widestAudience(viewer, 'products') ?? 'public'],
    most,
  );
  const page = ids.slice(offset, offset + limit);
  const products = await books.getMany('products', page);
  const items = page
    .flatMap((id) => products.get(id) ?? [])
    .flatMap((product) => seenBy(viewer, 'products', product) ?? []);
  return ids.length === most ? { items, total: most, more: true } : { items, total: ids.length };
}

export async function listRecords(
  books: Books,
  viewer: Actor | undefined,
  type: RecordType,
  query: ListQuery,
): Promise<Page<Seen>> {
  const audience = widestAudience(viewer, type);
  if (!viewer && !audience) throw recordErrors.signed_out();
  if (await isShuttered(books, viewer, type)) return { items: [], total: 0 };
  const { filters = [], q = '', sort, countTo } = query;
  const paths = [...filters.map(({ field }) => field), ...(sort ? [sort.replace('-', '')] : [])];
  await assertQueryable(books, viewer, type, paths);
  if (type === 'products' && paths.length === 0 && searchWords(q).length > 0)
    return searchProducts(books, viewer, query);
  const conditions = [
    ...searchWords(q).map((word) => matching(type, word)),
    ...filters.map((filter) => conditionOf(books, type, filter)),
  ];
  // An employee sees a sale's total and not a supplier order's, so asking by it leaves those out.
  const byCost = paths.some((path) => ['lines', ...COST_FIELDS].includes(path.split('.')[0] ?? ''));
  if (type === 'orders' && byCost && audience === 'employee') conditions.push(sql`kind != 'supplier'`);
  // Whatever may read a whole large table does so away from the tills.
  const reader = type === 'orders' || (type === 'products' && paths.length > 0) ? books.background : books;
  const rows = conditions.reduce(
    (narrowed, condition) => narrowed.where(condition),
    visibleRows(reader, viewer, type),
  );
  const page = sorted(books, type, rows, sort ?? books.kindOf(type).defaultSort)
    .limit(query.limit)
    .offset(query.offset);
  const items = (await books.select(type, page)).flatMap((record) => seenBy(viewer, type, record) ?? []);
  if (items.length < query.limit && (items.length > 0 || query.offset === 0))
    return { items, total: query.offset + items.length };
  const isWholeTable =
    conditions.length === 0 && (type === 'products' || (type === 'orders' && audience === 'manager'));
  if (audience && isWholeTable && countTo === undefined)
    return { items, total: await totalOf(books, type, RANK[audience]) };
  const counted = rows.select(sql`1`.as('one')).$if(countTo !== undefined, (all) => all.limit(countTo ?? 0));
  const { total } = await reader.sql
    .selectFrom(counted.as('counted'))
    .select((row) => row.fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow();
  return total === countTo ? { items, total, more: true } : { items, total };
}

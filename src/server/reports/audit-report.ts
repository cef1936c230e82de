import { sql } from 'kysely';
import { isRecordType } from '../../domain/access/reading';
import { holds } from '../../domain/access/roles';
import { addDays, momentOf } from '../../domain/calendar/business-day';
import * as field from '../../domain/records/fields';
import { fieldOf } from '../../domain/records/record';
import { searchWords } from '../../domain/records/search';
import { spanSchema } from '../../domain/reports/report';
import { containing } from '../records/list-records';
import { reportRoute } from './report-route';

/** A manager does not see all of these, so neither do they see their history. */
const ADMINS_ONLY = ['messages', 'notices', 'apiKeys'];
const COUNTED_AHEAD = 1000;

export const auditReport = reportRoute({
  name: 'audit',
  summary: 'Who changed what and when, newest first; `before` and `after` are JSON',
  query: spanSchema.omit({ shopId: true }).extend({
    q: field.text(200).optional(),
    type: field.text(40).optional(),
    recordId: field.id.optional(),
  }),
  columns: [
    ['at', 'When'],
    ['by', 'Who'],
    ['action', 'Action'],
    ['type', 'Type'],
    ['name', 'Record'],
    ['before', 'Before'],
    ['after', 'After'],
  ],

  async read(books, { from, to, q = '', type, recordId, limit, offset }, viewer) {
    const { timezone } = await books.business();
    const reader = books.background;
    let entries = reader.sql
      .selectFrom('audit')
      .where('at', '>=', momentOf(`${from}T00:00`, timezone))
      .where('at', '<', momentOf(`${addDays(to, 1)}T00:00`, timezone));
    if (!holds(viewer, 'admin')) entries = entries.where('type', 'not in', ADMINS_ONLY);
    if (type) entries = entries.where('type', '=', type);
    if (recordId) entries = entries.where('record_id', '=', recordId);
    // A change of price does not hold the product's name, so the words are also looked for in the records.
    const text = sql`lower(actor_name || ' ' || action || ' ' || coalesce(${sql.ref('before')}, '') || coalesce(${sql.ref('after')}, ''))`;
    for (const word of searchWords(q)) {
      const named = sql<boolean>`record_id in (select id from records where ${containing(sql`search`, word)})`;
      entries = entries.where((row) => row.or([containing(text, word), named]));
    }
    const rows = await entries.selectAll().orderBy('n', 'desc').limit(limit).offset(offset).execute();
    const counted = entries
      .select('n')
      .orderBy('n', 'desc')
      .limit(offset + limit + COUNTED_AHEAD)
      .as('counted');
    const { total } =
      rows.length < limit
        ? { total: offset + rows.length }
        : await reader.sql
            .selectFrom(counted)
            .select(({ fn }) => fn.countAll<number>().as('total'))
            .executeTakeFirstOrThrow();

    const names = new Map<string, string>();
    for (const each of new Set(rows.map((row) => row.type))) {
      const records = isRecordType(each)
        ? await reader.getMany(
            each,
            rows.filter((row) => row.type === each).map((row) => row.record_id),
          )
        : [];
      for (const [id, record] of records)
        names.set(
          id,
          String(
            fieldOf(record, 'name') ??
              fieldOf(record, 'title') ??
              ('number' in record ? `#${record.number}` : ''),
          ),
        );
    }
    const items = rows.map(({ n, at, actor_name, action, type: changed, record_id, before, after }) => ({
      key: String(n),
      at,
      by: actor_name,
      action,
      type: changed,
      recordId: record_id,
      name: names.get(record_id) ?? '',
      before,
      after,
    }));
    return { items, total };
  },
});

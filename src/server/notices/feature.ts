import { HOUR_MS } from '../../domain/calendar/business-day';
import { dismissalSchema } from '../../domain/notices/notice.schema';
import { SYSTEM } from '../books/tx';
import { type Feature, route } from '../http/route';
import { dismissNotices, removeOldNews, restoreNotices } from './dismiss';

export default {
  routes: [
    route({
      method: 'POST',
      path: '/api/notices/dismiss',
      summary: 'Dismisses notices for you alone, or with `dismissed: false` brings them back',
      role: 'customer',
      body: dismissalSchema,
      async handle({ books, actor, body: { ids, dismissed } }) {
        const command = dismissed ? dismissNotices : restoreNotices;
        const changed = await books.write(actor, 'notices.dismiss', (tx) => command(tx, ids));
        return { ids: changed.map(({ id }) => id) };
      },
    }),
  ],
  jobs: [
    {
      name: 'old notices',
      everyMs: HOUR_MS,
      run: ({ books }) => books.write(SYSTEM, 'notices.expire', removeOldNews),
    },
  ],
} satisfies Feature;

import { momentOf } from '../../domain/calendar/business-day';
import { type Order, quantityDue } from '../../domain/orders/order';
import type { Watcher } from '../books/tx';

const awaitedOn = (order?: Order): string | undefined =>
  order?.type === 'supplier' &&
  order.status === 'approved' &&
  order.lines.some((line) => quantityDue(line) > 0)
    ? order.expectedOn
    : undefined;

/** An awaited delivery stands in the calendar until it has come. */
export default {
  type: 'orders',
  async changed(tx, changes) {
    for (const { before, after } of changes) {
      const day = awaitedOn(after);
      if (day === awaitedOn(before)) continue;
      const id = `delivery-${(after ?? before)?.number}`;
      if (!after || !day) {
        await tx.remove('events', id);
        continue;
      }
      const { timezone } = await tx.business();
      await tx.put('events', {
        id,
        kind: 'delivery',
        title: `${after.party?.name} #${after.number}`,
        shopId: after.shopId,
        about: { type: 'orders', id: after.id },
        startsAt: momentOf(`${day}T00:00`, timezone),
        allDay: true,
        timezone,
        skipped: [],
        organiser: after.madeBy,
        users: [after.madeBy.id],
        replies: {},
      });
    }
  },
} satisfies Watcher<'orders'>;

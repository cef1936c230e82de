import { randomUUID } from 'node:crypto';
import { MINUTE_MS } from '../../../domain/calendar/business-day';
import { levelIn } from '../../../domain/stock/product';
import { markRead, reply } from '../../messages/converse';
import { createRecord, updateRecord } from '../../records/save-record';
import type { Demo } from '../demo';

export default async function talkOfTheShop(demo: Demo): Promise<void> {
  const loaf = await demo.product('Sourdough loaf');
  const ago = (minutes: number): void => demo.setClock(demo.now - minutes * MINUTE_MS);

  ago(95);
  const { id } = await demo.as('customer', 'messages.create', (tx) =>
    createRecord(tx, 'messages', {
      subject: 'Bread for Saturday',
      text: 'Could you put two sourdough loaves aside for me on Saturday?',
      about: { type: 'products', id: loaf.id },
    }),
  );
  ago(80);
  await demo.as('manager', 'messages.read', (tx) => markRead(tx, id, 1));
  await demo.as('manager', 'messages.reply', (tx) =>
    reply(tx, id, {
      id: randomUUID(),
      text: 'Of course. They come out of the oven at eight. Sliced or whole?',
    }),
  );
  ago(20);
  await demo.as('customer', 'messages.reply', (tx) =>
    reply(tx, id, { id: randomUUID(), text: 'One of each, please. Thank you!' }),
  );
  await demo.as('employee', 'messages.create', (tx) =>
    createRecord(tx, 'messages', { text: 'We are down to the last two receipt rolls.', toShop: true }),
  );
  await demo.as('manager', 'notices.create', (tx) =>
    createRecord(tx, 'notices', {
      text: 'The card reader gets an update tonight. Leave it on.',
      role: 'employee',
    }),
  );
  const lowStock = Math.max(0, levelIn(loaf, demo.shop.id).onHand);
  await demo.as('manager', 'products.update', (tx) =>
    updateRecord(tx, 'products', loaf.id, { perShop: { ...loaf.perShop, [demo.shop.id]: { lowStock } } }),
  );
}

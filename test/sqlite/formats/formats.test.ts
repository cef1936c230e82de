import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { restore } from '../../../src/server/backups/restore';
import { databaseFile } from '../../../src/server/db/database-file';
import { mngr } from '../../server/process';
import { openShop } from '../../server/shop';

const samples = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.sqlite.gz'));

const bytesOf = (sample) => gunzipSync(readFileSync(join(import.meta.dirname, sample)));

it.each(samples)('a backup of %s is restored into a running shop', async (sample) => {
  const shop = await openShop();
  const file = join(shop.folder, 'sample.sqlite');
  writeFileSync(file, bytesOf(sample));
  expect((await restore(shop.server.settings, file)).differences).toEqual([]);
  expect(await shop.books.all('products')).toMatchObject([{ name: 'Tea', stock: 7 }]);
});

it.each(samples)('the data of %s opens whole, and trades on', async (sample) => {
  const shop = await openShop({ setUp: false });
  await shop.restart(() => writeFileSync(databaseFile(shop.folder), bytesOf(sample)));
  expect(await mngr({ MNGR_DATA: shop.folder }, 'check')).toContain('Every balance agrees');

  const admin = await shop.signIn('admin@example.com');
  const orders = (await admin.list('orders')).sort((a, b) => a.number - b.number);
  expect(orders.map(({ type, total }) => `${type} ${total}`)).toEqual([
    'supplier 2000',
    'deposit 2500',
    'sale 600',
    'sale 1800',
    'return -600',
    'payroll 9600',
  ]);
  const [tea] = await admin.list('products');
  expect(tea).toMatchObject({ name: 'Tea', stock: 7 });
  expect((await admin.ask('GET', `/images/${tea.images[0]}`)).text).toMatch(/^GIF89a/);
  expect((await admin.post('/giftCards/look-up', { code: 'SAMPLE-CARD-0001' })).balance).toBe(1900);

  const { id, shopId } = orders[3];
  const lines = [{ lineId: 'line-1', quantity: 2 }];
  expect(
    await admin.order({ type: 'return', shopId, originalId: id, lines, refundMethod: 'cash' }),
  ).toMatchObject({ number: 7, total: -1200 });
});

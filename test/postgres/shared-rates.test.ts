import { expect, it, onTestFinished } from 'vitest';
import { shareRates } from '../../src/server/http/share-rates';
import { runInTurn } from '../../src/server/http/jobs';
import { startServer } from '../../src/server/http/start-server';
import { openShop } from '../server/shop';

it('a caller has one request rate, whichever server answers', async () => {
  const shop = await openShop();
  const other = await startServer(shop.server.settings);
  onTestFinished(() => other.close());
  let now = Date.now();
  for (const { books } of [shop.server, other]) books.clock = () => now;
  const allowed = ({ throttle }, calls, address = '192.0.2.1') =>
    Array.from({ length: calls }, () => throttle.take('logs', undefined, address)).filter(
      (wait) => wait === 0,
    ).length;
  const share = async () => {
    for (const server of [shop.server, other, shop.server]) await runInTurn(shareRates, server);
  };

  expect([allowed(shop.server, 40), allowed(other, 30)]).toEqual([40, 30]);
  await share();
  expect(allowed(shop.server, 50)).toBe(30);
  await share();
  expect([allowed(other, 5), allowed(other, 5, '192.0.2.2')]).toEqual([0, 5]);
  now += 3000;
  expect(allowed(other, 5)).toBe(3);

  // A clock that is set back takes nothing more from anybody.
  expect(allowed(other, 10, '192.0.2.3')).toBe(10);
  await share();
  now -= 3_600_000;
  await share();
  expect(allowed(other, 100, '192.0.2.3')).toBe(90);
});

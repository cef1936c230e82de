import { Business } from './business.js';
import { copyOrders } from './copies.js';
import { count, ms, percentile, timings } from './figures.js';

const filter = (field, value) => `filters=${encodeURIComponent(JSON.stringify([{ field, op: '=', value }]))}`;
// The app stops counting at 10,000.
const PAGES = {
  'newest first': 'countTo=10000',
  'by total': 'countTo=10000&sort=-total',
  'of one type': `countTo=10000&${filter('type', 'sale')}`,
  'by number': 'countTo=10000&q=%234242',
  'with an exact total': '',
};

export default async function lists(report) {
  const business = new Business();
  await business.start();
  await business.sell([await business.ask('POST', '/products', { name: 'Tea', price: 250 })]);
  for (const size of [100_000, 1_000_000]) {
    await business.stop();
    copyOrders(business, size);
    await business.start();
    for (const [name, query] of Object.entries(PAGES)) {
      const samples = await timings(200, () => business.ask('GET', `/orders?limit=50&${query}`));
      report(`A page of ${count(size)} orders, ${name}, p50`, ms(percentile(samples, 50)));
    }
  }
}

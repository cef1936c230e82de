import { Business } from './business.js';
import { spreadOverYear } from './copies.js';
import { count, ms, percentile, timings } from './figures.js';
import { basketOf } from './trade.js';

const PRODUCTS = 5000;
const REAL_SALES = 4000;
const SALES = 200_000;
const GROUPINGS = 'day week month hour product category brand supplier employee shop channel tender'.split(
  ' ',
);
const REPORTS = [
  ...GROUPINGS.map((by) => `sales?by=${by}`),
  'profit?',
  'tax?',
  'stock-value?',
  'shrink?',
  'lines?by=cover',
  'lines?by=best',
  'lines?by=dead',
  'owed?',
  'journal?',
  'audit?q=tea',
  'today?',
];

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

export default async function reports(report) {
  const business = new Business();
  business.cli('import', business.catalogue(PRODUCTS));
  await business.start();
  const shelf = [];
  while (shelf.length < PRODUCTS)
    shelf.push(...(await business.ask('GET', `/products?limit=1000&offset=${shelf.length}`)).items);
  // A few products sell most, as in a real shop.
  const drawn = (n) => shelf[Math.floor(PRODUCTS * ((n * 0.618033988749895) % 1) ** 3)];
  const till = async (first) => {
    for (let n = first; n < REAL_SALES; n += 8)
      await business.sell([0, 1, 2, 3, 4].map((line) => drawn(5 * n + line)));
  };
  await Promise.all([0, 1, 2, 3, 4, 5, 6, 7].map(till));
  await business.stop();
  spreadOverYear(business, SALES);
  await business.start();

  const ask = (name) =>
    business.ask('GET', `/reports/${name}&limit=100&from=${daysAgo(364)}&to=${daysAgo(0)}`);
  const { totals } = await ask('sales?by=channel');
  const results = [];
  for (const name of REPORTS)
    results.push([name.replace(/\?$/, ''), percentile(await timings(20, () => ask(name), 1), 95)]);
  const slowestFirst = results.sort((a, b) => b[1] - a[1]);
  for (const [name, time] of slowestFirst.slice(0, 4))
    report(`A year of ${count(totals.quantity)} order lines: ${name}, p95`, ms(time), '200 ms');
  report(`The other ${results.length - 4} reports, p95`, `at most ${ms(slowestFirst[4][1])}`, '200 ms');

  let reading = true;
  const reader = (async () => {
    while (reading) await ask(slowestFirst[0][0] + (slowestFirst[0][0].includes('?') ? '' : '?'));
  })();
  const sales = await timings(300, (n) => business.sell(basketOf(shelf, n)));
  reading = false;
  await reader;
  report(
    'One sale while the slowest report runs without a break, p50 and p95',
    `${ms(percentile(sales, 50))}, ${ms(percentile(sales, 95))}`,
  );
}

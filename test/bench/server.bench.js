import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Business, productName, stopAll } from './business.js';
import { count, ms, percentile, timings } from './figures.js';
import { basketOf, memoryOf, salesPerSecond, shelfOf, timesToScreens } from './trade.js';

const RUSH_SECONDS = 5;

/** What the disk allows: durable commits of 20 small rows, a second. */
function bareCommits(folder) {
  const db = new Sqlite(join(folder, 'bare.sqlite'));
  db.exec(
    'pragma journal_mode = WAL; pragma synchronous = FULL; create table if not exists rows (n integer primary key, text)',
  );
  const insert = db.prepare('insert into rows (text) values (?)');
  const commit = db.transaction(() => {
    for (let row = 0; row < 20; row++) insert.run('x'.repeat(100));
  });
  let commits = 0;
  for (const until = performance.now() + 3000; performance.now() < until; commits++) commit();
  db.close();
  return commits / 3;
}

/** Sales a second beside bare commits, taken in turns so that both meet the same disk. */
async function rush(business, shelf) {
  const tally = () => business.ask('GET', '/reports/today');
  await salesPerSecond([business], shelf, 4);
  const rounds = [];
  for (let round = 0; round < 3; round++) {
    await tally();
    const bare = bareCommits(business.folder);
    const sales = await salesPerSecond([business], shelf, RUSH_SECONDS);
    const [tallyMs] = await timings(1, tally, 0);
    rounds.push({ bare, sales, tallied: (sales * RUSH_SECONDS) / (RUSH_SECONDS + tallyMs / 1000) });
  }
  return (name) =>
    percentile(
      rounds.map((round) => round[name]),
      50,
    );
}

async function measure(report, size) {
  const business = new Business();
  business.cli('import', business.catalogue(size));
  const say = (measure, ...rest) => report(`${count(size)} products: ${measure}`, ...rest);
  const p50 = async (rounds, work) => percentile(await timings(rounds, work), 50);
  const starts = [];
  for (let round = 0; round < 5; round++) starts.push(await business.stop().then(() => business.start()));
  const started = (until) =>
    ms(
      percentile(
        starts.map((times) => times[until]),
        50,
      ),
    );
  say('start to first answer, p50', started('answered'), '1,000 ms');
  say('start to first signed-in answer, p50', started('signedIn'));
  await business.settle();
  say('idle memory', memoryOf(business), '120 MiB');

  const shelf = await shelfOf(business, size);
  const median = await rush(business, shelf);
  say('paid five-line sales a second, 8 clients', count(median('sales')), '40 times the peer');
  say('the same, with the time to tally them for reports', count(median('tallied')));
  say(
    'sales for each bare commit',
    `${(median('sales') / median('bare')).toFixed(2)} of ${count(median('bare'))}`,
    '0.3',
  );
  const sale = await p50(500, (n) => business.sell(basketOf(shelf, n)));
  say('one sale, p50', ms(sale), '5 ms');
  const { times } = await timesToScreens(business, shelf, 200, 200);
  say('sale to 200 screens, p95', ms(percentile(times, 95)), '50 ms');
  const search = (words) => business.ask('GET', `/products?limit=20&q=${encodeURIComponent(words)}`);
  const target = size <= 50_000 ? 'The peer on 5,000' : '';
  say(
    'search for one product, p50',
    ms(await p50(200, (n) => search(productName((n * 7919) % size)))),
    target,
  );
  say(
    'search for a common word, p50',
    ms(await p50(200, (n) => search(productName(n).split(' ')[1]))),
    target,
  );
  const page = await p50(200, () => business.ask('GET', '/products?limit=50'));
  say('a page of products, p50', ms(page));
  await stopAll();
  return { 'A sale': sale, 'A page of products': page };
}

export default async function server(report) {
  const sizes = (process.env.SIZES ?? '50000,500000').split(',').map(Number);
  const least = await measure(report, sizes[0]);
  for (const size of sizes.slice(1))
    for (const [name, time] of Object.entries(await measure(report, size)))
      report(
        `${name} at ${size / sizes[0]} times the data`,
        `${(time / least[name]).toFixed(2)} times as long`,
        '1.5',
      );
}

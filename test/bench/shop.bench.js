import { gzipSync } from 'node:zlib';
import { runInEveryPage, startBrowser } from './browser.js';
import { Business } from './business.js';
import { count, ms, percentile, timings } from './figures.js';

const SIZE = 50_000;
const LANGUAGES = [
  { code: 'en', name: 'English' },
  { code: 'es', name: 'Spanish' },
];
const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const total = (sizes) => sizes.reduce((sum, size) => sum + size, 0);

/** Runs before the app does: counts what the live feed sends. */
const COUNT_FEED = `window.feedBytes = 0;
  window.WebSocket = class extends WebSocket {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', ({ data }) => (window.feedBytes += new Blob([data]).size));
    }
  };`;

/** Runs in the page: all that was fetched once the cards and the welcome stand, and the feed has been quiet. */
function whenSettled(done) {
  let heard = -1;
  const look = () => {
    const { document, feedBytes } = globalThis;
    const drawn = document.querySelector('.shop-product button') && document.querySelector('mngr-markdown p');
    if (drawn && feedBytes > 0 && feedBytes === heard)
      return done({
        feedBytes,
        language: document.documentElement.lang,
        files: performance.getEntriesByType('resource').map((entry) => entry.toJSON()),
      });
    heard = feedBytes;
    setTimeout(look, 1000);
  };
  look();
}

async function firstVisit(report, business, { code, name }) {
  const driver = startBrowser(code);
  try {
    await driver.manage().timeouts().setScriptTimeout(120_000);
    await runInEveryPage(driver, COUNT_FEED);
    await driver.get(`${business.url}/#/shop`);
    const { feedBytes, files, language } = await driver.executeAsyncScript(whenSettled);
    if (!language.startsWith(code)) throw new Error(`The shop opened in ${language}, and not in ${name}.`);
    const scripts = files.filter((file) => file.name.endsWith('.js'));
    const gzipped = async (file) =>
      gzipSync(await (await fetch(file.name)).arrayBuffer(), { level: 9 }).length;
    const data = files.filter((file) => /\/api\/|\.json$/.test(file.name));
    const visit = `First visit to a shop of ${count(SIZE)} products, in ${name}`;
    report(`${visit}, gzipped script`, kB(total(await Promise.all(scripts.map(gzipped)))), '250 kB');
    report(`${visit}, script as sent`, kB(total(scripts.map((file) => file.encodedBodySize))), '250 kB');
    report(`${visit}, data`, kB(feedBytes + total(data.map((file) => file.decodedBodySize))), '100 kB');
  } finally {
    await driver.quit();
  }
}

export default async function shop(report) {
  const business = new Business();
  business.cli('import', business.catalogue(SIZE));
  await business.start();
  await business.ask('POST', '/contents', {
    title: 'Welcome',
    body: 'Come **in**.',
    category: 'front',
    published: true,
  });
  const [first] = await timings(1, () => business.ask('GET', '/front/products'), 0);
  for (const language of LANGUAGES) await firstVisit(report, business, language);
  report('First page of the shop after a start', ms(first));
  const queries = ['q=smoked+tea', 'category=soap&sort=cheapest', 'sort=name&page=2000'];
  const pages = await timings(60, (round) => business.ask('GET', `/front/products?${queries[round % 3]}`));
  report('A page of the shop, searched or sorted, p95', ms(percentile(pages, 95)));
}

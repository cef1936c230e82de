/* global document, window, addEventListener, removeEventListener, requestAnimationFrame */
import { setTimeout as pause } from 'node:timers/promises';
import { startBrowser } from './browser.js';
import { Business, LOGIN, productBarcode, productName } from './business.js';
import { count, ms, percentile } from './figures.js';

/** Runs in the page: the time since navigation at which the first tile stands. */
function whenReady(done) {
  const look = () => (document.querySelector('.till-tile') ? done(performance.now()) : setTimeout(look, 10));
  look();
}

/** Runs in the page: from the next `key` to the end of the frame that shows `text` in `css`. */
function timeNext(key, css, text) {
  window.timing = new Promise((resolve) => {
    const listen = ({ key: pressed, timeStamp }) => {
      if (pressed !== key) return;
      removeEventListener('keydown', listen, true);
      const look = () =>
        [...document.querySelectorAll(css)].some((node) => node.textContent.includes(text))
          ? setTimeout(() => resolve(performance.now() - timeStamp))
          : requestAnimationFrame(look);
      requestAnimationFrame(look);
    };
    addEventListener('keydown', listen, true);
  });
}

/** Gives the scan's p95. */
async function measure(report, size, scanTarget) {
  const business = new Business();
  business.cli('import', business.catalogue(size));
  business.cli('user', 'add', '--email', 'cashier@example.com', '--role', 'employee');
  await business.start();
  const { id } = await business.ask('POST', '/tills', { name: 'Counter', shopId: business.shopId });
  const { token } = await business.ask('POST', `/tills/${id}/register`, {});
  await business.ask('POST', '/auth/sign-in/email', { ...LOGIN, email: 'cashier@example.com' });
  const driver = startBrowser();
  try {
    await driver.manage().timeouts().setScriptTimeout(600_000);
    await driver.get(`${business.url}/api/health`);
    const [, name, value] = /^(.*?)=(.*)$/.exec(business.cookie);
    await driver.manage().addCookie({ name, value });
    await driver.executeScript(
      (till) => window.localStorage.setItem('mngr.device.till', till),
      JSON.stringify({ id, token }),
    );
    await driver.get(`${business.url}/#/till`);
    report('A till’s first load', ms(await driver.executeAsyncScript(whenReady)));

    // The copy is written, and the search text made, while nobody is selling.
    await pause(size / 10);
    const box = await driver.findElement({ css: '.till-scan' });
    const timed = async (keys, key, css, text) => {
      await driver.executeScript(timeNext, key, css, text);
      await box.sendKeys(keys);
      return driver.executeAsyncScript((done) => window.timing.then(done));
    };
    const [ENTER, ESCAPE] = ['\uE007', '\uE00C'];
    const [searches, scans, reloads] = [[], [], []];
    // Each of these is the only product that holds its number, so the whole catalogue is read.
    for (let n = size - 30; n < size; n++) {
      const [start, last] = [String(n).slice(0, -1), String(n).slice(-1)];
      await box.sendKeys(start);
      searches.push(await timed(last, last, '.till-tile:only-child', productName(n)));
      await box.sendKeys(ESCAPE);
    }
    for (let n = 0; n < 200; n++) {
      scans.push(await timed(productBarcode(n * 211) + ENTER, 'Enter', '.till-line', productName(n * 211)));
    }
    for (let round = 0; round < 3; round++) {
      await driver.navigate().refresh();
      reloads.push(await driver.executeAsyncScript(whenReady));
    }
    report('Scan to painted line, baskets of 1 to 200 lines, p50', ms(percentile(scans, 50)));
    report('Scan to painted line, baskets of 1 to 200 lines, p95', ms(percentile(scans, 95)), scanTarget);
    report('Key to painted search results, p95', ms(percentile(searches, 95)), size > 50_000 ? '' : '50 ms');
    report(
      'Reload to a ready till, on a registered device, p50',
      ms(percentile(reloads, 50)),
      size > 50_000 ? '' : '1,000 ms',
    );
    return percentile(scans, 95);
  } finally {
    await driver.quit();
    await business.stop();
  }
}

export default async function till(report) {
  let first;
  for (const size of (process.env.SIZES ?? '50000,500000').split(',').map(Number)) {
    const sized = (name, ...figures) => report(`${name} (${count(size)} products)`, ...figures);
    const scan = await measure(sized, size, first ? `${ms(first * 1.5)}, half slower` : '16 ms');
    first ??= scan;
  }
}

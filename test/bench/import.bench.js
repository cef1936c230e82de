import { Business } from './business.js';
import { count } from './figures.js';

const ROWS = 45_820;
const MOST_SECONDS = 10;
const MOST_MEGABYTES = 1000;

const missed = (figure, isMet) => (isMet ? figure : `**${figure}**`);

function timedImport(business, file) {
  const began = performance.now();
  const [, bytes] = /peak memory (\d+)/.exec(business.cli('import', file));
  return { seconds: (performance.now() - began) / 1000, megabytes: bytes / 1e6 };
}

export default async function importing(report) {
  const small = {};
  for (const rows of [ROWS, 10 * ROWS]) {
    const business = new Business({ NODE_OPTIONS: `--import=${new URL('peak-memory.js', import.meta.url)}` });
    const file = business.catalogue(rows);
    for (const pass of ['new', 'unchanged']) {
      const { seconds, megabytes } = timedImport(business, file);
      const [measure, time] = [`Importing ${count(rows)} ${pass} products`, `${seconds.toFixed(1)} s`];
      small[pass] ??= seconds;
      if (rows === ROWS) report(measure, missed(time, seconds <= MOST_SECONDS), `${MOST_SECONDS} s`);
      else report(measure, `${time}, ${(seconds / small[pass]).toFixed(1)} times as long`, 'About 10 times');
      report('Its peak memory', missed(`${count(megabytes)} MB`, megabytes < MOST_MEGABYTES), 'Under 1 GB');
    }
  }
}

// Runs test/app/**/*.spec.ts in headless Chromium. `SPECS=shell,views` keeps the paths that hold one of those words.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { findChromium } from './config/scripts/chromium.mjs';
import { freePort } from './config/scripts/free-port.mjs';

const root = import.meta.dirname;
const workDir = join(root, '.cache/karma');

function findSpecs() {
  const wanted = (process.env.SPECS ?? '').split(',');
  return readdirSync(join(root, 'test/app'), { recursive: true })
    .filter((path) => path.endsWith('.spec.ts') && wanted.some((word) => path.includes(word)))
    .map((path) => join(root, 'test/app', path));
}

async function bundle(specs) {
  const entry = join(workDir, 'entry.js');
  // It has to be in place before the Firebase SDK loads.
  const fakeSocket = join(root, 'test/app/data/fake-socket.setup.ts');
  const english = join(root, 'test/app/shell/english.setup.ts');
  const imports = [fakeSocket, 'angular', 'angular-mocks', english, ...specs].map(
    (path) => `import ${JSON.stringify(path)};`,
  );
  mkdirSync(workDir, { recursive: true });
  writeFileSync(entry, imports.join('\n'));
  await build({
    configFile: join(root, 'vite.config.ts'),
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"test"' },
    build: {
      outDir: join(workDir, 'out'),
      minify: false,
      lib: { entry, name: 'specs', formats: ['iife'], fileName: () => 'specs.js' },
    },
  });
  return join(workDir, 'out/specs.js');
}

export default async function configure(config) {
  const { browser } = findChromium();
  if (!browser) throw new Error('Chromium was not found. Install it, or set CHROME_BIN.');
  process.env.CHROME_BIN = browser;
  const flags = ['--disable-background-networking', '--disable-component-update', '--window-size=1440,900'];
  // Chromium's sandbox refuses to run as root.
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  config.set({
    frameworks: ['jasmine'],
    plugins: ['karma-jasmine', 'karma-chrome-launcher'],
    files: [await bundle(findSpecs())],
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    port: await freePort(),
    browsers: ['Headless'],
    customLaunchers: { Headless: { base: 'ChromeHeadless', flags } },
    client: {
      jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 30_000, seed: process.env.SEED ?? '1' },
    },
    reporters: ['dots'],
    singleRun: true,
    captureTimeout: 180_000,
    browserNoActivityTimeout: 180_000,
    browserDisconnectTimeout: 60_000,
    pingTimeout: 60_000,
  });
}

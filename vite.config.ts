import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const WORKER = 'service-worker.js';

/** Builds the service worker, and tells it which files make up this build. */
const serviceWorker = (): Plugin => ({
  name: 'service-worker',
  // The specs are built with this configuration too, as a library.
  apply: ({ build }, { command }) => command === 'build' && !build?.lib,
  buildStart() {
    this.emitFile({ type: 'chunk', id: inProject('src/app/service-worker.ts'), fileName: WORKER });
  },
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      const assets = Object.values(bundle).filter(({ fileName }) => fileName.startsWith('assets/'));
      const files = assets.map(({ fileName }) => `/${fileName}`).sort();
      const entry = assets.find((asset) => asset.type === 'chunk' && asset.isEntry)?.fileName;
      const name = `mngr-${createHash('sha256').update(files.join()).digest('hex').slice(0, 16)}`;
      const worker = bundle[WORKER];
      if (worker?.type === 'chunk')
        worker.code = `const BUILD = ${JSON.stringify({ name, entry, files })};\n${worker.code}`;
    },
  },
});

/** Writes a `.gz` beside each script and style sheet, which the server sends in its place. */
const precompress = (): Plugin => ({
  name: 'precompress',
  apply: ({ build }, { command }) => command === 'build' && !build?.lib,
  async writeBundle({ dir = '' }, bundle) {
    for (const name of Object.keys(bundle).filter((each) => /^assets\/.*\.(js|css)$/.test(each)))
      await writeFile(join(dir, `${name}.gz`), gzipSync(await readFile(join(dir, name)), { level: 9 }));
  },
});

/** For Bootstrap's `legend + *`, Chromium styles every later row of any list again when one row is taken out. */
const narrowLegendRule = {
  postcssPlugin: 'narrow-legend-rule',
  Rule(rule: { selector: string }): void {
    if (rule.selector === 'legend + *') rule.selector = 'fieldset > :where(:not(legend))';
  },
};

export default defineConfig({
  plugins: [serviceWorker(), precompress()],
  root: inProject('src/app'),
  cacheDir: inProject('.cache/vite'),
  resolve: { alias: { entities: inProject('src/app/directives/markdown/entities.ts') } },
  css: {
    postcss: { plugins: [narrowLegendRule] },
    preprocessorOptions: {
      // Bootstrap 5 is still written with `@import`.
      scss: { quietDeps: true, silenceDeprecations: ['import'] },
    },
  },
  build: {
    outDir: inProject('dist/app'),
    emptyOutDir: true,
    // The content security policy allows no `data:` fonts or scripts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
  },
});

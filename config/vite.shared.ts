import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'vite';
import { quickSpreads } from './vite.spreads.ts';

export const root = fileURLToPath(new URL('..', import.meta.url));

const manifest: { version: string } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

export const define = { __VERSION__: JSON.stringify(manifest.version) };

const THREAD = '?thread';

/**
 * `import script from './x.worker?thread'` gives that module, bundled, as text for
 * `new Worker(script, { eval: true })`. It is the same in the build and under Vitest.
 */
export const threads = (): Plugin => ({
  name: 'threads',
  enforce: 'pre',
  load: {
    filter: { id: /\?thread$/ },
    async handler(id) {
      const result = await build({
        configFile: false,
        root,
        logLevel: 'error',
        define,
        plugins: [quickSpreads()],
        ssr: { noExternal: true },
        build: {
          ssr: id.slice(0, -THREAD.length),
          write: false,
          target: 'node20',
          rolldownOptions: { output: { format: 'cjs', codeSplitting: false } },
        },
      });
      if (!('output' in result)) throw new Error(`${id} did not give one bundle.`);
      return `export default ${JSON.stringify(result.output[0].code)};`;
    },
  },
});

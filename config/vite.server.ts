import { defineConfig } from 'vite';
import { quickSpreads } from './vite.spreads.ts';
import { define, root, threads } from './vite.shared.ts';

// Native addons cannot be bundled. `pg` and `ws` try the last three, and do without them.
const NATIVE = ['better-sqlite3', 'pg-native', 'bufferutil', 'utf-8-validate'];

// Fastify loads these only for JSON schemas and `inject`. We use neither, and they would be a third of its weight.
const UNUSED = ['@fastify/ajv-compiler', '@fastify/fast-json-stringify-compiler', 'light-my-request'];

export default defineConfig({
  root,
  publicDir: false,
  plugins: [threads(), quickSpreads()],
  define: { ...define, __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
  ssr: { noExternal: true, external: NATIVE },
  build: {
    ssr: 'src/server/main.ts',
    outDir: 'dist',
    emptyOutDir: false,
    target: 'node20',
    reportCompressedSize: false,
    rolldownOptions: {
      external: [...NATIVE, ...UNUSED],
      output: {
        entryFileNames: 'mngr.js',
        // They are read at every start. Licences stay.
        comments: { legal: true, annotation: false, jsdoc: false },
        // Beside the entry, so that `import.meta.url` finds `app/` from any module.
        chunkFileNames: '[name]-[hash].js',
        postBanner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});

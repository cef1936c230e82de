import type { FastifyBaseLogger } from 'fastify';
import * as z from 'zod';
import { MAPPED_FIELDS } from '../../domain/imports/format';
import { ENCODINGS, IMPORT_TYPES, type ImportRun, MAX_IMPORT_BYTES } from '../../domain/imports/import';
import * as field from '../../domain/records/fields';
import { type Feature, route } from '../http/route';
import type { Upload } from './plan-upload';
import { latestImport, previewImport, resumeImport, type Started, startImport } from './run-import';

const uploadSchema = z.strictObject({
  // A field's name chooses its column: `price=Retail`.
  ...Object.fromEntries(MAPPED_FIELDS.map((name) => [name, field.text(500).optional()])),
  fileName: field.text(255).min(1).default('catalogue.csv'),
  type: z.enum(IMPORT_TYPES).default('products'),
  shopId: field.id.optional(),
  decimal: z.enum(['.', ',']).optional(),
  encoding: z.enum(ENCODINGS).optional(),
});

function uploadOf(
  body: unknown,
  { fileName, type, shopId, decimal, encoding, ...mapping }: z.output<typeof uploadSchema>,
): Upload {
  const bytes = Buffer.isBuffer(body) ? body : Buffer.alloc(0);
  return { bytes, fileName, type, shopId, decimal, encoding, mapping };
}

function inBackground({ run, finished }: Started, log: FastifyBaseLogger): ImportRun {
  finished.catch((error: unknown) => log.error({ err: error }, 'An import was interrupted'));
  return run;
}

export default {
  routes: [
    route({
      method: 'POST',
      path: '/api/imports/preview',
      summary: 'Says what importing the file in the body would do, and changes nothing',
      role: 'manager',
      uploadLimit: MAX_IMPORT_BYTES,
      query: uploadSchema,
      handle: ({ books, body, query }) => previewImport(books, uploadOf(body, query)),
    }),
    route({
      method: 'POST',
      path: '/api/imports',
      summary: 'Starts to import the products, customers or suppliers in the body',
      role: 'manager',
      uploadLimit: MAX_IMPORT_BYTES,
      query: uploadSchema,
      handle: async ({ books, actor, body, query, log }) =>
        inBackground(await startImport(books, actor, uploadOf(body, query)), log),
    }),
    route({
      method: 'POST',
      path: '/api/imports/resume',
      summary: 'Carries on with an interrupted import',
      role: 'manager',
      handle: async ({ books, actor, log }) => inBackground(await resumeImport(books, actor), log),
    }),
    route({
      method: 'GET',
      path: '/api/imports/latest',
      summary: 'The progress of the import under way, or the account of the last one',
      role: 'manager',
      handle: async ({ books }) => ({ run: (await latestImport(books)) ?? null }),
    }),
  ],
} satisfies Feature;

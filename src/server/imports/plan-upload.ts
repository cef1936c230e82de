import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { importErrors } from '../../domain/imports/errors';
import { type Choices, IMPORT_LIMITS, MAX_IMPORT_BYTES } from '../../domain/imports/import';
import { fieldOf, type RecordType } from '../../domain/records/record';
import { Refusal } from '../../domain/refusal';
import type { Books } from '../books/books';
import { packed } from './packed';
import type { Planned, Task } from './plan-file';
import type { Answer } from './plan.worker';
import { rememberedColumns } from './remembered-columns';

const PAGE_ROWS = 1000;
/** Past this the thread ends and the file is refused, while the server lives on. */
const HEAP_MEGABYTES = 1500;

export interface Upload extends Choices {
  bytes: Uint8Array;
  fileName: string;
}

/** Oldest first, unparsed, and with a turn for the tills between pages. */
async function pagesOf(books: Books, type: RecordType): Promise<Uint8Array[]> {
  const pages: Uint8Array[] = [];
  for (let after: number | undefined = -1; after !== undefined; await nextTurn()) {
    const rows: { born: number; body: string }[] = await books
      .rows(type)
      .select(['born', 'body'])
      .where('born', '>', after)
      .orderBy('born')
      .limit(PAGE_ROWS)
      .execute();
    pages.push(packed(`[${rows.map(({ body }) => body).join()}]`));
    after = rows.at(-1)?.born;
  }
  return pages;
}

async function onThread(task: Task): Promise<Answer> {
  // It is large, and most starts import nothing.
  const { default: script } = await import('./plan.worker?thread');
  return new Promise((resolve, reject) => {
    const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES };
    new Worker(script, { eval: true, workerData: task, resourceLimits })
      .once('message', resolve)
      .once('error', (error) =>
        reject(
          fieldOf(error, 'code') === 'ERR_WORKER_OUT_OF_MEMORY'
            ? importErrors.import_too_large(IMPORT_LIMITS)
            : error,
        ),
      );
  });
}

/** Reads and plans on a thread of its own, so that the tills are served meanwhile. */
export async function planUpload(
  books: Books,
  { bytes, ...choices }: Upload,
  savedUpTo?: number,
): Promise<Planned> {
  if (bytes.length > MAX_IMPORT_BYTES) throw importErrors.import_too_large(IMPORT_LIMITS);
  const { type = 'products', shopId } = choices;
  if (shopId) await books.need('shops', shopId, 'shopId');
  const answer = await onThread({
    bytes,
    choices,
    savedUpTo,
    currency: (await books.business()).currency,
    remembered: await rememberedColumns(books),
    existing: await pagesOf(books, type === 'customers' ? 'users' : type),
    shops: await books.all('shops'),
    taxes: await books.all('taxes'),
    suppliers: await books.all('suppliers'),
  });
  if (!('refusal' in answer)) return answer;
  const { status, code, message, params } = answer.refusal;
  throw new Refusal(status, code, message, params);
}

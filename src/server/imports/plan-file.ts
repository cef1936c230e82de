// From a file's bytes to batches of steps. It touches no database, so that it can run on a thread of its own.
import { randomUUID } from 'node:crypto';
import { readCatalogue } from '../../domain/imports/catalogue';
import { importErrors } from '../../domain/imports/errors';
import type { Mapping } from '../../domain/imports/format';
import { type Choices, type Preview, rowProblem, type RowProblem } from '../../domain/imports/import';
import { asHeld, sharer } from '../../domain/imports/held';
import { type Person, planPeople, readPeople } from '../../domain/imports/people';
import { emptyPlan, type Plan, type Planner, type Step, type WrittenType } from '../../domain/imports/plan';
import { planProducts } from '../../domain/imports/plan-products';
import { layoutOf, recognise, type Recognised } from '../../domain/imports/recognise';
import type { Named } from '../../domain/records/record';
import { Refusal } from '../../domain/refusal';
import type { Product } from '../../domain/stock/product.schema';
import type { Tax } from '../../domain/shops/tax.schema';
import { BATCH_ROWS, type Batch } from './batch';
import { readCsv } from './csv-reader';
import { packed, unpacked } from './packed';
import { readWorkbook } from './xlsx-reader';

export interface Task {
  bytes: Uint8Array;
  choices: Choices;
  currency: string;
  remembered: Record<string, Mapping>;
  /** The records of the type being imported, as packed pages. */
  existing: Uint8Array[];
  shops: Named[];
  suppliers: Named[];
  taxes?: Tax[];
  /** When resuming: the last row that was saved. */
  savedUpTo?: number;
}

export interface Planned extends Pick<Recognised, 'signature' | 'mapping'> {
  preview: Preview;
  batches: Batch[];
}

class Batcher implements Planner {
  // Ids that count up land side by side in the indexes, so a batch rewrites few pages.
  private readonly idStem = randomUUID().slice(0, -8);
  private ids = 0;
  private readonly open = new Map<WrittenType, Step[]>();
  private readonly closed: Batch[] = [];

  constructor(private readonly savedUpTo = 0) {}

  newId(): string {
    return this.idStem + (this.ids++).toString(16).padStart(8, '0');
  }

  add(type: WrittenType, step: Step): void {
    // What was sold since a row was saved stays sold.
    if (!step.isNew && step.row <= this.savedUpTo) return;
    const steps = this.open.get(type) ?? [];
    this.open.set(type, steps);
    if (steps.push(step) === BATCH_ROWS) this.close(type, steps);
  }

  /** Shops and suppliers come ahead of the products that name them. */
  batches(): Batch[] {
    for (const [type, steps] of this.open) this.close(type, steps);
    return this.closed.sort((a, b) => Number(a.type === 'products') - Number(b.type === 'products'));
  }

  private close(type: WrittenType, steps: Step[]): void {
    this.open.delete(type);
    this.closed.push({ type, steps: packed(JSON.stringify(steps)) });
  }
}

/** The first sheet with a column of names, or else the first that has rows. */
async function recogniseFile(
  { bytes, choices, remembered }: Task,
  doubts: RowProblem[],
): Promise<Recognised> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isZip = file.subarray(0, 4).toString('hex') === '504b0304';
  let [first, refusal]: [Recognised?, Refusal?] = [];
  for await (const rows of isZip ? readWorkbook(file) : [readCsv(file, choices.encoding, doubts)]) {
    try {
      const sheet = recognise(rows, choices, remembered);
      if (sheet.columns.name) return sheet;
      first ??= sheet;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal ??= error;
    }
  }
  if (!first) throw refusal ?? importErrors.import_empty();
  return first;
}

function planOf(file: Recognised, task: Task, planner: Planner): Plan {
  const { type = 'products', decimal, shopId } = task.choices;
  if (!file.columns.name) throw importErrors.import_unrecognised();
  if (type !== 'products')
    return planPeople(
      readPeople(file),
      type === 'customers' ? 'users' : type,
      task.existing.flatMap(unpacked<Person>),
      planner,
    );
  // With no price found, a whole catalogue would quietly be sold at open prices.
  if (!file.format.name && !file.columns.price && !file.columns.stock && file.mapping.price === undefined)
    throw importErrors.import_no_price();
  const catalogue = readCatalogue(file, task.currency, decimal);
  // The cells are no longer needed, and the products that the shop has are about to take their room.
  file.sheet.rows.length = 0;
  const shared = sharer();
  const holdings = {
    products: task.existing
      .splice(0)
      .flatMap((page) => unpacked<Product>(page).map((product) => asHeld(product, shared))),
    shops: task.shops,
    suppliers: task.suppliers,
    taxes: task.taxes,
    shopId,
  };
  return planProducts(
    catalogue,
    file.locations.map(({ name }) => name.slice(0, 200)),
    holdings,
    planner,
  );
}

export async function planFile(task: Task): Promise<Planned> {
  const doubts: RowProblem[] = [];
  const file = await recogniseFile(task, doubts);
  // This thread's copy of the file has been read, and the plan needs its room.
  task.bytes = new Uint8Array();
  const { signature, mapping } = file;
  const layout = layoutOf(file);
  const batcher = new Batcher(task.savedUpTo);
  try {
    const plan = planOf(file, task, batcher);
    plan.warnings.sort((a, b) => a.row - b.row).unshift(...doubts);
    return { signature, mapping, preview: { ...layout, ...plan }, batches: batcher.batches() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const nothing = emptyPlan({ refused: [], warnings: [], skipped: 0 });
    return {
      signature,
      mapping,
      preview: { ...layout, ...nothing, question: rowProblem(0, '', error) },
      batches: [],
    };
  }
}

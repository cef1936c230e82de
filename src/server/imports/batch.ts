import type { WrittenType } from '../../domain/imports/plan';

/** A sale waits for at most one batch. */
export const BATCH_ROWS = 250;

export interface Batch {
  type: WrittenType;
  /** `Step[]`, packed. */
  steps: Uint8Array;
}

import { setImmediate as nextTurn } from 'node:timers/promises';
import { CompiledQuery } from 'kysely';
import { fieldOf } from '../../domain/records/record';
import type { Database } from './database';
import type { Sql } from './tables';

/** A transaction takes no more jobs after this long, so that reads and other processes get their turn. */
const BATCH_MS = 20;

const BEGIN_JOB = CompiledQuery.raw('savepoint job');
const KEEP_JOB = CompiledQuery.raw('release savepoint job');
const UNDO_JOB = CompiledQuery.raw('rollback to savepoint job');

const DEADLOCK = '40P01';
const MOST_TRIES = 4;

interface Job {
  /** Does the work, and gives what to call once that is on disk. */
  run(held: Sql): Promise<() => void>;
  reject(error: unknown): void;
}

/**
 * Runs writes one at a time. Those that wait together share one commit, and so one flush to disk; each has a
 * savepoint, so a refusal undoes only its own work. Nobody hears of success before the commit is durable.
 */
export class WriteQueue {
  private readonly waiting: Job[] = [];
  private draining: Promise<void> | undefined;
  private lastBatch = 0;

  constructor(
    private readonly database: Database,
    private readonly committed: () => void,
  ) {}

  add<Result>(work: (held: Sql) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const run = async (held: Sql): Promise<() => void> => {
        const result = await work(held);
        return () => resolve(result);
      };
      this.waiting.push({ run, reject });
      this.draining ??= this.drain();
    });
  }

  async idle(): Promise<void> {
    await this.draining;
  }

  private async drain(): Promise<void> {
    do {
      await nextTurn();
      await this.commitBatch();
    } while (this.waiting.length > 0);
    this.draining = undefined;
  }

  private async commitBatch(): Promise<void> {
    const batch = this.waiting.splice(0, 1);
    const answers: (() => void)[] = [];
    try {
      await this.database.exclusively(async (held) => {
        const until = performance.now() + BATCH_MS;
        for (const job of batch) {
          answers.push(await this.attempt(job, held));
          if (performance.now() >= until) continue;
          // In a rush, more requests have come in meanwhile, and can share this flush.
          if (this.waiting.length === 0 && (batch.length > 1 || this.lastBatch > 1)) await nextTurn();
          batch.push(...this.waiting.splice(0, 1));
        }
      });
    } catch (error) {
      for (const job of batch) job.reject(error);
      return;
    }
    this.lastBatch = batch.length;
    for (const answer of answers) answer();
    this.committed();
  }

  private async attempt(job: Job, held: Sql, tries = 1): Promise<() => void> {
    await held.executeQuery(BEGIN_JOB);
    try {
      const answer = await job.run(held);
      await held.executeQuery(KEEP_JOB);
      return answer;
    } catch (error) {
      // Some failures, such as a full disk, end the whole transaction. Then they are everybody's error.
      await held.executeQuery(UNDO_JOB).catch(() => Promise.reject(error));
      // PostgreSQL can see a deadlock with something that writes outside our lock, such as `better-auth`.
      if (tries < MOST_TRIES && fieldOf(Object(error), 'code') === DEADLOCK)
        return this.attempt(job, held, tries + 1);
      return () => job.reject(error);
    }
  }
}

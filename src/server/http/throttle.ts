import { type Actor, holds } from '../../domain/access/roles';
import { RATES } from './limits';

export type RateName = keyof typeof RATES;

const MOST_CALLERS = 50_000;

/** What one caller has used here since the other servers were last told. */
export interface Use {
  since: number;
  ms: number;
}

/**
 * Request rates. Each call puts off the time at which its caller's allowance is whole again. They are counted in
 * memory, so that a flood costs no write.
 */
export class Throttle {
  private readonly wholeAt = new Map<string, number>();
  private untold = new Map<string, Use>();

  constructor(private readonly clock: () => number) {}

  /** Counts one call, and gives 0, or the seconds to wait when it is one too many. Staff are never counted. */
  take(rate: RateName, actor: Actor | undefined, address: string): number {
    if (holds(actor, 'employee')) return 0;
    const { burst, perSecond } = RATES[rate];
    const key = actor ? `${rate} person ${actor.id}` : `${rate} address ${address}`;
    const [now, costMs] = [this.clock(), 1000 / perSecond];
    // A clock that was set back must shut nobody out for long.
    const owedMs = Math.min(Math.max(0, (this.wholeAt.get(key) ?? now) - now), 2 * burst * costMs);
    const overMs = owedMs + costMs - burst * costMs;
    for (const counts of [this.wholeAt, this.untold]) if (counts.size >= MOST_CALLERS) counts.clear();
    this.wholeAt.set(key, now + owedMs + (overMs > 0 ? 0 : costMs));
    if (overMs > 0) return Math.ceil(overMs / 1000);
    const { since, ms } = this.untold.get(key) ?? { since: now, ms: 0 };
    this.untold.set(key, { since, ms: ms + costMs });
    return 0;
  }

  handOver(): Map<string, Use> {
    const { untold } = this;
    this.untold = new Map();
    return untold;
  }

  /** Hears what a caller has used on all servers together. */
  learn(key: string, wholeAt: number): void {
    this.wholeAt.set(key, Math.max(this.wholeAt.get(key) ?? 0, wholeAt + (this.untold.get(key)?.ms ?? 0)));
  }
}

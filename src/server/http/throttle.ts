import { type Actor, holds } from '../../domain/access/roles';
import { RATES } from './limits';

export type RateName = keyof typeof RATES;

const MOST_CALLERS = 50_000;

/** What one caller has used here since the other servers were last told. */
export interface Use {
  since: number;
  ms: number;
}

/** Request rates. Each call is a debt of time, which passing time pays off. They are in memory, so a flood costs no write. */
export class Throttle {
  private readonly debts = new Map<string, { ms: number; at: number }>();
  private untold = new Map<string, Use>();

  constructor(private readonly clock: () => number) {}

  /** Counts one call, and gives 0, or the seconds to wait when it is one too many. Staff are never counted. */
  take(rate: RateName, actor: Actor | undefined, address: string): number {
    if (holds(actor, 'employee')) return 0;
    const { burst, perSecond } = RATES[rate];
    const key = actor ? `${rate} person ${actor.id}` : `${rate} address ${address}`;
    const [now, costMs] = [this.clock(), 1000 / perSecond];
    const owedMs = this.owedMs(key, now);
    const overMs = owedMs + costMs - burst * costMs;
    for (const counts of [this.debts, this.untold]) if (counts.size >= MOST_CALLERS) counts.clear();
    this.debts.set(key, { ms: owedMs + (overMs > 0 ? 0 : costMs), at: now });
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
    const now = this.clock();
    const sharedMs = wholeAt - now + (this.untold.get(key)?.ms ?? 0);
    this.debts.set(key, { ms: Math.max(this.owedMs(key, now), sharedMs), at: now });
  }

  /** A clock that is set back adds nothing. */
  private owedMs(key: string, now: number): number {
    const { ms, at } = this.debts.get(key) ?? { ms: 0, at: now };
    return Math.max(0, ms - Math.max(0, now - at));
  }
}

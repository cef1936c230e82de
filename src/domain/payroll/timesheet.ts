import * as z from 'zod';
import { MINUTE_MS } from '../calendar/business-day';
import { type Actor, holds } from '../access/roles';
import * as field from '../records/fields';
import type { Named, Stored } from '../records/record';
import { payrollErrors } from './errors';

export const LONGEST_MINUTES = 24 * 60;

export interface Hours {
  startedAt: string;
  endedAt?: string;
  breakMinutes: number;
}

/** An added timesheet has no `before`, and one that was struck out has no `after`. */
export interface Correction {
  at: string;
  by: Named;
  reason: string;
  before?: Hours;
  after?: Hours;
}

/** One stretch of work. */
export interface Timesheet extends Stored, Hours {
  person: Named;
  users: string[];
  shopId: string;
  /** The shop's day on which it began. */
  day: string;
  minutes: number;
  status: 'open' | 'unpaid' | 'held' | 'paid' | 'void';
  order?: { id: string; number: number };
  corrections: Correction[];
}

declare module '../records/record' {
  interface Records {
    timesheets: Timesheet;
  }
}

const reason = field.text(500).min(1);
const hours = {
  startedAt: field.moment,
  endedAt: field.moment,
  breakMinutes: z.int().min(0).max(LONGEST_MINUTES).default(0),
  reason,
};

export const clockInSchema = z.strictObject({ id: field.id, shopId: field.id });
export const missedHoursSchema = clockInSchema.extend({ personId: field.id, ...hours });
/** `seq` is that of the timesheet as the manager saw it. */
export const correctionSchema = z.strictObject({ ...hours, seq: z.int().optional() });
export const strikeOutSchema = z.strictObject({ reason });

/** Timesheets keep whole minutes in UTC, so their times compare as text. */
export const toTheMinute = (moment: string): string =>
  new Date(Math.floor(Date.parse(moment) / MINUTE_MS) * MINUTE_MS).toISOString();

export const minutesWorked = ({ startedAt, endedAt = startedAt, breakMinutes }: Hours): number =>
  (Date.parse(endedAt) - Date.parse(startedAt)) / MINUTE_MS - breakMinutes;

/** `7:05`. */
export const asHours = (minutes: number): string =>
  `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;

export function assertPossible(typed: Required<Hours>, now: string): void {
  const elapsed = minutesWorked({ ...typed, breakMinutes: 0 });
  if (elapsed <= 0 || elapsed > LONGEST_MINUTES) throw payrollErrors.hours_backwards().at('endedAt');
  if (typed.endedAt > now) throw payrollErrors.hours_ahead().at('endedAt');
  if (typed.breakMinutes >= elapsed) throw payrollErrors.break_too_long().at('breakMinutes');
}

/** Nobody but an admin sets their own pay or corrects their own hours. */
export const mayManagePayOf = (actor: Actor | null | undefined, personId: string): boolean =>
  holds(actor, actor?.id === personId ? 'admin' : 'manager');

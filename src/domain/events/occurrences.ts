import { addDays, businessDay, DAY_MS, HOUR_MS, localTime, momentOf } from '../calendar/business-day';
import { eventErrors } from './errors';
import type { ShopEvent } from './event.schema';

export type Timing = Pick<
  ShopEvent,
  'startsAt' | 'endsAt' | 'allDay' | 'repeat' | 'until' | 'skipped' | 'timezone'
>;

/** One time that an event takes place. Its days are those of the event's own zone. */
export interface Occurrence {
  day: string;
  lastDay: string;
  startsAt: string;
  endsAt: string;
}

export const REMINDER_MINUTES = { '10m': 10, '1h': 60, '1d': 1440 } as const;

const LONGEST_DAYS = 366;

const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

export function assertSoundTiming({ startsAt, endsAt = startsAt, repeat, until, timezone }: Timing): void {
  if (!/^2[01]/.test(startsAt)) throw eventErrors.event_year().at('startsAt');
  const days = daysBetween(startsAt, endsAt);
  if (days < 0) throw eventErrors.ends_before_start().at('endsAt');
  if (days > LONGEST_DAYS) throw eventErrors.event_too_long().at('endsAt');
  if (repeat && until && until < businessDay(startsAt, timezone))
    throw eventErrors.ends_before_start().at('until');
}

/** The first start and end on the wall clock. An all-day event runs from midnight to midnight. */
export function wallTimes({ startsAt, endsAt, allDay, timezone }: Timing): { start: string; end: string } {
  const start = localTime(startsAt, timezone);
  if (!allDay) return { start, end: localTime(endsAt ?? Date.parse(startsAt) + HOUR_MS, timezone) };
  const dayAfter = addDays(businessDay(endsAt ?? startsAt, timezone), 1);
  return { start: `${start.slice(0, 10)}T00:00`, end: `${dayAfter}T00:00` };
}

/** As in iCalendar, a month or a year that lacks the date is passed over. */
function fallsOn({ repeat, until, skipped }: Timing, first: string, day: string): boolean {
  if (!repeat) return day === first;
  if (day < first || (until && day > until) || skipped.includes(day)) return false;
  if (repeat === 'monthly') return day.slice(8) === first.slice(8);
  if (repeat === 'yearly') return day.slice(5) === first.slice(5);
  return daysBetween(first, day) % { daily: 1, weekly: 7, fortnightly: 14 }[repeat] === 0;
}

/** Every occurrence that touches the days `from` to `to`. A repeat keeps its wall-clock time. */
export function occurrencesOf(event: Timing, from: string, to: string): Occurrence[] {
  // Most of a calendar lies in the past, and this spares it the slow conversion of zones.
  if (!event.repeat && daysBetween(event.endsAt ?? event.startsAt, from) > 2) return [];
  const { start, end } = wallTimes(event);
  const first = start.slice(0, 10);
  const span = daysBetween(first, end.slice(0, 10));
  const lastDayAfter = end.endsWith('T00:00') ? Math.max(span - 1, 0) : span;
  const found: Occurrence[] = [];
  for (let day = addDays(from, -lastDayAfter); day <= to; day = addDays(day, 1)) {
    if (!fallsOn(event, first, day)) continue;
    // A time in the hour that a clock change repeats has two moments, and the typed one is meant.
    const typed = day === first && !event.allDay ? event : undefined;
    found.push({
      day,
      lastDay: addDays(day, lastDayAfter),
      startsAt: typed?.startsAt ?? momentOf(day + start.slice(10), event.timezone),
      endsAt: typed?.endsAt ?? momentOf(addDays(day, span) + end.slice(10), event.timezone),
    });
  }
  return found;
}

/** The occurrence that has not started, and whose reminder is due and not yet sent. */
export function reminderDue(event: ShopEvent, now: string): Occurrence | undefined {
  if (!event.reminder) return undefined;
  const today = businessDay(now, event.timezone);
  const next = occurrencesOf(event, today, addDays(today, 2)).find(({ startsAt }) => startsAt > now);
  if (!next || next.startsAt === event.remindedFor) return undefined;
  const minutesLeft = (Date.parse(next.startsAt) - Date.parse(now)) / 60_000;
  return minutesLeft <= REMINDER_MINUTES[event.reminder] ? next : undefined;
}

export const attends = ({ users, replies }: ShopEvent, id: string): boolean =>
  users.includes(id) && replies[id] !== 'no';

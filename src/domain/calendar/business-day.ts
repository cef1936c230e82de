const formats = new Map<string, Intl.DateTimeFormat>();

function formatIn(timeZone: string): Intl.DateTimeFormat {
  let format = formats.get(timeZone);
  if (!format) {
    const two = '2-digit';
    format = new Intl.DateTimeFormat('en-US', {
      timeZone,
      hourCycle: 'h23',
      year: 'numeric',
      month: two,
      day: two,
      hour: two,
      minute: two,
    });
    formats.set(timeZone, format);
  }
  return format;
}

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en-US', { timeZone: name });
    return true;
  } catch {
    return false;
  }
}

/** Asking `Intl` is slow, and a sale asks several times about one moment. */
let latest = { second: NaN, timeZone: '', local: '' };

/** What the shop's wall clock showed at `moment`: `2026-03-07T23:30`. */
export function localTime(moment: string | number, timeZone: string): string {
  const date = new Date(moment);
  const second = Math.floor(date.getTime() / 1000);
  if (second === latest.second && timeZone === latest.timeZone) return latest.local;
  const parts = formatIn(timeZone).formatToParts(date);
  const part = (type: string): string => parts.find((each) => each.type === type)?.value ?? '';
  const local = `${part('year').padStart(4, '0')}-${part('month')}-${part('day')}T${part('hour')}:${part('minute')}`;
  latest = { second, timeZone, local };
  return local;
}

/** The day on which `moment` falls in the shop's time zone. */
export const businessDay = (moment: string | number, timeZone: string): string =>
  localTime(moment, timeZone).slice(0, 10);

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export const addDays = (day: string, days: number): string =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);

/**
 * The moment at which the wall clock shows `local`. When a clock change repeats that time, this is the first
 * of the two; when it skips it, the time as far past the gap.
 */
export function momentOf(local: string, timeZone: string): string {
  const wall = Date.parse(`${local}Z`);
  const offsetAt = (time: number): number => Date.parse(`${localTime(time, timeZone)}Z`) - time;
  const [before, after] = [wall - offsetAt(wall - DAY_MS), wall - offsetAt(wall + DAY_MS)];
  const fits = (time: number): boolean => localTime(time, timeZone) === local;
  return new Date(fits(before) || !fits(after) ? before : after).toISOString();
}

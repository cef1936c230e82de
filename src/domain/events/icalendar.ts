// RFC 5545.
import { DAY_MS, localTime, MINUTE_MS, momentOf } from '../calendar/business-day';
import type { ShopEvent } from './event.schema';
import { REMINDER_MINUTES, wallTimes } from './occurrences';

const RULES = {
  daily: 'FREQ=DAILY',
  weekly: 'FREQ=WEEKLY',
  fortnightly: 'FREQ=WEEKLY;INTERVAL=2',
  monthly: 'FREQ=MONTHLY',
  yearly: 'FREQ=YEARLY',
};
const LINE_BYTES = 75;

const escaped = (text: string): string =>
  text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');

const date = (day: string): string => day.slice(0, 10).replaceAll('-', '');
const wall = (time: string): string => `${time.slice(0, 16).replace(/[-:]/g, '')}00`;
const utc = (moment: string): string => `${wall(moment)}Z`;

function folded(line: string): string {
  let [result, bytes] = ['', 0];
  for (const character of line) {
    const code = character.codePointAt(0) ?? 0;
    const size = [0, 0x80, 0x800, 0x10000].filter((least) => code >= least).length;
    if (bytes + size > LINE_BYTES) [result, bytes] = [`${result}\r\n `, 1];
    result += character;
    bytes += size;
  }
  return `${result}\r\n`;
}

/** The zone's clock changes from two years back to ten ahead, found by halving. */
function zoneLines(zone: string, now: string): string[] {
  const offsetAt = (minute: number): number =>
    Date.parse(`${localTime(minute * MINUTE_MS, zone)}Z`) / MINUTE_MS - minute;
  const signed = (offset: number): string =>
    (offset < 0 ? '-' : '+') + wall(new Date(Math.abs(offset) * MINUTE_MS).toISOString()).slice(9, 13);
  const observance = (minute: number, from: number, to: number): string[] => {
    const name = to > from ? 'DAYLIGHT' : 'STANDARD';
    const start = wall(new Date((minute + from) * MINUTE_MS).toISOString());
    return [
      `BEGIN:${name}`,
      `DTSTART:${start}`,
      `TZOFFSETFROM:${signed(from)}`,
      `TZOFFSETTO:${signed(to)}`,
      `END:${name}`,
    ];
  };
  const fortnight = (14 * DAY_MS) / MINUTE_MS;
  const first = Math.floor(Date.parse(now) / MINUTE_MS) - 52 * fortnight;
  const lines = observance(0, offsetAt(first), offsetAt(first));
  for (let step = 0; step < 12 * 26; step++) {
    let [low, high] = [first + step * fortnight, first + (step + 1) * fortnight];
    const [from, to] = [offsetAt(low), offsetAt(high)];
    if (from === to) continue;
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (offsetAt(middle) === from) low = middle;
      else high = middle;
    }
    lines.push(...observance(high, from, to));
  }
  return ['BEGIN:VTIMEZONE', `TZID:${zone}`, ...lines, 'END:VTIMEZONE'];
}

function timeLines(event: ShopEvent): string[] {
  const { allDay, timezone, repeat, until, skipped } = event;
  const { start, end } = wallTimes(event);
  const at = (time: string): string =>
    allDay ? `;VALUE=DATE:${date(time)}` : `;TZID=${timezone}:${wall(time)}`;
  const times = [`DTSTART${at(start)}`, ...(end > start ? [`DTEND${at(end)}`] : [])];
  if (!repeat) return times;
  const last = until && (allDay ? date(until) : utc(momentOf(`${until}T23:59`, timezone)));
  return [
    ...times,
    `RRULE:${RULES[repeat]}${last ? `;UNTIL=${last}` : ''}`,
    ...skipped.map((day) => `EXDATE${at(day + start.slice(10))}`),
  ];
}

function eventLines(event: ShopEvent, now: string): string[] {
  const { id, seq, title, location, description, reminder } = event;
  const alarm = reminder && [
    'BEGIN:VALARM',
    'ACTION:DISPLAY',
    `DESCRIPTION:${escaped(title)}`,
    `TRIGGER:-PT${REMINDER_MINUTES[reminder]}M`,
    'END:VALARM',
  ];
  return [
    'BEGIN:VEVENT',
    `UID:${id}@mngr`,
    `DTSTAMP:${utc(now)}`,
    `SEQUENCE:${seq}`,
    `SUMMARY:${escaped(title)}`,
    ...timeLines(event),
    ...(location ? [`LOCATION:${escaped(location)}`] : []),
    ...(description ? [`DESCRIPTION:${escaped(description)}`] : []),
    ...(alarm ?? []),
    'END:VEVENT',
  ];
}

export function icalendar(events: ShopEvent[], now: string): string {
  const zones = new Set(events.map(({ timezone }) => timezone));
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//MNGR//Events//EN',
    ...[...zones].flatMap((zone) => zoneLines(zone, now)),
    ...events.flatMap((event) => eventLines(event, now)),
    'END:VCALENDAR',
  ];
  return lines.map(folded).join('');
}

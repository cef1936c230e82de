import type { ReportRow } from '../../../../domain/reports/report';
import type { I18n } from '../../../services/i18n/i18n.service';
import { COUNTS, EXPENSE } from './sheets';

const inUtc = (i18n: I18n, options: Intl.DateTimeFormatOptions, time: number): string =>
  new Date(time).toLocaleString(i18n.locale, { ...options, timeZone: 'UTC' });

const hasAmAndPm = ({ locale }: I18n): boolean | undefined =>
  new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12;

/** 2024 began on a Monday, which is weekday 0. On a 24-hour clock a bare "Mon, 8" would read as a date. */
export const hourName = (i18n: I18n, hour: number, weekday?: number): string =>
  inUtc(
    i18n,
    {
      hour: 'numeric',
      minute: hasAmAndPm(i18n) ? undefined : '2-digit',
      weekday: weekday === undefined ? undefined : 'short',
    },
    Date.UTC(2024, 0, 1 + (weekday ?? 0), hour),
  );

export const labelOr = (i18n: I18n, label: string, otherwise: string): string =>
  i18n.has(label) ? i18n.t(label) : otherwise;

/** `kind` is the grouping, or else the heading of the first column. */
export function rowName(i18n: I18n, kind: string, { key, name, day, at }: ReportRow): string {
  switch (kind) {
    case 'day':
    case 'week':
      return i18n.date(String(day ?? key));
    case 'month':
      return inUtc(i18n, { month: 'short', year: 'numeric' }, Date.parse(key));
    case 'hour':
      return hourName(i18n, Number(key.slice(2)), Number(key[0]));
    case 'when':
      return i18n.dateTime(String(at));
    case 'tender':
      return labelOr(i18n, `tender.${key}`, labelOr(i18n, `reports.account.${key}`, key));
    case 'channel':
      return labelOr(i18n, `reports.channel.${key}`, key);
    case 'rate':
      return key || i18n.t('reports.untaxed');
    case 'line':
      return key.startsWith(EXPENSE)
        ? key.slice(EXPENSE.length) || i18n.t('reports.other')
        : i18n.t(`reports.account.${key}`);
    default:
      return (name ?? key) || i18n.t('reports.unnamed');
  }
}

export function figureText(i18n: I18n, field: string, value: ReportRow[string]): string {
  if (field === 'account') return i18n.t(`reports.account.${value}`);
  if (typeof value !== 'number') return value ?? '';
  return COUNTS.includes(field) ? i18n.quantity(value) : i18n.money(value);
}

/** The rise or fall from `before`, as `+12%`. There is none from nothing. */
export const trendText = (i18n: I18n, now: number, before: number): string =>
  before > 0
    ? (now / before - 1).toLocaleString(i18n.locale, { style: 'percent', signDisplay: 'exceptZero' })
    : '';

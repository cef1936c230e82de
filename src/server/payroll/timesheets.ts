import type * as z from 'zod';
import { addDays, businessDay } from '../../domain/calendar/business-day';
import { payrollErrors } from '../../domain/payroll/errors';
import {
  assertPossible,
  type clockInSchema,
  type correctionSchema,
  type Hours,
  mayManagePayOf,
  minutesWorked,
  type missedHoursSchema,
  type Timesheet,
  toTheMinute,
} from '../../domain/payroll/timesheet';
import { recordErrors } from '../../domain/records/errors';
import type { Named, Unsaved } from '../../domain/records/record';
import type { Tx } from '../books/tx';
import { memberOfStaff } from './employment';

type Sheet = Omit<Unsaved<Timesheet>, keyof Hours | 'day' | 'minutes' | 'status'>;
type Typed = z.output<typeof correctionSchema>;

const blankSheet = (id: string, shopId: string, person: Named): Sheet => ({
  id,
  shopId,
  person: { id: person.id, name: person.name },
  users: [person.id],
  corrections: [],
});

const hoursIn = ({ startedAt, endedAt, breakMinutes }: Hours): Hours => ({
  startedAt,
  endedAt,
  breakMinutes,
});

async function withHours(tx: Tx, sheet: Sheet, hours: Hours): Promise<Unsaved<Timesheet>> {
  const { timezone } = await tx.need('shops', sheet.shopId, 'shopId');
  const day = businessDay(hours.startedAt, timezone);
  return {
    ...sheet,
    ...hours,
    day,
    minutes: minutesWorked(hours),
    status: hours.endedAt ? 'unpaid' : 'open',
  };
}

export async function clockIn(tx: Tx, input: z.output<typeof clockInSchema>): Promise<Timesheet> {
  if (await tx.isRepeat(`timesheets/${input.id}`, input))
    return tx.needVisible(tx.actor, 'timesheets', input.id);
  if ((await tx.byKey('timesheets', `open:${tx.actor.id}`)).length > 0)
    throw payrollErrors.already_clocked_in();
  const hours = { startedAt: toTheMinute(tx.now), breakMinutes: 0 };
  return tx.put('timesheets', await withHours(tx, blankSheet(input.id, input.shopId, tx.by), hours));
}

export async function clockOut(tx: Tx, id: string): Promise<Timesheet> {
  const sheet = await tx.needVisible(tx.actor, 'timesheets', id);
  if (sheet.person.id !== tx.actor.id) throw recordErrors.forbidden();
  if (sheet.status !== 'open') return sheet;
  // The server's clock may have been put back meanwhile.
  const endedAt = tx.now > sheet.startedAt ? toTheMinute(tx.now) : sheet.startedAt;
  return tx.put('timesheets', await withHours(tx, sheet, { ...hoursIn(sheet), endedAt }));
}

async function assertNoOverlap(
  tx: Tx,
  { id, person, day, startedAt }: Unsaved<Timesheet>,
  end: string,
): Promise<void> {
  // Only an open or unpaid timesheet can be long enough to reach here from further back.
  const days = [-2, -1, 0, 1, 2].map((shift) => `day:${person.id}:${addDays(day, shift)}`);
  const near = await tx.byKey('timesheets', `open:${person.id}`, `unpaid:${person.id}`, ...days);
  if (near.some((other) => other.id !== id && other.startedAt < end && startedAt < (other.endedAt ?? end)))
    throw payrollErrors.hours_overlap({ name: person.name });
}

async function setHours(tx: Tx, sheet: Sheet, typed: Typed, before?: Hours): Promise<Timesheet> {
  const { breakMinutes, reason } = typed;
  const after = {
    startedAt: toTheMinute(typed.startedAt),
    endedAt: toTheMinute(typed.endedAt),
    breakMinutes,
  };
  assertPossible(after, tx.now);
  const corrections = [...sheet.corrections, { at: tx.now, by: tx.by, reason, before, after }];
  const corrected = await withHours(tx, { ...sheet, corrections }, after);
  await assertNoOverlap(tx, corrected, after.endedAt);
  return tx.put('timesheets', corrected);
}

export async function addMissedHours(tx: Tx, input: z.output<typeof missedHoursSchema>): Promise<Timesheet> {
  if (!mayManagePayOf(tx.actor, input.personId)) throw payrollErrors.own_hours();
  if (await tx.isRepeat(`timesheets/${input.id}`, input)) return tx.need('timesheets', input.id);
  return setHours(tx, blankSheet(input.id, input.shopId, await memberOfStaff(tx, input.personId)), input);
}

async function correctable(tx: Tx, id: string): Promise<Timesheet> {
  const sheet = await tx.need('timesheets', id);
  if (!mayManagePayOf(tx.actor, sheet.person.id)) throw payrollErrors.own_hours();
  if (sheet.order) throw payrollErrors.hours_held({ number: sheet.order.number });
  return sheet;
}

/** It also brings back a timesheet that was struck out. */
export async function correctHours(tx: Tx, id: string, typed: Typed): Promise<Timesheet> {
  const sheet = await correctable(tx, id);
  if (typed.seq !== undefined && typed.seq !== sheet.seq) throw payrollErrors.hours_changed();
  return setHours(tx, sheet, typed, sheet.status === 'void' ? undefined : hoursIn(sheet));
}

export async function strikeOut(tx: Tx, id: string, reason: string): Promise<Timesheet> {
  const sheet = await correctable(tx, id);
  if (sheet.status === 'void') return sheet;
  const corrections = [...sheet.corrections, { at: tx.now, by: tx.by, reason, before: hoursIn(sheet) }];
  return tx.put('timesheets', { ...sheet, status: 'void', minutes: 0, corrections });
}

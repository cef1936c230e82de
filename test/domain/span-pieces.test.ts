import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays } from '../../src/domain/calendar/business-day';
import { piecesOf } from '../../src/domain/reports/span-pieces';

const DAYS = Array.from({ length: 560 }, (_unused, n) => addDays('2023-12-01', n));
const day = fc.constantFrom(...DAYS);

it("a report's months and days count each day of its span once, and no other", () => {
  fc.assert(
    fc.property(day, fc.nat(400), day, (from, length, today) => {
      const to = addDays(from, length);
      const pieces = piecesOf({ from, to }, today);
      const timesCounted = (each: string) =>
        pieces.reduce((times, { grain, first, last, sign }) => {
          const period = grain === 'm' ? each.slice(0, 7) : each;
          return period >= first && period <= last ? times + sign : times;
        }, 0);
      expect(DAYS.map(timesCounted)).toEqual(DAYS.map((each) => Number(each >= from && each <= to)));
    }),
    { seed: 1, numRuns: 300 },
  );
});

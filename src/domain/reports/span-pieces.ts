import { addDays } from '../calendar/business-day';
import { daysIn, type Span } from './report';

/** A run of days or months whose tallies are added, or taken away. Its ends are only compared, as text. */
export interface Piece {
  grain: 'd' | 'm';
  first: string;
  last: string;
  sign: 1 | -1;
}

const MID_MONTH = 15;
/** Up to here, months save nothing. */
const FEW_DAYS = 20;

export const byDays = ({ from, to }: Span): Piece[] => [{ grain: 'd', first: from, last: to, sign: 1 }];

function days(month: string, first: number, last: number, sign: Piece['sign']): Piece {
  const day = (number: number): string => `${month}-${String(number).padStart(2, '0')}`;
  return { grain: 'd', first: day(first), last: day(last), sign };
}

/**
 * A span in few tallies: whole months, and at each end either the days that it has or a month less the days
 * that it lacks. Days after `today` are as good as empty, so taking them away costs nothing.
 */
export function piecesOf(span: Span, today: string): Piece[] {
  if (daysIn(span) <= FEW_DAYS) return byDays(span);
  const [head, tail] = [span.from.slice(0, 7), span.to.slice(0, 7)];
  const [from, to] = [Number(span.from.slice(8)), Number(span.to.slice(8))];
  const [takesHead, takesTail] = [from <= MID_MONTH, to > MID_MONTH || span.to >= today];
  const first = takesHead ? head : addDays(`${head}-28`, 4).slice(0, 7);
  const last = takesTail ? tail : addDays(`${tail}-01`, -1).slice(0, 7);
  return [
    takesHead ? days(head, 1, from - 1, -1) : days(head, from, 31, 1),
    { grain: 'm', first, last, sign: 1 },
    takesTail ? days(tail, to + 1, 31, -1) : days(tail, 1, to, 1),
  ];
}

// A PIN changes who is at the till, and never who is signed in. It gives a pass, which only the till's routes accept.
import { createHmac, timingSafeEqual } from 'node:crypto';
import { HOUR_MS } from '../../domain/calendar/business-day';
import { type Actor, holds } from '../../domain/access/roles';
import { tillErrors } from '../../domain/till/errors';
import { actorFrom } from '../auth/identity';
import type { Books } from '../books/books';
import type { Call } from '../http/route';

export const PASS_HEADER = 'mngr-cashier';
const PASS_MS = 16 * HOUR_MS;

/** A pass works only beside the sign-in that asked for it. */
async function signature(books: Books, holder: Actor, claim: string): Promise<Buffer> {
  return createHmac('sha256', (await books.meta<string>('secret')) ?? '')
    .update(`pass ${holder.id} ${claim}`)
    .digest();
}

export async function issuePass(books: Books, holder: Actor, cashier: Actor): Promise<string> {
  const claim = `${cashier.id}.${books.clock() + PASS_MS}`;
  return `${claim}.${(await signature(books, holder, claim)).toString('base64url')}`;
}

/** Whoever the pass names, or with none the person who is signed in. */
export async function cashierOf({ books, actor, request }: Call<unknown, unknown, Actor>): Promise<Actor> {
  const pass = request.headers[PASS_HEADER];
  if (typeof pass !== 'string') return actor;
  const [id = '', until = '', signed = ''] = pass.split('.');
  const [given, right] = [Buffer.from(signed, 'base64url'), await signature(books, actor, `${id}.${until}`)];
  const valid =
    given.length === right.length && timingSafeEqual(given, right) && Number(until) > books.clock();
  const cashier = valid ? await books.get('users', id) : undefined;
  if (!cashier?.active || !holds(cashier, 'employee')) throw tillErrors.pass_expired();
  return actorFrom(cashier);
}

import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import * as field from '../../domain/records/fields';
import type { Provider, ProviderAccount } from '../../domain/sign-in/providers';
import { whileNeeded } from './async-stores';

export type Arrival = ProviderAccount & { accountId: string };

const person = z.object({
  sub: z.string().optional(),
  id: z.string().optional(),
  name: z.string().catch(''),
  email: field.email.optional().catch(undefined),
});
/** Twitter wraps its answer. */
const profileSchema = z.union([z.object({ data: person }).transform(({ data }) => data), person]);

const heard = new AsyncLocalStorage<{ arrival?: Arrival }>();

/**
 * Notes who a provider says has arrived, and gives `better-auth` an address that matches nobody. So only a linked
 * account opens a profile, whatever address it claims, and an account with no address can still sign in.
 */
export function noteArrival(provider: Provider, profile: unknown): { email: string; emailVerified: boolean } {
  const { sub, id, name, email } = profileSchema.parse(profile);
  const [store, accountId] = [heard.getStore(), sub ?? id];
  if (store && accountId) store.arrival = { provider, accountId, name, email };
  return { email: `${randomUUID()}@provider.invalid`, emailVerified: false };
}

export async function withArrival(
  callback: () => Promise<Response>,
): Promise<{ answer: Response; arrival?: Arrival }> {
  const store: { arrival?: Arrival } = {};
  const answer = await whileNeeded([heard], () => heard.run(store, callback));
  return { answer, arrival: store.arrival };
}

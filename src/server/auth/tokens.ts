import { createHash, randomBytes } from 'node:crypto';
import { HOUR_MS } from '../../domain/calendar/business-day';
import type { Role } from '../../domain/access/roles';
import type { ProviderAccount } from '../../domain/sign-in/providers';
import type { Reader } from '../books/reader';
import type { Tx } from '../books/tx';

interface Contents {
  confirm: { userId: string; email: string };
  /** `mailed` says that whoever holds it has read mail sent to that address. */
  password: { userId: string; email: string; role: Role; mailed: boolean };
  offer: ProviderAccount & { accountId: string };
}

type Purpose = keyof Contents;

const hashOf = (token: string): string => createHash('sha256').update(token).digest('base64url');

export async function issueToken<For extends Purpose>(
  tx: Tx,
  { purpose, owner, hours }: { purpose: For; owner: string; hours: number },
  contents: Contents[For],
): Promise<string> {
  const token = randomBytes(32).toString('hex');
  const until = new Date(Date.parse(tx.now) + hours * HOUR_MS).toISOString();
  await tx.sql.deleteFrom('auth_tokens').where('until', '<=', tx.now).execute();
  await tx.sql
    .insertInto('auth_tokens')
    .values({ hash: hashOf(token), purpose, owner, body: JSON.stringify(contents), until })
    .execute();
  return token;
}

export async function readToken<For extends Purpose>(
  from: Reader & { now: string },
  purpose: For,
  token: string,
): Promise<Contents[For] | undefined> {
  const row = await from.sql
    .selectFrom('auth_tokens')
    .select('body')
    .where('hash', '=', hashOf(token))
    .where('purpose', '=', purpose)
    .where('until', '>', from.now)
    .executeTakeFirst();
  return row && (JSON.parse(row.body) as Contents[For]);
}

export async function dropTokens(tx: Tx, owner: string, ...purposes: Purpose[]): Promise<void> {
  await tx.sql
    .deleteFrom('auth_tokens')
    .where('owner', '=', owner)
    .where('purpose', 'in', purposes)
    .execute();
}

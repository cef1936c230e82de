import {
  getCurrentAuthContextAsyncLocalStorage,
  getCurrentDBAdapterAsyncLocalStorage,
  getRequestStateAsyncLocalStorage,
} from '@better-auth/core/context';
import { betterAuth } from 'better-auth';
import { PROVIDERS } from '../../domain/sign-in/providers';
import type { Books } from '../books/books';
import type { Settings } from '../config/settings';
import { whileNeeded } from './async-stores';
import { providerOptions } from './provider-options';

const DAY_SECONDS = 86_400;

/** What the server uses of `better-auth`. */
export interface Auth {
  handler(request: Request): Promise<Response>;
}

export async function createAuth(
  books: Books,
  baseURL: string,
  secret: string,
  settings: Settings,
): Promise<Auth> {
  const stores = await Promise.all([
    getCurrentAuthContextAsyncLocalStorage(),
    getCurrentDBAdapterAsyncLocalStorage(),
    getRequestStateAsyncLocalStorage(),
  ]);
  const auth = betterAuth({
    ...providerOptions(settings),
    baseURL,
    basePath: '/api/auth',
    secret,
    database: { db: books.database.writer, type: books.dialect.name },
    user: { modelName: 'auth_users' },
    session: { modelName: 'auth_sessions', expiresIn: 30 * DAY_SECONDS, updateAge: DAY_SECONDS },
    account: {
      modelName: 'auth_accounts',
      encryptOAuthTokens: true,
      // Only a person who is signed in links an account, so its address does not matter.
      accountLinking: {
        disableImplicitLinking: true,
        allowDifferentEmails: true,
        trustedProviders: [...PROVIDERS],
      },
    },
    verification: { modelName: 'auth_verifications' },
    // Registration makes the login and the profile in one transaction of ours.
    emailAndPassword: { enabled: true, disableSignUp: true, minPasswordLength: 10 },
    // Ours counts only failures, since a shop's staff share one address.
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: { disabled: true },
    advanced: { cookiePrefix: 'mngr', useSecureCookies: baseURL.startsWith('https:') },
  });
  return { handler: (request) => whileNeeded(stores, () => auth.handler(request)) };
}

import type { IncomingHttpHeaders } from 'node:http';
import type { Actor } from '../../domain/access/roles';
import type { User } from '../../domain/people/user.schema';
import type { Books } from '../books/books';
import { wasRestored } from '../books/change-feed';
import { actorOfApiKey } from '../people/api-keys';
import type { Settings } from '../config/settings';
import { prepared, type Slot } from '../db/prepared';
import type { Auth } from './better-auth';

const SESSION_COOKIE = /(?:^|;\s*)((?:__Secure-)?mngr\.session_token=[^;]+)/;
const KEPT_COOKIES = 10_000;

const profileSignedIn = prepared((db, sessionId: Slot, now: Slot) =>
  db
    .selectFrom('records')
    .select('body')
    .where('type', '=', 'users')
    .where('removed', '=', 0)
    .where(
      'id',
      '=',
      db
        .selectFrom('auth_sessions')
        .select('userId')
        .where('id', '=', sessionId)
        .where('expiresAt', '>', now),
    ),
);

export const actorFrom = ({ id, name, role }: User): Actor => ({ id, name, role });

/** Says who is calling. */
export class Identity {
  private auth: Promise<Auth> | undefined;
  /** Cookies whose signature was checked. Their sessions are still looked up each time, so none outlives its end. */
  private readonly sessionIds = new Map<string, string>();

  constructor(
    private readonly books: Books,
    private readonly settings: Settings,
    readonly baseUrl: () => string,
  ) {
    // A backup brings its own secret.
    books.feed.subscribe((changes) => {
      if (wasRestored(changes)) {
        this.auth = undefined;
        this.sessionIds.clear();
      }
      return Promise.resolve();
    });
  }

  /** Calls a route of `better-auth`, such as `/sign-in/email`. The caller has checked the request's origin. */
  async call(path: string, from: IncomingHttpHeaders, body?: object): Promise<Response> {
    const { origin } = new URL(this.baseUrl());
    const headers = {
      origin,
      cookie: from.cookie ?? '',
      'user-agent': from['user-agent'] ?? '',
      'content-type': 'application/json',
    };
    const request = new Request(`${origin}/api/auth${path}`, {
      method: body ? 'POST' : 'GET',
      headers,
      body: body && JSON.stringify(body),
    });
    return (await this.ready()).handler(request);
  }

  ready(): Promise<Auth> {
    return (this.auth ??= this.loadAuth().catch((error: unknown) => {
      this.auth = undefined;
      throw error;
    }));
  }

  async sessionIdOf(headers: IncomingHttpHeaders): Promise<string | undefined> {
    const cookie = SESSION_COOKIE.exec(headers.cookie ?? '')?.[1];
    if (!cookie) return undefined;
    const known = this.sessionIds.get(cookie);
    if (known) return known;
    const answer = await this.call('/get-session?disableRefresh=true', { cookie });
    if (!answer.ok) throw new Error(`The sign-in could not be looked up (${answer.status}).`);
    const found = (await answer.json()) as { session: { id: string } } | null;
    if (this.sessionIds.size >= KEPT_COOKIES) this.sessionIds.clear();
    if (found) this.sessionIds.set(cookie, found.session.id);
    return found?.session.id;
  }

  /** The profile as it is now, so that a changed role or an ended sign-in counts at once. */
  async profileOf(headers: IncomingHttpHeaders): Promise<User | undefined> {
    const sessionId = await this.sessionIdOf(headers);
    if (!sessionId) return undefined;
    const [row] = await profileSignedIn(this.books, sessionId, new Date().toISOString());
    const profile: User | undefined = row && JSON.parse(row.body);
    return profile?.active ? profile : undefined;
  }

  async actorOf(headers: IncomingHttpHeaders): Promise<Actor | undefined> {
    if (headers.authorization?.startsWith('Bearer mngr_'))
      return actorOfApiKey(this.books, headers.authorization);
    const profile = await this.profileOf(headers);
    return profile && actorFrom(profile);
  }

  private async loadAuth(): Promise<Auth> {
    const [{ createAuth }, secret] = await Promise.all([
      import('./better-auth'),
      this.books.meta<string>('secret'),
    ]);
    if (!secret) throw new Error('The data holds no sign-in secret.');
    return createAuth(this.books, new URL(this.baseUrl()).origin, secret, this.settings);
  }
}

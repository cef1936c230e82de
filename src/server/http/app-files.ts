import { join } from 'node:path';
import staticFiles from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import helmet from 'helmet';
import { installFolder } from '../config/install-folder';
import type { Settings } from '../config/settings';

/** Firebase may hand a socket on to another host of the database's domain. */
function firebaseHosts({ firebaseDatabaseUrl, firebaseAuthTestUrl }: Settings): string[] {
  if (!firebaseDatabaseUrl) return [];
  const { origin } = new URL(firebaseDatabaseUrl);
  const domain = /\.(firebaseio\.com|firebasedatabase\.app)$/.exec(origin)?.[1];
  const signIn = firebaseAuthTestUrl
    ? [firebaseAuthTestUrl]
    : ['https://identitytoolkit.googleapis.com', 'https://securetoken.googleapis.com'];
  return [domain ? `wss://*.${domain}` : origin.replace('http', 'ws'), ...signIn];
}

/** Serves the built app, and puts strict headers on every answer. */
export async function serveApp(app: FastifyInstance, settings: Settings): Promise<void> {
  const secure = settings.publicUrl?.startsWith('https:') ?? false;
  // `@fastify/helmet` would build all this twice for each request.
  const setHeaders = helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        connectSrc: ["'self'", ...firebaseHosts(settings)],
        imgSrc: ["'self'", 'data:', 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    // Tablets use plain HTTP on the shop's own network, where browsers log these three as errors.
    strictTransportSecurity: secure,
    crossOriginOpenerPolicy: secure,
    originAgentCluster: secure,
    // With `no-referrer`, a browser may send `Origin: null` to our own routes.
    referrerPolicy: { policy: 'same-origin' },
  });
  app.addHook('onRequest', (request, reply, done) => setHeaders(request.raw, reply.raw, () => done()));
  await app.register(staticFiles, {
    root: join(installFolder(), 'dist', 'app'),
    preCompressed: true,
    cacheControl: false,
    setHeaders(response, path) {
      const named = /[\\/]assets[\\/]/.test(path);
      response.setHeader('cache-control', named ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });
}

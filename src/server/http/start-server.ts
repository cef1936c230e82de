import Fastify, { type FastifyInstance } from 'fastify';
import { recordErrors } from '../../domain/records/errors';
import { Identity } from '../auth/identity';
import type { Books } from '../books/books';
import { openBooks } from '../books/open-books';
import type { Settings } from '../config/settings';
import { Gateway } from '../live/gateway';
import { Mirror } from '../mirror/mirror';
import { projectOf } from '../mirror/project';
import { setupToken } from '../setup/set-up';
import { serveApp } from './app-files';
import { answerError } from './errors';
import { startJobs } from './jobs';
import { BODY_LIMIT, REQUEST_TIMEOUT_MS } from './limits';
import { loggerFor } from './logger';
import { mountRoutes } from './mount-routes';
import { openApiDocument } from './openapi';
import { type Feature, route, type Route, type Services } from './route';
import { Throttle } from './throttle';

const features = Object.values(
  import.meta.glob<Feature>('../*/feature.ts', { eager: true, import: 'default' }),
);

const routes: Route[] = [
  ...features.flatMap((feature) => feature.routes),
  route({
    method: 'GET',
    path: '/api/openapi.json',
    summary: 'This document',
    role: 'visitor',
    handle: () => Promise.resolve(openApiDocument(routes)),
  }),
];

export interface RunningServer extends Services {
  url: string;
  /** Present until the owner has set the business up. */
  setupLink?: string;
  /** Finishes what is in flight, then stops. */
  close(): Promise<void>;
}

function addressOf(app: FastifyInstance, { host }: Settings): string {
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  const address = app.server.address();
  return `http://${name.includes(':') ? `[${name}]` : name}:${typeof address === 'object' ? address?.port : ''}`;
}

/** Zod checks each request, so the build leaves Fastify's own compilers out. */
function noJsonSchemas(): never {
  throw new Error('Give the route a Zod schema.');
}

async function serve(books: Books, settings: Settings): Promise<RunningServer> {
  const app = Fastify({
    logger: loggerFor(settings),
    requestTimeout: REQUEST_TIMEOUT_MS,
    bodyLimit: BODY_LIMIT,
    trustProxy: settings.trustProxy ?? false,
    frameworkErrors: answerError,
    schemaController: { compilersFactory: { buildValidator: noJsonSchemas, buildSerializer: noJsonSchemas } },
  });
  const identity = new Identity(books, settings, () => settings.publicUrl ?? addressOf(app, settings));
  const project = projectOf(settings);
  const services: Services = {
    books,
    settings,
    identity,
    log: app.log,
    throttle: new Throttle(() => books.clock()),
    mirror: project && new Mirror(books, project),
  };
  app.setErrorHandler(answerError);
  app.setNotFoundHandler((request, reply) => answerError(recordErrors.not_found(), request, reply));
  await serveApp(app, settings);
  await mountRoutes(app, routes, services);
  const token = await setupToken(books);
  await books.feed.start((error) =>
    app.log.error({ err: error }, 'The change feed failed, and will try again'),
  );
  books.database.onCommit?.(() => books.feed.wake());
  await app.listen({ host: settings.host, port: settings.port });
  // `better-auth` needs our address, so it loads last. A failure shows again at the first sign-in.
  identity.ready().catch(() => undefined);

  const gateway = new Gateway(app.server, services);
  const stopJobs = startJobs(
    features.flatMap((feature) => feature.jobs ?? []),
    services,
  );
  const url = addressOf(app, settings);
  return {
    ...services,
    url,
    setupLink: token && `${settings.publicUrl ?? url}/#/setup/${token}`,
    async close() {
      gateway.close();
      // A kept-alive connection that was busy a moment ago would otherwise hold the server open.
      const sweep = setInterval(() => app.server.closeIdleConnections(), 20);
      const limit = setTimeout(() => app.server.closeAllConnections(), 5000);
      await Promise.all([app.close(), stopJobs()]);
      clearInterval(sweep);
      clearTimeout(limit);
      await books.close();
    },
  };
}

export async function startServer(settings: Settings): Promise<RunningServer> {
  const books = await openBooks(settings);
  try {
    return await serve(books, settings);
  } catch (error) {
    await books.close();
    throw error;
  }
}

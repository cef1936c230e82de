import * as z from 'zod';
import type { BrowserConfig, Business } from '../../domain/shops/business';
import { providerClients } from '../config/providers';
import { frontOf } from '../front/mode';
import { type Feature, route } from './route';
import { shareRates } from './share-rates';

const logSchema = z.object({
  level: z.enum(['debug', 'info', 'warn', 'error']),
  message: z.string().transform((text) => text.slice(0, 2000)),
  stack: z
    .string()
    .transform((text) => text.slice(0, 8000))
    .optional(),
  url: z
    .string()
    .transform((text) => text.slice(0, 500))
    .optional(),
});

/** Links carry tokens, which must not reach the log. */
const withoutTokens = (text?: string): string | undefined => text?.replace(/[\w-]{24,}/g, '…');

export default {
  routes: [
    route({
      method: 'GET',
      path: '/api/health',
      summary: 'Answers when the server and its database are ready',
      rate: 'unlimited',
      role: 'visitor',
      handle: async ({ books, mirror }) => ({
        status: 'ok',
        version: __VERSION__,
        seq: await books.lastChange(),
        mirror: await mirror?.health(),
      }),
    }),
    route({
      method: 'GET',
      path: '/config.json',
      summary: 'What the browser needs before it starts',
      rate: 'unlimited',
      role: 'visitor',
      handle: async ({ books, settings }): Promise<BrowserConfig> => ({
        version: __VERSION__,
        logLevel: settings.logLevel,
        sendsMail: settings.smtpUrl !== undefined,
        providers: providerClients(settings).map(({ provider }) => provider),
        firebase: settings.firebaseDatabaseUrl
          ? {
              databaseUrl: settings.firebaseDatabaseUrl,
              apiKey: settings.firebaseApiKey,
              authUrl: settings.firebaseAuthTestUrl,
            }
          : undefined,
        front: await frontOf(books),
        business: (await books.meta<Business>('business')) ?? null,
      }),
    }),
    route({
      method: 'POST',
      path: '/api/logs',
      summary: "Writes a browser's error to the server's log",
      role: 'visitor',
      rate: 'logs',
      body: logSchema,
      handle({ log, actor, body: { level, message, stack, url } }) {
        log[level](
          {
            browser: {
              message: withoutTokens(message),
              stack: withoutTokens(stack),
              url: withoutTokens(url),
              userId: actor?.id,
            },
          },
          'From a browser',
        );
        return Promise.resolve({});
      },
    }),
  ],
  jobs: [shareRates],
} satisfies Feature;

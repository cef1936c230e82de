import { sql } from 'kysely';
import * as z from 'zod';
import { seenBy } from '../../domain/access/reading';
import {
  approvalSchema,
  cancellationSchema,
  depositSchema,
  returnSchema,
  saleSchema,
} from '../../domain/orders/order-input';
import { recordErrors } from '../../domain/records/errors';
import { tillErrors } from '../../domain/till/errors';
import { offlineSaleSchema } from '../../domain/till/offline-sale';
import { checkoutSchema, exchangeSchema, passSchema } from '../../domain/till/till-input';
import type { Tx } from '../books/tx';
import { route, type Route } from '../http/route';
import { approveOrder, cancelOrder, checkOut } from '../orders/change-order';
import { placeOrder } from '../orders/place-order';
import { checkPin } from '../people/pins';
import { tillOfToken, TOKEN_HEADER } from './devices';
import { exchange } from './exchange';
import { offlineCashier, postOfflineSale } from './offline-sales';
import { issuePass } from './passes';
import { tillRoute } from './till-route';

/** A PIN reaches sales, and no other kind of order. */
async function saleId(tx: Tx, id: string): Promise<string> {
  if ((await tx.need('orders', id)).type !== 'sale') throw recordErrors.not_found();
  return id;
}

const type = 'orders';

export const sellingRoutes: Route[] = [
  route({
    method: 'POST',
    path: '/api/till/passes',
    summary: 'Checks a PIN, and gives a pass to send to the other till routes as `mngr-cashier`',
    role: 'employee',
    body: passSchema,
    async handle({ books, actor, body }) {
      const cashier = await checkPin(books, body.userId, body.pin);
      return { cashier, pass: await issuePass(books, actor, cashier) };
    },
  }),
  tillRoute({
    path: 'orders',
    summary: 'Makes a sale, a return or a deposit, as the cashier',
    type,
    action: 'create',
    body: z.discriminatedUnion('type', [saleSchema, returnSchema, depositSchema]),
    run: placeOrder,
  }),
  tillRoute({
    path: 'exchanges',
    summary: 'Makes a return and a sale in one step',
    type,
    action: 'exchange',
    body: exchangeSchema,
    run: exchange,
  }),
  tillRoute({
    path: 'orders/:id/approve',
    summary: "Approves a sale with a manager's pass",
    type,
    action: 'approve',
    body: approvalSchema,
    run: async (tx, body, id) => approveOrder(tx, await saleId(tx, id), body),
  }),
  tillRoute({
    path: 'orders/:id/cancel',
    summary: 'Cancels a sale that is waiting',
    type,
    action: 'cancel',
    body: cancellationSchema,
    run: async (tx, body, id) => cancelOrder(tx, await saleId(tx, id), body),
  }),
  tillRoute({
    path: 'orders/:id/checkout',
    summary: 'Pays an approved sale or web order',
    type,
    action: 'payments',
    body: checkoutSchema,
    run: async (tx, body, id) => checkOut(tx, await saleId(tx, id), body),
  }),
  route({
    method: 'GET',
    path: '/api/till/receipts/:id',
    summary: 'The sale with this receipt code or order number',
    role: 'employee',
    async handle({ books, actor, id: code }) {
      const number = /^(?:R-|#)?(\d{1,15})$/i.exec(code)?.[1];
      const [order] = number
        ? await books.select('orders', books.rows('orders').where(sql`number`, '=', Number(number)))
        : await books.byKey('orders', `receipt:${code.toUpperCase()}`);
      if (order?.type !== 'sale') throw tillErrors.unknown_receipt({ code });
      return seenBy(actor, 'orders', order);
    },
  }),
  route({
    method: 'POST',
    path: '/api/till/offline-sales',
    summary: 'Books a sale made offline. It needs no sign-in, but a registered till’s token as `mngr-till`.',
    role: 'visitor',
    trusts: ({ books }, { headers }) =>
      tillOfToken(books, headers[TOKEN_HEADER]).then(
        () => true,
        () => false,
      ),
    body: offlineSaleSchema,
    async handle({ books, request, body }) {
      const till = await tillOfToken(books, request.headers[TOKEN_HEADER]);
      const { id, number, receipt, review } = await books.write(
        await offlineCashier(books, till, body),
        'orders.offline',
        (tx) => postOfflineSale(tx, till, body),
      );
      return { id, number, receipt, flagged: review !== undefined };
    },
  }),
];

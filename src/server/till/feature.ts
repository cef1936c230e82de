import * as z from 'zod';
import { holds } from '../../domain/access/roles';
import { recordErrors } from '../../domain/records/errors';
import { closeShiftSchema, drawerMoveSchema, openShiftSchema } from '../../domain/till/shift';
import { type Feature, route } from '../http/route';
import { writeAndShow } from '../records/shown';
import { registerDevice, revokeDevices } from './devices';
import { cashierOf } from './passes';
import { lastReceiptOf } from './receipts';
import { sellingRoutes } from './selling-routes';
import { reportOn } from './shift-report';
import { closeShift, moveDrawer, openShift } from './shifts';
import { tillRoute } from './till-route';

const type = 'shifts';

export default {
  routes: [
    ...sellingRoutes,
    tillRoute({
      path: 'shifts',
      summary: 'Opens a shift with a float',
      type,
      action: 'open',
      body: openShiftSchema,
      run: openShift,
    }),
    tillRoute({
      path: 'shifts/:id/moves',
      summary: 'Pays cash into the drawer or out of it',
      type,
      action: 'move',
      body: drawerMoveSchema,
      run: (tx, move, id) => moveDrawer(tx, id, move),
    }),
    tillRoute({
      path: 'shifts/:id/close',
      summary: 'Closes a shift with a count of its drawer',
      type,
      action: 'close',
      body: closeShiftSchema,
      run: (tx, count, id) => closeShift(tx, id, count),
    }),
    route({
      method: 'GET',
      path: '/api/till/shifts/:id/report',
      summary: 'The X report of an open shift, or the Z report of a closed one',
      role: 'employee',
      async handle(call) {
        const [cashier, shift] = [await cashierOf(call), await call.books.need('shifts', call.id)];
        const isManager = holds(cashier, 'manager');
        if (!isManager && shift.status === 'closed' && !shift.users.includes(cashier.id))
          throw recordErrors.not_found();
        const report = await reportOn(call.books.background, shift);
        return shift.status === 'open' && !isManager ? { ...report, expected: undefined } : report;
      },
    }),
    route({
      method: 'GET',
      path: '/api/tills/:id/last-receipt',
      summary: "The number of this till's latest receipt",
      role: 'employee',
      handle: async ({ books, id }) => ({
        lastReceipt: await lastReceiptOf(books, (await books.need('tills', id)).id),
      }),
    }),
    route({
      method: 'POST',
      path: '/api/tills/:id/register',
      summary: 'Gives a device the token with which it sends this till’s offline sales',
      role: 'manager',
      body: z.strictObject({}),
      handle: ({ books, actor, id }) => books.write(actor, 'tills.register', (tx) => registerDevice(tx, id)),
    }),
    route({
      method: 'POST',
      path: '/api/tills/:id/revoke',
      summary: 'Ends every registration of this till',
      role: 'manager',
      body: z.strictObject({}),
      handle: (call) => writeAndShow(call, 'tills', 'revoke', (tx) => revokeDevices(tx, call.id)),
    }),
  ],
} satisfies Feature;

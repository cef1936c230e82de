import * as z from 'zod';
import { holds } from '../../domain/access/roles';
import { BALANCE_KINDS, type BalanceEntry, type BalanceKind } from '../../domain/balances/balance';
import { giftCode } from '../../domain/orders/order-input';
import { listQuerySchema } from '../../domain/records/list-query';
import type { Page } from '../../domain/records/record';
import { tillErrors } from '../../domain/till/errors';
import { type Feature, route } from '../http/route';
import { giftCardId } from './move-balance';

export default {
  routes: [
    route({
      method: 'POST',
      path: '/api/giftCards/look-up',
      summary: "A gift card's balance. It is a POST so that the code stays out of logs.",
      role: 'employee',
      body: z.strictObject({ code: giftCode }),
      async handle({ books, body }) {
        const card = await books.get('giftCards', giftCardId(body.code));
        if (!card) throw tillErrors.unknown_gift_card().at('code');
        return { id: card.id, name: card.name, balance: card.balance };
      },
    }),
    route({
      method: 'GET',
      path: '/api/statements/:id',
      summary: "The ledger of a customer's balances or of a gift card, newest first",
      role: 'customer',
      query: listQuerySchema
        .pick({ limit: true, offset: true })
        .extend({ kind: z.enum(BALANCE_KINDS).optional() }),
      async handle({ books, actor, id, query }): Promise<Page<BalanceEntry>> {
        await books.needVisible(
          actor,
          id.startsWith('card-') && holds(actor, 'manager') ? 'giftCards' : 'users',
          id,
        );
        const entries = books.sql
          .selectFrom('balance_entries as e')
          .where('holder', '=', id)
          .where('e.kind', 'in', query.kind ? [query.kind] : BALANCE_KINDS);
        const rows = await entries
          .leftJoin('orders', 'orders.id', 'order_id')
          .selectAll('e')
          .select('orders.number')
          .orderBy('n', 'desc')
          .limit(query.limit)
          .offset(query.offset)
          .execute();
        const { total } = await entries
          .select(({ fn }) => fn.countAll<number>().as('total'))
          .executeTakeFirstOrThrow();
        const items = rows.map(({ n, at, kind, amount, balance, order_id, number }) => ({
          id: String(n),
          at,
          kind: kind as BalanceKind,
          amount,
          balance,
          orderId: order_id,
          orderNumber: number ?? undefined,
        }));
        return { items, total };
      },
    }),
  ],
} satisfies Feature;

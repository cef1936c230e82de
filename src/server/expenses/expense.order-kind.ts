import { type ExpenseInput, expenseInputOf, expenseSchema } from '../../domain/expenses/expense';
import { priceBasket } from '../../domain/pricing/basket';
import type { OrderKind } from '../orders/order-kind';
import { overLimit } from '../orders/steps';

export default {
  type: 'expense',
  schema: expenseSchema,
  madeBy: 'employee',
  paidBy: 'manager',

  draw({ order }, input) {
    const priced = priceBasket(
      input.lines.map((line) => ({ ...line, taxes: [] })),
      { pricesIncludeTax: true },
    );
    // There are no goods to wait for, so payment alone completes it.
    const lines = priced.lines.map(({ source: { name, quantity, price }, ...figures }, index) => ({
      id: `line-${index + 1}`,
      name,
      quantity,
      price,
      fulfilled: quantity,
      ...figures,
    }));
    Object.assign(order, { ...priced, lines, users: [order.madeBy.id] });
    order.category = input.category === '' ? undefined : input.category;
    order.dueOn = input.dueOn;
    return Promise.resolve();
  },

  inputOf: expenseInputOf,

  reasonsToWait: overLimit,
} satisfies OrderKind<ExpenseInput>;

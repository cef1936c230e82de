import type { IComponentOptions } from 'angular';
import type { BalanceEntry, BalanceKind, Balances } from '../../../../domain/balances/balance';
import type { TableModel } from '../../../services/models/record-model';
import template from './statement.html?raw';

interface Holder {
  id: string;
  /** A customer has `balances`, and a gift card a `balance`. */
  balances?: Balances;
  balance?: number;
}

interface Ledger {
  kind: BalanceKind;
  balance: number;
  owed: boolean;
  table: TableModel<BalanceEntry>;
}

function tableOf(holderId: string, kind: BalanceKind): TableModel<BalanceEntry> {
  const figure = kind === 'points' ? 'quantity' : 'money';
  return {
    name: `statement-${kind}`,
    label: `statement.${kind}`,
    path: `statements/${holderId}`,
    link: 'orders/:orderId',
    plain: true,
    pageSize: 10,
    columns: [
      { name: 'at', label: 'order.date', kind: 'moment' },
      { name: 'orderNumber', label: 'order.number', value: ({ orderNumber }) => `#${orderNumber}` },
      { name: 'amount', label: 'order.amount', kind: figure },
      { name: 'balance', label: 'statement.balance', kind: figure },
    ],
    empty: { icon: 'receipt', title: 'orders.none' },
  };
}

const KINDS: BalanceKind[] = ['account', 'credit', 'points', 'gift'];

/** Each balance that a customer or a gift card has ever had, with its ledger. */
class StatementController {
  record?: Holder;
  ledgers: Ledger[] = [];

  $onChanges(): void {
    if (!this.record) return;
    const { id, balances, balance: gift } = this.record;
    this.ledgers = KINDS.flatMap((kind) => {
      const balance = kind === 'gift' ? gift : balances?.[kind];
      return balance === undefined
        ? []
        : { kind, balance, owed: kind === 'account' && balance < 0, table: tableOf(id, kind) };
    });
  }
}

export const balanceStatement: IComponentOptions = {
  template,
  controller: StatementController,
  bindings: { record: '<' },
};

import {
  ACCOUNT_NAMES,
  type Account,
  type AccountCodes,
  ACCOUNTS,
  COSTS_OF_SALES,
  RUNNING_COSTS,
} from '../../domain/reports/accounts';
import { type ReportRow, type Span, spanBefore, spanSchema } from '../../domain/reports/report';
import type { Books } from '../books/books';
import type { Reader } from '../books/reader';
import { readTallies, totalsByKey } from './read-tallies';
import { pageOf, reportRoute } from './report-route';

export async function accountCodes(reader: Reader): Promise<AccountCodes> {
  return {
    ...Object.fromEntries(ACCOUNT_NAMES.map((account) => [account, ACCOUNTS[account][0]])),
    ...(await reader.meta<AccountCodes>('accountCodes')),
  };
}

/** Each line as it adds to profit, so costs are negative. Expenses are followed by their categories, as `expenses:Rent`. */
async function profitLines(books: Books, span: Span): Promise<Map<string, number>> {
  const journal = totalsByKey(await readTallies(books, 'journal', span));
  const categories = (await readTallies(books, 'expense', span)).sort((a, b) => b.total - a.total);
  const lines = new Map<string, number>();
  let profit = 0;
  const add = (account: Account): void => {
    lines.set(account, 0 - (journal.get(account) ?? 0));
    profit -= journal.get(account) ?? 0;
    if (account === 'expenses') for (const { key, total } of categories) lines.set(`expenses:${key}`, -total);
  };
  for (const account of ['sales', ...COSTS_OF_SALES] as const) add(account);
  lines.set('gross', profit);
  for (const account of RUNNING_COSTS) add(account);
  return lines.set('profit', profit);
}

const NAMES: Record<string, string | undefined> = {
  ...Object.fromEntries(ACCOUNT_NAMES.map((account) => [account, ACCOUNTS[account][1]])),
  gross: 'Gross profit',
  profit: 'Profit',
};

export const profitReport = reportRoute({
  name: 'profit',
  summary: 'Profit and loss, without tax; costs are negative',
  query: spanSchema,
  columns: [
    ['name', 'Line'],
    ['total', 'Amount', 'money'],
    ['previous', 'Period before', 'money'],
  ],
  async read(books, query) {
    const [lines, before] = [await profitLines(books, query), await profitLines(books, spanBefore(query))];
    const items = [...lines].map(([key, total]) => ({
      key,
      name: NAMES[key] ?? `Of which ${key.replace('expenses:', '') || 'other'}`,
      total,
      previous: before.get(key) ?? 0,
    }));
    return { items, total: items.length };
  },
});

export const journalReport = reportRoute({
  name: 'journal',
  summary: 'A double-entry journal with one balanced entry for each day',
  query: spanSchema,
  columns: [
    ['day', 'Date'],
    ['code', 'Account code'],
    ['name', 'Account'],
    ['debit', 'Debit', 'money'],
    ['credit', 'Credit', 'money'],
  ],
  async read(books, query) {
    const codes = await accountCodes(books);
    const rows = (await readTallies(books, 'journal', query, { by: 'dayAndKey' }))
      .map(({ key, total }) => {
        const [day = '', account] = key.split(' ') as [string, Account];
        return {
          key,
          day,
          account,
          code: codes[account],
          name: NAMES[account],
          debit: Math.max(0, total),
          credit: Math.max(0, -total),
        } satisfies ReportRow;
      })
      .sort((a, b) =>
        a.day === b.day
          ? ACCOUNT_NAMES.indexOf(a.account) - ACCOUNT_NAMES.indexOf(b.account)
          : a.day < b.day
            ? -1
            : 1,
      );
    const sum = (side: 'debit' | 'credit'): number => rows.reduce((total, row) => total + row[side], 0);
    return {
      items: pageOf(rows, query),
      total: rows.length,
      totals: { debit: sum('debit'), credit: sum('credit') },
    };
  },
});

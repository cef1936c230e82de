/** One value that an audit entry changed. `path` leads to it, as `['lines', '0', 'price']`. */
export interface AuditChange {
  path: string[];
  before?: unknown;
  after?: unknown;
  isMoney: boolean;
}

const MONEY = new Set(
  `price listPrice cost amount total subtotal gross net tax discounted paid change rounding value refunded float counted
  expected variance approvalLimit accountLimit approvedTotal returnedTotal balance cashStep account credit`.split(
    /\s+/,
  ),
);
/** What the server keeps for itself, and what the entry says anyway. */
const BOOKKEEPING = new Set([
  'id',
  'seq',
  'createdAt',
  'createdBy',
  'revision',
  'history',
  'users',
  'editedBy',
  'availableIn',
  'ledgerMark',
  'monthDay',
]);

const fieldsOf = (value: unknown): Map<string, unknown> =>
  new Map(value instanceof Object ? Object.entries(value) : []);

function differences(path: string[], before: unknown, after: unknown): AuditChange[] {
  if (before instanceof Object || after instanceof Object) {
    const [was, is] = [fieldsOf(before), fieldsOf(after)];
    return [...new Set([...is.keys(), ...was.keys()])]
      .filter((name) => !BOOKKEEPING.has(name))
      .flatMap((name) => differences([...path, name], was.get(name), is.get(name)));
  }
  return (before ?? '') === (after ?? '')
    ? []
    : [{ path, before, after, isMoney: MONEY.has(path.at(-1) ?? '') }];
}

/** What differs between the two JSON texts of an audit entry. */
export const auditChanges = (before: string | null, after: string | null): AuditChange[] =>
  differences([], JSON.parse(before ?? '{}'), JSON.parse(after ?? '{}'));

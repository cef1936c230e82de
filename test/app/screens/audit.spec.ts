import { Bench } from '../data/bench';
import { actionText, changeTexts } from '../../../src/app/directives/primary/reports/audit-wording';
import type { I18n } from '../../../src/app/services/i18n/i18n.service';
import { models } from '../../../src/app/services/models/models';

describe('the audit trail', () => {
  let bench: Bench;
  const i18n = (): I18n => bench.injector.get('i18n');
  const entry = (action: string, type: string, before?: object, after?: object) => ({
    key: '1',
    action,
    type,
    before: before ? JSON.stringify(before) : null,
    after: after ? JSON.stringify(after) : null,
  });
  const changes = (type: string, before?: object, after?: object) =>
    changeTexts(
      bench.injector.get('modelContext'),
      bench.injector.get('fieldText'),
      entry('', type, before, after),
    ).map((change) => Object.values(change).join('|'));

  beforeEach(() => (bench = new Bench()));
  afterEach(() => bench.close());

  it('says what was done in words from the catalogue', () => {
    expect(actionText(i18n(), entry('orders.approve', 'orders', {}, {}))).toBe('Order: approved');
    expect(actionText(i18n(), entry('orders.create', 'timesheets', {}, {}))).toBe('Timesheet: changed');
    expect(actionText(i18n(), entry('products.batch', 'products', {}))).toBe('Product: deleted');
  });

  it('has a name for every type of record', () => {
    expect(Object.keys(models).filter((type) => !i18n().has(`audit.type.${type}`))).toEqual([]);
  });

  it('shows values as their own screens do, and never minor units or codes', () => {
    expect(changes('shops', { deliveryFee: 399 }, { deliveryFee: 450 })).toEqual([
      'Delivery fee|£3.99|£4.50',
    ]);
    expect(changes('orders', undefined, { number: 2836, status: 'pending', total: 1250 })).toEqual([
      'Number||#2836',
      'State||Waiting for approval',
      'Total||£12.50',
    ]);
  });
});

import { Bench, stored, until } from '../data/bench';
import orders from '../../../src/app/directives/primary/orders/orders.module';
import { holds, type Role } from '../../../src/domain/access/roles';

const at = '2026-03-07T10:00:00.000Z';
const line = { id: 'l', name: 'Cheddar', unit: 'kg', quantity: 0.5, fulfilled: 0, price: 2000 };
/** As an outsider gets it: with no `madeBy`. */
const order = (fields: object) =>
  stored('order', {
    number: 7,
    soldAt: at,
    subtotal: 1000,
    tax: 80,
    total: 1080,
    paid: 0,
    rounding: 0,
    taxes: [],
    payments: [],
    lines: [{ ...line, gross: 1000, tax: 80, total: 1080 }],
    history: [{ event: 'created', at }],
    ...fields,
  });

describe('an order’s page', () => {
  let bench: Bench;

  function show(role: Role, fields: object): void {
    const session = {
      may: (least: Role) => holds(bench.data.user.profile, least),
      get profile() {
        return bench.data.user.profile;
      },
    };
    bench = new Bench({ session, cart: {}, itemPanels: [] });
    bench.injector.loadNewModules([orders]);
    bench.become(role);
    bench.show('<order-page order="order"></order-page>', { order: order(fields) });
  }

  afterEach(() => bench.close());

  it('shows lines that add up to the subtotal, each with its unit', async () => {
    show('customer', { type: 'sale', channel: 'web', status: 'pending' });
    await until(() => bench.find('.order-stages'));
    expect(bench.texts('.order-lines td')).toEqual(['Cheddar', '0.5 kg', '£20.00', '£10.00']);
  });

  it('speaks to a customer of their order and its stage, and leaves out blank details', async () => {
    show('customer', { type: 'sale', channel: 'web', status: 'pending' });
    await until(() => bench.find('.order-stages'));
    expect(bench.texts('.item-title > *')).toEqual(['Order #7', 'Placed']);
    expect(bench.texts('.item-field > span')).toEqual(['Date']);
  });

  it('opens for a supplier, who can neither edit nor cancel it', async () => {
    show('supplier', {
      type: 'supplier',
      channel: 'office',
      status: 'approved',
      party: { name: 'Green Farms' },
    });
    await until(() => bench.texts('supplier-progress h2').includes('Green Farms'));
    expect(bench.texts('.btn')).toEqual(['Print', 'Export']);
  });

  it('does not credit its maker with an approval that the limits gave', () => {
    const history = ['created', 'approved', 'edited', 'pending', 'approved'].map((event) => ({ event, at }));
    show('customer', { type: 'return', status: 'completed', history });
    expect(bench.texts('.timeline strong').filter((text) => text.startsWith('Approved'))).toEqual([
      'Approved automatically',
      'Approved',
    ]);
  });
});

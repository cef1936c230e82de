import type { Counts } from '../../../src/app/services/ui/counts.service';
import { localeFor } from '../../../src/app/services/i18n/languages';
import { BUSINESS, closeScreen, openScreen } from './screen';

const links = (root: Element, selector: string): (string | null)[] =>
  [...root.querySelectorAll(selector)].map((link) => link.getAttribute('href'));

const tea = { id: 'p1', name: 'Tea', options: [{ name: 'Size', value: 'Large' }], price: 250 };

describe('the chrome', () => {
  afterEach(closeScreen);

  it('shows in the rail and in create only what the role may do', async () => {
    const screen = await openScreen('/shop');
    expect(links(screen.root, '.rail-link, create a')).toEqual(['#/shop']);
    screen.become('employee');
    await screen.settle();
    expect(links(screen.root, '.rail-link')).toEqual(['#/till', '#/stock', '#/orders', '#/shop']);
    expect(screen.texts('create a')).toEqual(['Expense']);
    screen.become('manager');
    await screen.settle();
    expect(screen.texts('create a')).toEqual(['Product', 'Expense']);
  });

  it('marks a demo as a demo', async () => {
    const screen = await openScreen('/shop', undefined, { ...BUSINESS, demo: true });
    expect(screen.texts('.demo-banner')[0]).toContain('This is a demo shop');
  });

  it('follows the URL in the breadcrumb, with names and never ids', async () => {
    const screen = await openScreen('/stock/a1b2', 'employee');
    expect(links(screen.root, '.crumbs a')).toEqual(['#/', '#/stock', '#/stock/a1b2']);
    expect(screen.texts('.crumbs [aria-current]')).toEqual(['Details']);
    screen.ui.setTitle('main', 'Green tea');
    await screen.settle();
    expect(screen.texts('.crumbs [aria-current]')).toEqual(['Green tea']);
    expect(document.title).toMatch(/^Green tea · .* · Corner Shop$/);
  });

  it('shows in notify the live counts that the role may see', async () => {
    const screen = await openScreen('/shop');
    let inCart = 2;
    const counts = screen.get<Counts>('counts');
    counts.register({ name: 'cart', label: 'Cart', icon: 'tag', path: 'events', count: () => inCart });
    counts.register({
      name: 'notices',
      label: 'Notices',
      icon: 'tag',
      path: 'x',
      role: 'employee',
      count: () => 1,
    });
    await screen.settle();
    expect(screen.texts('notify a')).toEqual(['Cart 2']);
    inCart = 120;
    await screen.settle();
    expect(screen.texts('notify a')).toEqual(['Cart 99+']);
    expect(links(screen.root, 'notify a')).toEqual(['#/shop?right=events']);
  });

  it('opens omni on Ctrl+K, ignores case and accents, and opens beside on Shift+Enter', async () => {
    const screen = await openScreen('/shop', 'manager');
    await screen.press('k', { ctrlKey: true });
    expect(screen.texts('.omni-help kbd')).toContain('Ctrl K');
    await screen.fill({ 'omni input': 'CAFE' });
    expect(screen.texts('omni .option-text')).toEqual(['Café approvals']);
    await screen.press('Enter', { shiftKey: true });
    expect(screen.url).toBe('/shop?right=orders/approvals');
    expect(screen.find('.omni-dialog')).toBeNull();
  });

  it('finds products, orders and people, and opens the one chosen', async () => {
    const screen = await openScreen('/shop', 'employee');
    screen.api.get.and.resolveTo({
      products: [tea],
      orders: [{ id: 'o1', number: 12, total: 500 }],
      users: [{ id: 'u1', name: 'Teo' }],
    });
    await screen.press('/', { ctrlKey: true });
    await screen.fill({ 'search input': 'te' });
    expect(screen.texts('search li')).toEqual(['Tea, Large £2.50', 'Order #12 £5.00', 'Teo']);
    await screen.press('ArrowDown');
    await screen.press('Enter');
    expect(screen.url).toBe('/orders/o1');
  });

  it('never shows the answer to an earlier search', async () => {
    const screen = await openScreen('/shop');
    const answers: ((found: object) => void)[] = [];
    screen.api.get.and.callFake(() => new Promise((resolve) => answers.push(resolve)));
    for (const query of ['t', 'to', 'tof']) await screen.fill({ 'search input': query });
    answers[0]!({ products: [tea], orders: [], users: [] });
    await screen.settle();
    expect(screen.texts('search li')).toEqual([]);
    expect(screen.api.get.calls.allArgs().map(([, { q }]: [string, { q: string }]) => q)).toEqual([
      't',
      'tof',
    ]);
  });

  it('changes language and theme at once, and saves the choice', async () => {
    const screen = await openScreen('/shop', 'customer');
    await screen.click('account-menu [lang=es]');
    await screen.click('account-menu fieldset:last-of-type button:last-child');
    expect(screen.texts('.sign-out')).toEqual(['Cerrar sesión']);
    expect(document.documentElement.dataset.bsTheme).toBe('dark');
    expect(screen.api.saveSettings.calls.allArgs()).toEqual([[{ locale: 'es' }], [{ theme: 'dark' }]]);
  });

  it('takes the region from the browser, and English for a language that we lack', () => {
    expect(localeFor('en', ['es-MX', 'en-GB'])).toBe('en-GB');
    expect(localeFor(undefined, ['fr-FR', 'es-419'])).toBe('es-419');
    expect(localeFor(undefined, ['en-US@posix'])).toBe('en-US');
    expect(localeFor(undefined, ['fr-FR'])).toBe('en');
  });

  it('leaves nothing private on the page after signing out', async () => {
    const screen = await openScreen('/stock/42?right=orders/7', 'manager');
    screen.api.logout.and.callFake(async () => screen.become());
    screen.ui.setTitle('main', 'Secret blend');
    screen.ui.alert('Secret blend saved');
    screen.ui.guard('main', () => true);
    await screen.click('.sign-out');
    await screen.click('.confirm .btn-primary');
    expect(screen.url).toBe('/shop');
    expect(screen.root.textContent + document.title).not.toMatch(/Secret|Ana|stock 42|orders 7/);
  });
});

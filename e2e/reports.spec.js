import { randomUUID } from 'node:crypto';
import { useShop } from './harness/shop.js';
import { ViewsPage } from './pages/views.page.js';

describe('reports', () => {
  const shop = useShop();

  it('a sale shows on the landing page as it happens, and leads from its report to the order', async () => {
    const admin = await shop.as('admin');
    const tea = await shop.addProduct({ name: 'Tea', price: 250, cost: 100, stock: 10 });
    const page = new ViewsPage(await shop.open('admin', '/'));
    await page.see('.report-figures .card', 'Takings $0.00');
    await admin.post('/api/orders', {
      id: randomUUID(),
      type: 'sale',
      shopId: shop.id,
      lines: [{ productId: tea.id, quantity: 2 }],
      payments: [{ method: 'card', amount: 500 }],
    });
    await page.see('.report-figures .card', 'Margin $3.00');

    await page.press('Sales', '.report-tabs');
    await page.choose('Show by', 'Product');
    await page.press('Tea', '.report-table');
    await page.reload();
    expect(await page.see('report-behind tbody tr')).toContain('$5.00');

    await page.go('/reports/accounts');
    await page.fill('Card takings', '1999');
    await page.press('Save', 'report-accounts');
    await page.see('.report-table tr', '1999 Card takings $5.00');

    await admin.post('/api/products', { name: 'Rye loaf', price: 475 });
    await page.press('Audit trail', '.report-tabs');
    await page.fill('Search the trail', `rye${protractor.Key.ENTER}`);
    expect((await page.texts('.report-table tbody tr', 1))[0]).toContain('Rye loaf');
  });
});

// The five steps that MNGR exists for, on a server that nobody has claimed yet.
import { resolve } from 'node:path';
import { PASSWORD, useShop } from './harness/shop.js';
import { Page } from './pages/page.js';
import { OrdersPage, ShopPage, TillPage } from './pages/trade.page.js';

describe('A new shop', () => {
  const shop = useShop({ fresh: true });
  const open = async (Kind, who, path, window) => new Kind(await shop.open(who, path, window));

  // One story: each step starts from what the one before it left.
  it('is set up, imports, sells, takes a web order and approves an expense', async () => {
    const owner = await open(Page, 'visitor', `/setup/${await shop.server.setupToken()}`);
    await owner.type('[name=name]', 'Corner Shop');
    await owner.choose('Currency', 'USD');
    await owner.type('[name="tax.name"]', 'Sales tax');
    await owner.type('[name="tax.percent"]', '10');
    await owner.type('[name="admin.name"]', 'Ada Owner');
    await owner.type('[name="admin.email"]', 'admin@example.com');
    await owner.type('[name="admin.password"]', PASSWORD);
    await owner.click('setup [type=submit]');
    await owner.see('mngr-rail', 'Stock');

    await owner.go('/import');
    await owner.upload('import [type=file]', resolve('e2e/fixtures/shopify-products.csv'));
    await owner.press('Import 3');
    await owner.see('import', 'is imported');

    const manager = await open(OrdersPage, 'manager', '/stock', 'manager');
    await manager.see('tbody tr', 'Linen Apron, Large');
    const till = await open(TillPage, 'employee', '/');
    await till.scan('0036000291452');
    await till.pick('spoon', 'Oak Spoon');
    await till.payCash('30');
    expect(await till.see('.receipt')).toMatch(/Total \$26\.95 Cash \$30\.00 Change \$3\.05/);
    await manager.see('tbody tr', '$4.50 11');

    const customer = await open(ShopPage, 'visitor', '/');
    await customer.add('Linen Apron, Large');
    await customer.registerAndOrder('Cara Customer', 'cara@example.com', PASSWORD);
    await customer.see('order-page .chip', 'Placed');
    await manager.go('/orders/approvals');
    await manager.approve('$24.75');
    await customer.see('order-page .chip', 'Being prepared');
    await customer.go('/orders');
    expect(await customer.texts('.my-order', 1)).toEqual([jasmine.stringMatching(/#2.*\$24\.75/)]);

    const employee = await open(OrdersPage, 'employee', '/orders/expense');
    await employee.claimExpense('Shelves', '600');
    await employee.see('order-page .chip', 'Waiting for approval');
    await manager.approve('$600.00');
    await employee.see('order-page .chip', 'Approved');
  });
});

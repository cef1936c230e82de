import { expect, test } from 'vitest';
import { openShop } from './shop';

test('the total of a list follows every record that is added, hidden, shown or deleted', async () => {
  const shop = await openShop();
  const { admin } = shop;
  const expectTotals = async (...expected) => {
    const totalOf = async (person, type) => (await person.get(`/${type}?limit=1`)).total;
    expect([
      await totalOf(admin, 'products'),
      await totalOf(shop.visitor(), 'products'),
      await totalOf(admin, 'orders'),
    ]).toEqual(expected);
  };
  const add = (name, more = {}) => shop.product({ name, price: 100, ...more });
  const draft = async () =>
    (await admin.order({ type: 'expense', draft: true, lines: [{ name: 'Ink', quantity: 1, price: 5 }] })).id;
  const [tea, jam, oil] = [await add('Tea'), await add('Jam'), await add('Oil'), await add('Rye')];
  const [first] = [await draft(), await draft()];
  await expectTotals(4, 4, 2);
  await expectTotals(4, 4, 2);

  await admin.patch(`/products/${tea}`, { published: false });
  await admin.patch(`/products/${tea}`, { price: 200 });
  await admin.patch(`/products/${jam}`, { published: false });
  await admin.patch(`/products/${jam}`, { published: true });
  await admin.must('DELETE', `/products/${oil}`);
  await admin.must('DELETE', `/products/${await add('Gone')}`);
  await add('Secret', { published: false });
  await admin.order({
    type: 'sale',
    lines: [{ productId: jam, quantity: 1 }],
    payments: [{ method: 'card', amount: 100 }],
  });
  await expectTotals(4, 2, 3);

  await admin.patch(`/products/${tea}`, { published: true });
  await admin.must('DELETE', `/orders/${first}`);
  await expectTotals(4, 3, 2);
});

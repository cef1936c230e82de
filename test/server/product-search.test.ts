import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SYSTEM } from '../../src/server/books/tx';
import { openShop } from './shop';

const word = fc.string({ unit: fc.constantFrom(...'abc1ñ茶'), minLength: 1, maxLength: 5 });
const words = (most) => fc.array(word, { minLength: 1, maxLength: most });
const plain = (text) => text.replaceAll('ñ', 'n');

test('a search finds the products that hold every word, oldest first, as they are renamed, hidden and deleted', async () => {
  const shop = await openShop();
  const sample = await shop.admin.get(`/products/${await shop.product({ name: 'x' })}`);
  const names = fc.sample(words(4), 400).map((parts) => parts.join(' '));
  let products = [];
  const store = async (changed) => {
    await shop.books.write(SYSTEM, 'products.save', (tx) => tx.putMany('products', changed));
    products = [...new Map([...products, ...changed].map((each) => [each.id, each])).values()];
  };
  const expectFound = async () => {
    for (const asked of fc.sample(words(2), 20)) {
      const found = products.filter(({ name }) => asked.every((each) => plain(name).includes(plain(each))));
      const ids = async (person) =>
        (await person.list('products', `q=${encodeURIComponent(asked.join(' '))}`)).map(({ id }) => id);
      expect(await ids(shop.admin)).toEqual(found.map(({ id }) => id));
      expect(await ids(shop.visitor())).toEqual(
        found.filter(({ published }) => published).map(({ id }) => id),
      );
    }
  };
  const made = (from, to) =>
    names.slice(from, to).map((name, n) => ({ ...sample, id: `product-${from + n}`, name }));

  await store(made(0, 200));
  // The oldest are now the last to have changed.
  await store(products.slice(0, 30).map((product) => ({ ...product, price: 5 })));
  await expectFound();

  await store(
    products.slice(50, 150).map((product, n) => ({ ...product, name: names[300 + n], published: n % 3 > 0 })),
  );
  await store(made(200, 300));
  for (const { id } of products.splice(60, 10)) await shop.admin.must('DELETE', `/products/${id}`);
  await expectFound();
});

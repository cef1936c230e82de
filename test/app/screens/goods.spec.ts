import { Bench, stored, until } from '../data/bench';
import goods from '../../../src/app/directives/goods/goods.module';

describe('the lines of a transfer', () => {
  let bench: Bench;
  const product = (name: string) =>
    stored(name, {
      name,
      price: 100,
      options: [],
      barcodes: [],
      categories: [],
      levels: { shop: { onHand: 2, reserved: 0 } },
    });

  beforeEach(async () => {
    bench = new Bench();
    bench.injector.loadNewModules([goods]);
    const [lemonade, lemon] = [product('Lemonade'), product('Lemon')];
    Object.defineProperty(bench.data.products, 'array', { value: [lemonade, lemon] });
    spyOn(bench.data.products, 'loaded').and.resolveTo([lemonade, lemon]);
    spyOn(bench.data.products, 'get').and.returnValue(lemon);
    bench.show('<goods-lines lines="lines" shop-id="\'shop\'" leaving="true"></goods-lines>', { lines: [] });
    bench.type('goods-picker input', 'lemon');
    bench.key('goods-picker input', 'Enter');
    await until(() => bench.find('.goods-name'));
  });
  afterEach(() => bench.close());

  it('take a name typed in full, though a longer name matches too', () => {
    expect(bench.texts('.goods-name strong')).toEqual(['Lemon']);
  });

  it('warn of more than the shop has', () => {
    bench.type('mngr-input input', '2');
    expect(bench.texts('.chip')).toEqual([]);
    bench.type('mngr-input input', '3');
    expect(bench.texts('.chip')).toEqual(['More than is on hand']);
  });
});

import { Bench, byId, stored, until } from '../data/bench';
import type { TableExport } from '../../../src/app/directives/views/table/table-export';
import { ApiError } from '../../../src/app/services/http/api-error';
import type { TableModel } from '../../../src/app/services/models/record-model';

const MODEL: TableModel = {
  name: 'goods',
  label: 'Goods',
  sort: 'name',
  link: 'stock/:id',
  columns: [
    { name: 'name', label: 'Name' },
    { name: 'price', label: 'Price', kind: 'money' },
    { name: 'soldAt', label: 'Sold', kind: 'moment', hidden: true },
    { name: 'cost', label: 'Cost', kind: 'money', role: 'manager' },
  ],
  empty: { icon: 'tag', title: 'Nothing yet' },
};
const ITEMS = [
  { id: 'z', name: 'zest', price: 900, soldAt: '2026-06-01T23:30:00.000Z' },
  { id: 'e', name: 'Éclair', price: 150, soldAt: '2026-06-01T22:30:00.000Z' },
  { id: 'a', name: 'apple', price: null },
  { id: 'f', name: '=1+1', price: -50 },
];

describe('mngrTable', () => {
  let bench: Bench;
  const names = () => bench.texts('.row-opener');
  const show = (model: Partial<TableModel> = {}, items: object[] = ITEMS) =>
    bench.show('<mngr-table model="model" items="items">Add one</mngr-table>', {
      model: { ...MODEL, ...model },
      items,
    });
  const showType = (type: TableModel['type']) =>
    bench.show('<mngr-table model="model"></mngr-table>', { model: { ...MODEL, type } });

  function filter(column: string, condition: string, ...values: string[]): void {
    bench.press('Filter');
    bench.choose('[name=column]', column);
    bench.choose('[name=condition]', condition);
    values.forEach((value, index) => bench.type(index ? '[name=upTo]' : '[name=value]', value));
    bench.press('Apply');
  }

  beforeEach(() => (bench = new Bench()));
  afterEach(() => bench.close());

  it('sorts by the locale, with blanks last in both directions', () => {
    show();
    expect(names()).toEqual(['=1+1', 'apple', 'Éclair', 'zest']);
    bench.press('Price');
    expect(names()).toEqual(['=1+1', 'Éclair', 'zest', 'apple']);
    bench.press('Price');
    expect(names()).toEqual(['zest', 'Éclair', '=1+1', 'apple']);
  });

  it('keeps its search for someone who opens a row and comes straight back, and no longer', () => {
    const visit = (...paths: string[]) =>
      paths.forEach((path) => bench.$rootScope.$apply(() => bench.injector.get('$location').path(path)));
    bench.injector.get('tableMemory');
    visit('/stock');
    show();
    bench.type('.table-search', 'zest');
    visit('/stock/z', '/stock');
    show();
    expect(names()).toEqual(['zest']);
    visit('/orders', '/till', '/stock');
    show();
    expect(names().length).toBe(4);
  });

  it('keeps the selection when an action is called off', async () => {
    const run = jasmine.createSpy().and.resolveTo(false);
    show({ bulk: [{ label: 'Edit', run }] });
    bench.find('tbody input').click();
    bench.press('Edit');
    await until(() => run.calls.any() && !bench.find('[aria-busy=true]'));
    expect(bench.texts('mngr-table-selection strong')).toEqual(['1 selected']);
  });

  it('searches without regard to case or accents, and offers a way back from no match', () => {
    show();
    bench.type('.table-search', 'ECL');
    expect(names()).toEqual(['Éclair']);
    bench.type('.table-search', 'nope');
    bench.press('Clear the search and filters');
    expect(names().length).toBe(4);
  });

  for (const [condition, values, expected] of [
    ['is', ['1.50'], ['Éclair']],
    ['is under or before', ['1.50'], ['=1+1']],
    ['is over or after', ['1.50'], ['zest']],
    ['is between', ['1.50', '9'], ['Éclair', 'zest']],
  ] as const) {
    it(`filters by a price that ${condition} ${values.join(' and ')}`, () => {
      show();
      filter('Price', condition, ...values);
      expect(names()).toEqual([...expected]);
    });
  }

  it("filters times by the day in the shop's time zone", () => {
    show();
    filter('Sold', 'is', '2026-06-02');
    expect(names()).toEqual(['zest']);
  });

  it("keeps chosen columns and saved filters in the person's settings", async () => {
    bench.become('employee');
    show();
    bench.press('Columns');
    expect(bench.texts('.table-panel label')).toEqual(['Price', 'Sold']);
    bench.find('.table-panel input').click();
    expect(bench.texts('th')).toEqual(['Name']);
    filter('Name', 'contains', 'ap');
    bench.press('Save this filter');
    bench.type('[name=filterName]', 'Mine');
    bench.press('Save');
    await until(() => bench.sent.length === 2);
    const savedFilters = [{ name: 'Mine', q: '', filters: [{ field: 'name', op: 'contains', value: 'ap' }] }];
    expect(bench.sent[1]?.body).toEqual({ tables: { goods: { columns: ['name'], savedFilters } } });
    bench.find('.chip-info button').click();
    bench.press('Mine');
    expect(names()).toEqual(['apple']);
  });

  it('moves and selects by keyboard, and gives the selection to a bulk action', () => {
    const run = jasmine.createSpy();
    show({ bulk: [{ label: 'Archive', run }] });
    bench.key('.row-opener', 'ArrowDown');
    expect(document.activeElement?.textContent).toBe('apple');
    bench.key('tbody tr:nth-child(2) .row-opener', ' ');
    bench.press('Archive');
    expect(run.calls.argsFor(0)[0]).toEqual([ITEMS[2]]);
  });

  it('exports every page, with figures as numbers and no text as a formula', async () => {
    const save = spyOn(bench.injector.get<TableExport>('tableExport'), 'save');
    show({ pageSize: 2 });
    bench.press('Export');
    await until(() => save.calls.any());
    expect(save).toHaveBeenCalledWith(
      'goods.csv',
      "\uFEFFName,Price\r\n'=1+1,-0.50\r\napple,\r\nÉclair,1.50\r\nzest,9.00\r\n",
    );
  });

  it('offers the next step when it is empty', () => {
    show({}, []);
    expect(bench.texts('.empty-state')).toEqual(['Nothing yet Add one']);
  });

  it('has no more watchers for 50,000 rows than for 60', () => {
    const many = (length: number) =>
      Array.from({ length }, (_, index) => ({ id: `p${index}`, name: `Item ${index}` }));
    const watchers = () => Reflect.get(bench.$rootScope, '$$watchersCount');
    const scope = show({ bulk: [{ label: 'Archive', run: () => undefined }] }, many(60));
    const few = watchers();
    scope.items = many(50_000);
    bench.$rootScope.$apply();
    expect(bench.texts('.table-pages > span')).toEqual(['1–50 of 50,000']);
    expect(watchers()).toBe(few);
    expect(few).toBeLessThan(1000);
  });

  it('follows a live table, and a changed row keeps the focus', async () => {
    const many = Array.from({ length: 200 }, (_, index) =>
      stored(`t${index}`, { name: `Tax ${index + 2}`, price: 1 }),
    );
    bench.feed.put('/public/taxes', byId(...many));
    showType('taxes');
    expect(bench.texts('.empty-state')).toEqual(['Loading…']);
    await until(() => names().length);
    bench.find('.row-opener').focus();
    bench.feed.put(
      '/public/taxes',
      byId(stored('t0', { name: 'Tax 2', price: 7 }), stored('n', { name: 'Tax 2b' })),
    );
    await until(() => names()[1] === 'Tax 2b');
    expect(bench.texts('tbody tr')[0]).toBe('Tax 2 £0.07');
    expect(document.activeElement?.textContent).toBe('Tax 2');
  });

  it('leaves paging a long history to the server, and recovers from a failure', async () => {
    bench.become('employee');
    bench.answer = () => new ApiError(500, 'server_error', '');
    showType('orders');
    await until(() => bench.find('[role=alert]'));
    bench.answer = () => ({ items: ITEMS, total: 1_000_000 });
    bench.press('Try again');
    await until(() => names().length);
    bench.press('Next page');
    await until(() => bench.sent.at(-1)?.url.includes('offset=50'));
    expect(bench.sent.at(-1)?.url).toBe('/api/orders?countTo=10050&limit=50&offset=50&sort=name');
  });
});

import { Bench, byId, stored, until } from './bench';
import { deleteDB, openDB } from 'idb';
import { recall, remember } from '../../../src/app/services/data/device';
import { TableCopy } from '../../../src/app/services/data/table-copy';
import { ApiError } from '../../../src/app/services/http/api-error';
import { Outbox } from '../../../src/app/services/station/outbox';
import { OutboxStore } from '../../../src/app/services/station/outbox-store';
import entry from '../../fixtures/outbox-entry-v1.json';

describe('a registered device', () => {
  let bench: Bench;
  const reload = (epoch = 'first') => {
    bench?.close();
    bench = new Bench({
      config: { business: { epoch } },
      connection: { online: false, lost: () => undefined },
    });
  };

  beforeEach(() => {
    remember('till', { id: 'another', token: 'secret' });
    reload();
  });

  afterEach(async () => {
    bench.data.useProfile(null);
    bench.close();
    bench = undefined;
    for (const name of ['till', 'config', 'person'] as const) remember(name, undefined);
    await Promise.all([deleteDB('mngr-outbox'), deleteDB('mngr-copies')]);
  });

  describe('and its outbox', () => {
    it('sends what version 1 stored with nobody signed in, past a sale that cannot be read', async () => {
      const old = await openDB('mngr-outbox', 1, {
        upgrade(made) {
          made.createObjectStore('sales', { keyPath: 'place', autoIncrement: true });
          made.createObjectStore('receipts');
        },
      });
      await old.add('sales', { place: 0.5, token: 'secret', sale: { damaged: true } });
      await old.add('sales', entry);
      old.close();
      bench.answer = ({ body }) => (body.damaged ? new ApiError(400, 'invalid', 'Unreadable') : body);
      const outbox = bench.injector.instantiate<Outbox>(Outbox);
      await outbox.flush();
      expect(bench.sent.map(({ body }) => body)).toEqual([{ damaged: true }, entry.sale]);
      expect(outbox.entries.map(({ sale, problem }) => [sale, Boolean(problem)])).toEqual([
        [{ damaged: true }, true],
      ]);
    });

    it('numbers the sales of two tabs without a break, and one sale once', async () => {
      const tabs = [new OutboxStore('first'), new OutboxStore('first')];
      await tabs[0].noteBooked('till', 41);
      const sales = await Promise.all(
        ['a', 'b', 'c', 'd', 'a'].map((id, turn) => tabs[turn % 2].add({ ...entry.sale, id }, 'secret')),
      );
      const [kept] = await tabs[1].read('till');
      expect(kept.map(({ sale }) => sale.receiptNumber)).toEqual([42, 43, 44, 45]);
      expect(sales[4]).toEqual(sales[0]);
    });
  });

  describe('and its catalogue', () => {
    const tea = stored('tea', {
      name: 'Tea',
      seq: 5,
      cost: 777,
      levels: { shop: { onHand: 1, value: 777 } },
    });
    const jam = stored('jam', { name: 'Jam', seq: 6 });
    const copyFor = (role, epoch = 'first') =>
      new TableCopy('products', { id: 'me', name: 'Ana', role }, epoch, () => undefined);

    async function copyAs(role) {
      bench.feed.put(`/roles/${role}/products`, byId(tea, jam));
      bench.become(role);
      await bench.data.products.loaded();
      await until(() => bench.data.products.fire.table.copied);
    }

    it('stores no cost, even for a manager', async () => {
      await copyAs('manager');
      const kept = [...(await copyFor('manager').read()).values()];
      expect(kept.map(({ name }) => name).sort()).toEqual(['Jam', 'Tea']);
      expect(JSON.stringify(kept)).not.toContain('777');
    });

    it('starts afresh for another role, or once the data has been replaced', async () => {
      await copyAs('employee');
      expect([await copyFor('manager').read(), await copyFor('employee', 'second').read()]).toEqual([
        undefined,
        undefined,
      ]);
    });

    it('starts from its copy, listens from its last change, and forgets what was removed', async () => {
      await copyAs('employee');
      reload();
      const asked = spyOn(bench.feed, 'answer');
      bench.become('employee');
      expect((await bench.data.products.loaded()).map(({ name }) => name)).toEqual(['Jam', 'Tea']);

      const listen = () =>
        asked.calls.allArgs().find(([{ a, b }]) => a === 'q' && b.p.endsWith('/products'))?.[0];
      await until(listen);
      const { r, b } = listen();
      expect(b.q).toEqual(jasmine.objectContaining({ i: 'seq', sp: 7 }));
      const d = byId({ id: 'jam', seq: 7, removed: true }, stored('oats', { name: 'Oats', seq: 8 }));
      bench.feed.socket.push({ a: 'd', b: { p: b.p, t: b.t, d } });
      bench.feed.socket.push({ r, b: { s: 'ok', d: {} } });
      await until(() => bench.data.products.get('oats') && bench.data.products.fire.table.copied);
      expect(bench.data.products.array.map(({ name }) => name)).toEqual(['Oats', 'Tea']);
      expect([...(await copyFor('employee').read()).keys()].sort()).toEqual(['oats', 'tea']);
    });

    it('reads the copy that an earlier build stored as text', async () => {
      const old = await openDB('mngr-copies', 1, { upgrade: (made) => void made.createObjectStore('parts') });
      const part = { owner: 'first employee', from: 0, to: 6, lines: JSON.stringify(jam), removed: [] };
      await old.put('parts', part, 'products');
      old.close();
      expect([...(await copyFor('employee').read()).values()]).toEqual([jam]);
    });

    it('is deleted on signing out, while the registration stays', async () => {
      await copyAs('employee');
      bench.data.useProfile(null);
      expect([await copyFor('employee').read(), recall('person'), recall('till').token]).toEqual([
        undefined,
        undefined,
        'secret',
      ]);
    });
  });
});

// `KILLS=100 SEED=7 npm test -- unit test/sqlite/faults` runs it for longer, or along another path.
import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { goOffline, goOnline, onValue, ref } from 'firebase/database';
import { expect, it } from 'vitest';
import { databaseFile } from '../../../src/server/db/database-file';
import { eventually, sdkFor } from '../../server/live';
import { mngr } from '../../server/process';
import { openProcess } from '../open-process';
import { BadLine, dice } from './bad-line';
import { Model, STORIES } from './stories';

const KILLS = Number(process.env.KILLS ?? 3);
const SEED = Number(process.env.SEED ?? 20_260_307);
const CLIENTS = 4;

/** Kills the server every few dozen commands, and cuts a live client's socket more often than that. */
class Weather {
  kills = 0;
  cutOff = 0;
  down = false;
  restarted;
  roll = dice(SEED);
  untilKill = 30;

  constructor(
    readonly server,
    readonly screens,
  ) {}

  sending() {
    if (this.roll(15) === 0) this.screens[this.roll(this.screens.length)].cut();
    if (--this.untilKill === 0 && this.kills < KILLS) this.restarted = this.kill();
  }

  async kill() {
    this.down = true;
    await pause(this.roll(10));
    await this.server.stop('SIGKILL');
    await this.server.start();
    // As the app does, since the SDK would wait longer after each failure.
    for (const { database } of this.screens) [goOffline, goOnline].forEach((turn) => turn(database));
    Object.assign(this, { down: false, kills: this.kills + 1, untilKill: 20 + this.roll(30) });
  }

  get isOver() {
    return this.kills === KILLS && this.untilKill <= 0;
  }
}

async function watch(person) {
  const screen = await sdkFor(person);
  for (const type of ['products', 'orders'])
    onValue(ref(screen.database, `/roles/manager/${type}`), (snapshot) => (screen[type] = snapshot.val()));
  return screen;
}

async function furnish({ env, server, admin, shopId }, model) {
  await mngr(env, 'user', 'add', '--email', 'customer@example.com', '--role', 'customer');
  await mngr(env, 'user', 'add', '--email', 'employee@example.com', '--role', 'employee');
  const personId = (await server.signIn('employee@example.com')).id;
  await admin.post('/payRates', { personId, from: '2015-01-01', amount: 1200 });
  const products = [];
  for (const price of [99, 250, 1234]) {
    const { id } = await admin.post('/products', { name: `Item ${price}`, price });
    await admin.post('/stock/adjustments', {
      id: randomUUID(),
      shopId,
      productId: id,
      quantity: 90_000,
      reason: 'Opening',
    });
    products.push({ id, price });
    model.move({ id }, shopId, 90_000);
  }
  let days = 0;
  return {
    model,
    shopId,
    personId,
    products,
    shopper: await server.signIn('customer@example.com'),
    supplierId: (await admin.post('/suppliers', { name: 'Mill' })).id,
    toShopId: (await admin.post('/shops', { name: 'Cellar', stockroom: true })).id,
    nextDay: () => new Date(Date.UTC(2015, 0, ++days)).toISOString().slice(0, 10),
  };
}

async function trade(client, admin, shop, weather) {
  const roll = dice(SEED + 7919 * (client + 1));
  const [staff, customer] = [admin, shop.shopper].map((person) => new BadLine(person, roll, weather));
  for (let turn = 0; turn < STORIES.length || !weather.isOver; turn++) {
    const [product, quantity] = [shop.products[roll(shop.products.length)], 1 + roll(5)];
    const goods = {
      product,
      quantity,
      lines: [{ productId: product.id, quantity }],
      total: product.price * quantity,
    };
    await STORIES[(2 * client + turn) % STORIES.length]({ ...shop, ...goods, staff, customer });
  }
}

function readDatabase(folder) {
  const db = new Sqlite(databaseFile(folder), { readonly: true });
  const column = (query) => db.prepare(query).pluck().all();
  const found = {
    orders: column('select body from orders order by number').map((body) => JSON.parse(body)),
    products: column("select body from records where type = 'products'").map((body) => JSON.parse(body)),
    money: column(
      `select sum(case when order_kind in ('supplier', 'expense', 'payroll') then -amount else amount end)
       from payments where method != 'gift'`,
    )[0],
    integrity: column('pragma integrity_check'),
  };
  db.close();
  return found;
}

const byId = (records, describe) =>
  Object.fromEntries(records.map((record) => [record.id, describe(record)]));
const version = ({ seq, status, paid, stock }) => `${seq} ${status} ${paid} ${stock}`;

it(
  'lost replies, repeats, dropped sockets and kills lose nothing and double nothing',
  { timeout: 120_000 + KILLS * 20_000 },
  async () => {
    const [business, model] = [await openProcess(), new Model()];
    const { env, server, admin } = business;
    const shop = await furnish(business, model);
    const screens = [await watch(admin), await watch(admin), await watch(admin)];
    const weather = new Weather(server, screens);
    await Promise.all(
      Array.from({ length: CLIENTS }, (_unused, client) => trade(client, admin, shop, weather)),
    );

    const { orders, products, money, integrity } = readDatabase(env.MNGR_DATA);
    expect(byId(orders, ({ type, status, total }) => `${type} ${status} ${total}`)).toEqual(model.orders);
    expect(orders.map(({ number }) => number)).toEqual(orders.map((_order, place) => place + 1));
    const levels = products.flatMap(({ id, levels }) =>
      Object.entries(levels).map(([shopId, { onHand }]) => [`${id} ${shopId}`, onHand]),
    );
    expect([Object.fromEntries(levels), money, integrity]).toEqual([model.stock, model.money, ['ok']]);
    for (const [code, balance] of Object.entries(model.cards))
      expect((await admin.post('/giftCards/look-up', { code })).balance).toBe(balance);
    expect(await mngr(env, 'check')).toContain('Every balance agrees');

    for (const screen of screens)
      await eventually(() => {
        expect(byId(Object.values(screen.products), version)).toEqual(byId(products, version));
        // A client holds the newest 200 orders, and any older ones that it saw arrive.
        const held = orders.filter(({ id }, place) => place >= orders.length - 200 || screen.orders[id]);
        expect(byId(Object.values(screen.orders), version)).toEqual(byId(held, version));
      });
    if (process.env.KILLS)
      console.log(`${weather.kills} kills cut off ${weather.cutOff} requests, over ${orders.length} orders.`);
  },
);

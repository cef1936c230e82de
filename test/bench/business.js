// A scratch business, run by the built program as a shop would run it.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { program } from '../../config/scripts/bundles.mjs';

export const LOGIN = { email: 'admin@example.com', password: 'a-long-bench-passphrase' };
const KINDS =
  'tea coffee bread cheese apple soap towel candle honey olive pasta rice pepper lemon brush mug'.split(' ');
const STYLES = 'red green large small smoked organic plain wild sweet dark fresh classic fine'.split(' ');
const running = new Set();

export const productName = (n) => `${STYLES[n % STYLES.length]} ${KINDS[n % KINDS.length]} ${n}`;
export const productBarcode = (n) => `B${String(n).padStart(8, '0')}`;

export class Business {
  folder = mkdtempSync(join(tmpdir(), 'mngr-bench-'));
  data = join(this.folder, 'data');
  agent = new Agent({ keepAlive: true });
  cookie = '';

  constructor(env = {}) {
    this.env = { ...process.env, MNGR_PASSWORD: LOGIN.password, ...env };
    running.add(this);
    this.cli('init', '--shop', 'Bench', '--currency', 'USD', '--timezone', 'UTC', '--admin', LOGIN.email);
  }

  cli(...args) {
    return execFileSync(process.execPath, [program, ...args, '--data', this.data], {
      env: this.env,
      encoding: 'utf8',
    });
  }

  /** Writes a Shopify export of `size` products, and gives its path. */
  catalogue(size) {
    const row = (n) =>
      `p${n},${productName(n)},${KINDS[n % KINDS.length]},true,Title,Default Title,S${n},1000,${1 + (n % 40)}.99,${productBarcode(n)}`;
    const header =
      'Handle,Title,Type,Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price,Variant Barcode';
    const file = join(this.folder, 'catalogue.csv');
    writeFileSync(file, [header, ...Array.from({ length: size }, (_unused, n) => row(n))].join('\n'));
    return file;
  }

  /** Gives the times from starting the process to its first answer, and to the first that checks a sign-in. */
  async start() {
    const started = performance.now();
    const args = [program, 'serve', '--port', '0', '--data', this.data];
    this.server = spawn(process.execPath, args, { env: this.env, stdio: ['ignore', 'pipe', 'inherit'] });
    this.url = /http\S+/.exec(await once(this.server.stdout, 'data'))[0];
    const { cookie } = this;
    this.cookie = '';
    await this.ask('GET', '/health');
    const answered = performance.now() - started;
    this.cookie = cookie;
    await this.ask('GET', '/me');
    const signedIn = performance.now() - started;
    await this.ask('POST', '/auth/sign-in/email', LOGIN);
    this.shopId = (await this.ask('GET', '/shops')).items[0].id;
    return { answered, signedIn };
  }

  /** Waits out the day's backup and the other chores that follow a start. */
  async settle() {
    while ((await this.ask('GET', '/backups')).items.length === 0) await pause(1000);
    await pause(10_000);
  }

  async stop() {
    if (this.server?.exitCode === null && this.server.kill()) await once(this.server, 'exit');
  }

  /** `node:http`, because `fetch` would take more of the machine than the server does. */
  ask(method, path, body) {
    const headers = { cookie: this.cookie, ...(body && { 'content-type': 'application/json' }) };
    return new Promise((resolve, reject) => {
      const answered = (response) => {
        let text = '';
        this.cookie = response.headers['set-cookie']?.[0].split(';')[0] ?? this.cookie;
        response.setEncoding('utf8').on('data', (part) => (text += part));
        response.on('end', () =>
          response.statusCode < 300 ? resolve(JSON.parse(text)) : reject(new Error(`${path}: ${text}`)),
        );
      };
      request(`${this.url}/api${path}`, { method, headers, agent: this.agent }, answered)
        .on('error', reject)
        .end(JSON.stringify(body));
    });
  }

  /** A sale of one of each product, paid by card. */
  sell(products) {
    const lines = products.map(({ id }) => ({ productId: id, quantity: 1 }));
    const payments = [{ method: 'card', amount: products.reduce((total, { price }) => total + price, 0) }];
    return this.ask('POST', '/orders', {
      id: randomUUID(),
      shopId: this.shopId,
      type: 'sale',
      lines,
      payments,
    });
  }
}

export async function stopAll() {
  for (const business of running) {
    await business.stop();
    business.agent.destroy();
    rmSync(business.folder, { recursive: true, force: true });
  }
  running.clear();
}

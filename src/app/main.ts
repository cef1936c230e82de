import '@fontsource-variable/inter/wght.css';
import '@fortawesome/fontawesome-free/css/fontawesome.css';
import '@fortawesome/fontawesome-free/css/solid.css';
import './styles/app.scss';
import angular from 'angular';
import type { BrowserConfig } from '../domain/shops/business';
import app from './app.module';
import { isRegistered, PATIENCE_MS, recall } from './services/data/device';
import { readAhead } from './services/data/copy-store';
import { loadCatalogue, startingLanguage } from './services/i18n/languages';
import { entries } from './services/ui/entries';
import { sayUnreachable } from './shell/unreachable';

const RETRY_MS = 3000;

// Read by zod when it loads: without this it tries `eval`, which the content security policy reports.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

async function fetchConfig(signal?: AbortSignal): Promise<BrowserConfig> {
  const response = await fetch('/config.json', { cache: 'no-store', signal });
  if (!response.ok) throw new Error(`config.json answered ${response.status}`);
  return response.json();
}

/** A registered till asks first too, and starts from the last answer only when none comes. */
function configToStartWith(): Promise<BrowserConfig> {
  const last = isRegistered() && recall('config');
  return last ? fetchConfig(AbortSignal.timeout(PATIENCE_MS)).catch(() => last) : fetchConfig();
}

function start(config: BrowserConfig): void {
  document.querySelector('[ng-view]')?.replaceChildren();
  const configured = angular.module('mngr.configured', [app]).constant('config', config);
  angular.bootstrap(document.body, [configured.name], { strictDi: true });
}

async function startWhenReachable(): Promise<void> {
  const labels = loadCatalogue(startingLanguage()).catch(() => undefined);
  const config = await configToStartWith().catch(() => undefined);
  if (config && (await labels)) return start(config);
  sayUnreachable();
  // A browser may not ask again for a script that has failed, until the page is loaded anew.
  setTimeout(() => (config ? location.reload() : void startWhenReachable()), RETRY_MS);
}

/** A till fetches its screen and its catalogue while it is still asking who is signed in. */
function warmTill(): void {
  if (!isRegistered() || !recall('person') || !/^(#\/(till\b.*)?)?$/.test(location.hash)) return;
  readAhead('products');
  entries
    .find(({ name }) => name === 'till')
    ?.load()
    .catch(() => undefined);
}

void startWhenReachable();
warmTill();

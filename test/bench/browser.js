import { createRequire } from 'node:module';
import { CHROMIUM_FLAGS, findChromium } from '../../config/scripts/chromium.mjs';

const fromProtractor = createRequire(createRequire(import.meta.url).resolve('protractor'));

export function startBrowser(language = 'en-US') {
  const chrome = fromProtractor('selenium-webdriver/chrome');
  const { browser, driver } = findChromium();
  const options = new chrome.Options()
    .setChromeBinaryPath(browser)
    .addArguments(...CHROMIUM_FLAGS, '--window-size=1440,1040', `--accept-lang=${language}`);
  return chrome.Driver.createSession(options, new chrome.ServiceBuilder(driver).build());
}

/** Runs `source` ahead of each page's own scripts. */
export function runInEveryPage(driver, source) {
  const { Command } = fromProtractor('selenium-webdriver/lib/command');
  driver.getExecutor().defineCommand('devTools', 'POST', '/session/:sessionId/chromium/send_command');
  const parameters = { cmd: 'Page.addScriptToEvaluateOnNewDocument', params: { source } };
  return driver.schedule(new Command('devTools').setParameters(parameters), 'Add a script');
}

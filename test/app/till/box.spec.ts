import angular, { type ICompileService, type IRootScopeService } from 'angular';
import { tillBox } from '../../../src/app/directives/primary/till/goods/box.directive';
import { emptyBasket } from '../../../src/app/directives/primary/till/sale/basket';
import {
  keepBasket,
  keepBasketSoon,
  keptBasket,
} from '../../../src/app/directives/primary/till/sale/kept-basket';
import scan from '../../../src/app/directives/scan/scan.module';

angular.module('box', [scan]).directive({ tillBox });

describe('The till', () => {
  beforeEach(() => void jasmine.clock().install());
  afterEach(() => jasmine.clock().uninstall());

  describe('and its search box', () => {
    let page: HTMLElement;
    let box: HTMLInputElement;
    let scope: IRootScopeService;
    let seen: { query: string; scans: string[]; keys: string[] };
    let now: number;

    /** As a browser types: the text arrives unless the key or its input is prevented. */
    function type(keys: Iterable<string>, gapMs: number): void {
      for (const key of keys) {
        const [told, text] = [
          { bubbles: true, cancelable: true },
          { inputType: 'insertText', data: key },
        ];
        const down = new KeyboardEvent('keydown', { key, ...told });
        Object.defineProperty(down, 'timeStamp', { value: (now += gapMs) });
        if (!box.dispatchEvent(down) || key.length > 1) continue;
        if (!box.dispatchEvent(new InputEvent('beforeinput', { ...text, ...told }))) continue;
        box.value += key;
        box.dispatchEvent(new InputEvent('input', { ...text, bubbles: true }));
      }
    }

    beforeEach(() => {
      [now, seen] = [1000, { query: '', scans: [], keys: [] }];
      angular.mock.module('box');
      angular.mock.inject([
        '$compile',
        '$rootScope',
        ($compile: ICompileService, $rootScope: IRootScopeService) => {
          scope = Object.assign($rootScope, { seen });
          page = $compile(`<div mngr-scan="seen.scans.push(code)">
          <input ng-model="seen.query" till-box="seen.keys.push(event.key)"></div>`)(scope)[0]!;
        },
      ]);
      document.body.append(page);
      box = page.querySelector('input')!;
      scope.$digest();
    });

    afterEach(() => page.remove());

    it('takes a scan in one digest, and never reads its dash as one fewer', () => {
      const digest = spyOn(scope, '$digest').and.callThrough();
      type([...'TEA-01', 'Enter'], 2);
      jasmine.clock().tick(1000);
      expect([seen, box.value, digest.calls.count()]).toEqual([
        { query: '', scans: ['TEA-01'], keys: ['T'] },
        '',
        1,
      ]);
    });

    it('shows what was typed once the keys pause, or another key needs it', () => {
      type('te', 2);
      jasmine.clock().tick(1000);
      expect(seen.query).toBe('te');
      scope.$apply(() => (seen.query = ''));
      now += 1000;
      type([...'42', 'Enter'], 2);
      expect([seen.query, seen.keys.at(-1)]).toEqual(['42', 'Enter']);
    });

    it('keeps a quantity typed before a scan, even when the browser is too busy for its timers', () => {
      type('3*', 2);
      type('T', 300);
      type([...'EA-01', 'Enter'], 2);
      expect([seen.query, seen.scans]).toEqual(['3*', ['TEA-01']]);
    });
  });

  describe('and its kept basket', () => {
    afterEach(() => keepBasket(undefined, emptyBasket()));

    it('holds a line that was scanned just before a reload', () => {
      const basket = emptyBasket();
      keepBasketSoon('ana', basket);
      dispatchEvent(new Event('pagehide'));
      expect(keptBasket('ana')).toEqual(basket);
    });

    it('never goes back to a basket that has since been paid', () => {
      const [paid, next] = [emptyBasket(), emptyBasket()];
      keepBasketSoon('ana', paid);
      keepBasket('ana', next);
      jasmine.clock().tick(1000);
      expect(keptBasket('ana')).toEqual(next);
    });
  });
});

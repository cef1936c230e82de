import type { IDirective } from 'angular';

/** Longer than the gap between most scanners' keys, and too short for a person to notice. */
const HOLD_MS = 20;

/**
 * `till-box="key(event)"` is the search box. What is typed into it while it is empty is held back until the keys
 * pause, so a scan costs no digest, layout or frame before its Enter. The expression prevents the default of a key
 * that it acts on.
 */
export const tillBox = (): IDirective => ({
  restrict: 'A',
  link(scope, element, attributes) {
    const box = element[0];
    if (!(box instanceof HTMLInputElement)) return;
    let held = '';
    let last: KeyboardEvent | undefined;
    let timer: number | undefined;

    const release = (): void => {
      if (!held) return;
      box.value += held;
      box.dispatchEvent(new Event('input', { bubbles: true }));
    };
    const hold = (event: Event, text: string): void => {
      event.preventDefault();
      held += text;
      clearTimeout(timer);
      timer = window.setTimeout(release, HOLD_MS);
    };
    // Ahead of `mngr-scan`, which notes what the box holds as a code begins.
    const beforeKey = (event: KeyboardEvent): void => {
      if (event.key === 'Shift') return;
      const goesOn = event.key?.length === 1 || event.key === 'Enter';
      if (!goesOn || event.timeStamp - (last?.timeStamp ?? 0) > HOLD_MS) release();
      last = event;
    };

    addEventListener('keydown', beforeKey, true);
    box.addEventListener('keydown', (event) => {
      if (event.key === 'Enter') release();
      // Once one key is held, the browser is spared making text of the rest.
      if (held && event.key.length === 1 && !event.ctrlKey && !event.metaKey) hold(event, event.key);
      if (held) return;
      scope.$eval(String(attributes.tillBox), { event });
      if (event.defaultPrevented) scope.$apply();
    });
    box.addEventListener('beforeinput', (event) => {
      // An on-screen keyboard or a dead key must see its own text arrive.
      if (box.value || event.inputType !== 'insertText' || event.data !== last?.key) return release();
      hold(event, event.data);
    });
    // `mngr-scan` takes a code out of a field by putting its value back, and so takes what is held too.
    box.addEventListener('input', () => (held = ''));
    scope.$on('$destroy', () => {
      held = '';
      removeEventListener('keydown', beforeKey, true);
    });
  },
});

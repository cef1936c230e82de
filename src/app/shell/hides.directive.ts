import type { IDirective } from 'angular';

/**
 * `mngr-hides="search"` gives the frame the class `hides-search` while the element is in the main workspace.
 * With `:has()` on the frame, Chromium would style much of the page again for every line that a till adds.
 */
export const mngrHides = (): IDirective => ({
  restrict: 'A',
  link(scope, element, attributes) {
    const frame = element[0]?.closest('mngr-main');
    const part = String(attributes.mngrHides);
    const mark = (): void => {
      const wanted = frame?.querySelector(`.workspace-main [mngr-hides="${part}"]`);
      frame?.classList.toggle(`hides-${part}`, Boolean(wanted));
    };
    mark();
    scope.$on('$destroy', () => queueMicrotask(mark));
  },
});

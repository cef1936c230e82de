import type { IDirective } from 'angular';

/**
 * A click often moves another control under the pointer: the next order's Approve, or Clock out. The second half of
 * a double click must not press that one. The till is left alone, since cashiers do tap that fast on purpose.
 */
export const mngrSingleClick = (): IDirective => ({
  restrict: 'A',
  link(_scope, element) {
    let first: Element | null = null;
    const guard = (event: MouseEvent): void => {
      if (!(event.target instanceof Element)) return;
      const control = event.target.closest('button, a');
      if (event.detail < 2) first = control;
      else if (control && control !== first && !control.closest('till')) {
        event.preventDefault();
        event.stopPropagation();
      }
    };
    element[0]?.addEventListener('click', guard, { capture: true });
  },
});

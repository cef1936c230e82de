import type { IComponentOptions } from 'angular';
import template from './new-password.html?raw';

/** A password that is typed twice. */
export const newPassword: IComponentOptions = {
  template,
  bindings: { label: '@?', password: '=', again: '=', attempt: '<', first: '<' },
};

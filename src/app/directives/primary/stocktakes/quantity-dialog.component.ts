import type { IComponentOptions } from 'angular';
import template from './quantity-dialog.html?raw';

/** Puts a question from `askQuantity`, and takes it away once it is answered or closed. */
export const quantityDialog: IComponentOptions = { template, bindings: { question: '=' } };

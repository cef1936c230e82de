import type { IComponentOptions } from 'angular';
import template from './submit.html?raw';

/** Submits an order of goods, or keeps it as a draft. */
export const goodsSubmit: IComponentOptions = { template, bindings: { lines: '<', onSave: '&' } };

import './display.scss';
import angular, { type IScope } from 'angular';
import type { I18n } from '../../../../services/i18n/i18n.service';
import receipts from '../../../receipt/receipt.module';
import { type LineText, lineText } from '../sale/line-text';
import { openChannel, type Showing } from './channel';
import template from './display.html?raw';

class DisplayController {
  static $inject = ['i18n', '$scope'];

  showing: Showing = {};
  lines: LineText[] = [];

  constructor(i18n: I18n, $scope: IScope) {
    const say = openChannel($scope, (message) => {
      if (message === 'hello') return;
      this.showing = message;
      this.lines = message.bill?.lines.map((line) => lineText(line, i18n)) ?? [];
      $scope.$applyAsync();
    });
    say('hello');
  }
}

export default angular
  .module('mngr.tillDisplay', [receipts])
  .component('tillDisplay', { template, controller: DisplayController }).name;

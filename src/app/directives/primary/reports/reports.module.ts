import './reports.scss';
import angular from 'angular';
import views from '../../views/views.module';
import orders from '../orders/orders.module';
import { reportAccounts } from './accounts.component';
import { reportBehind } from './behind.component';
import { reportChart } from './chart.directive';
import { reportFilters } from './filters.component';
import { firstSteps } from './first-steps.component';
import { reportKeepFocus } from './keep-focus.directive';
import { reports } from './reports.component';
import { reportSheet } from './sheet.component';
import { reportToday } from './today.component';

export default angular
  .module('mngr.reports', [views, orders])
  .directive({ reportChart, reportKeepFocus })
  .component({ firstSteps, reports, reportAccounts, reportBehind, reportFilters, reportSheet, reportToday })
  .name;

import type { IComponentOptions, IScope } from 'angular';
import type { Role } from '../../../../domain/access/roles';
import type { Page } from '../../../../domain/records/record';
import { QUIET } from '../../../services/api/server';
import { permitted } from '../../../services/models/permitted';
import type { ModelContext } from '../../../services/models/record-model';
import template from './first-steps.html?raw';

const STEPS: { name: string; icon: string; path: string; role?: Role }[] = [
  { name: 'products', icon: 'boxes-stacked', path: 'stock' },
  { name: 'shop', icon: 'store', path: 'business/shops' },
  { name: 'staff', icon: 'user-plus', path: 'users/staff/new' },
  { name: 'front', icon: 'globe', path: 'business/front', role: 'admin' },
  { name: 'sale', icon: 'cash-register', path: 'till' },
];

/** Shows a new business the way, until it has made its first order. */
class FirstStepsController {
  static $inject = ['modelContext', '$scope'];

  steps: typeof STEPS = [];

  constructor(
    private readonly context: ModelContext,
    $scope: IScope,
  ) {
    const { orders } = context.data;
    $scope.$watch(
      () => orders.status === 'ready' && orders.array.length === 0,
      (quiet) => void this.look(quiet),
    );
  }

  /** Only recent orders are live, so a shop that was merely closed for a while is told apart by the server. */
  private async look(quiet: boolean): Promise<void> {
    const { api, data } = this.context;
    const page =
      quiet && (await api.get<Page<unknown>>('orders', { limit: 1 }, QUIET).catch(() => undefined));
    this.steps = page && page.total === 0 && data.orders.array.length === 0 ? permitted(data, STEPS) : [];
  }
}

export const firstSteps: IComponentOptions = { template, controller: FirstStepsController };

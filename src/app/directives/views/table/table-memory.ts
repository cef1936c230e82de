import type { ILocationService, IRootScopeService } from 'angular';
import type { TableQuery } from './row-source';

interface Place {
  query: TableQuery;
  offset: number;
}

/** Someone who opens a row and comes straight back finds their search, order and page as they left them. */
export class TableMemory {
  static $inject = ['$rootScope', '$location'];

  private before = new Map<string, () => Place>();
  private last = new Map<string, () => Place>();
  private present = new Map<string, () => Place>();
  private path: string;

  constructor(
    $rootScope: IRootScopeService,
    private readonly $location: ILocationService,
  ) {
    this.path = $location.path();
    $rootScope.$on('$locationChangeSuccess', () => this.follow());
    $rootScope.$on('mngr:user', () => [this.last, this.present].forEach((places) => places.clear()));
  }

  /** Notes a table on show, and answers with its place two screens ago, if that was this screen. */
  recall(name: string, place: () => Place): Place | undefined {
    this.follow();
    const key = `${this.path} ${name}`;
    this.present.set(key, place);
    return this.before.get(key)?.();
  }

  private follow(): void {
    if (this.path === this.$location.path()) return;
    this.path = this.$location.path();
    [this.before, this.last, this.present] = [this.last, this.present, new Map()];
  }
}

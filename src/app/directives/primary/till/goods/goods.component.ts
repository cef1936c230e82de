import type { IComponentOptions, IPromise, IScope, ITimeoutService } from 'angular';
import type { Product } from '../../../../../domain/stock/product.schema';
import type { ModelContext } from '../../../../services/models/record-model';
import type { Station } from '../../../../services/station/station.service';
import { AFTER_PAINT_MS } from '../after-paint';
import { categoriesIn, findByCode, findByWords, prepareSearch, variantsOf } from '../catalogue-index';
import type { Sale } from '../sale/sale.service';
import { basketAction } from './basket-keys';
import { hasCamera } from './camera.directive';
import template from './goods.html?raw';
import { readEntry } from './read-entry';
import type { Ringing } from './ringing.service';
import { browse, type Tile, tileFor } from './tiles';

const TILES = 36;
const RESULTS = 18;
const CATEGORIES = 30;
/** Longer than the gap between a scanner's keys, so that a scan runs no search. */
const SCANNER_GAP_MS = 12;

class GoodsController {
  static $inject = ['modelContext', 'station', 'tillSale', 'tillRinging', '$scope', '$timeout'];

  onCharge!: () => void;
  tiles: Tile[] = [];
  categories: string[] = [];
  /** Undefined is the favourites, and empty is everything. */
  category?: string;
  active = -1;
  more = false;
  filming = false;
  hasCamera = false;
  private most = TILES;
  private words = '';
  private pause?: IPromise<void>;
  private idle?: IPromise<void>;

  constructor(
    readonly context: ModelContext,
    readonly station: Station,
    private readonly sale: Sale,
    readonly ringing: Ringing,
    private readonly $scope: IScope,
    private readonly $timeout: ITimeoutService,
  ) {}

  get shown(): string | undefined {
    return this.category ?? (this.station.shop?.favourites?.length ? undefined : '');
  }

  $onInit(): void {
    const { data, i18n } = this.context;
    void hasCamera().then((found) => this.$scope.$applyAsync(() => (this.hasCamera = found)));
    this.$scope.$watchGroup(
      [() => data.products.revision, () => this.station.shop, () => i18n.t('till.openPrice')],
      () => {
        this.categories = categoriesIn(data.products, CATEGORIES);
        this.layOut();
        this.prepare();
      },
    );
    this.$scope.$watch(
      () => this.ringing.query,
      (query, before) => {
        this.$timeout.cancel(this.pause);
        // The box has already waited for a pause after its first key.
        if (query && !before) this.search();
        else if (query) this.pause = this.$timeout(() => this.search(), SCANNER_GAP_MS);
        else if (this.words) this.pause = this.$timeout(() => this.search(), AFTER_PAINT_MS);
      },
    );
  }

  $onDestroy(): void {
    for (const timer of [this.pause, this.idle]) this.$timeout.cancel(timer);
  }

  show(category: string | undefined): void {
    [this.category, this.most, this.ringing.query, this.words] = [category, TILES, '', ''];
    this.layOut();
  }

  showMore(): void {
    this.most += TILES;
    this.layOut();
  }

  pick({ product: { id }, name, isFamily }: Tile): void {
    const { products } = this.context.data;
    const product = products.get(id);
    if (!product) return;
    if (isFamily)
      this.ringing.dialog = {
        kind: 'variants',
        heading: name,
        variants: variantsOf(products, product),
      };
    else this.ringing.pick(product);
  }

  enter(): void {
    const tile = this.tiles[this.active];
    if (!this.ringing.query.trim()) this.onCharge();
    else if (tile && this.words === readEntry(this.ringing.query).rest) this.pick(tile);
    else this.ringing.enter();
  }

  /** With words in the box the arrows move through the results. With none, the keys act on the basket. */
  key(event: KeyboardEvent): void {
    const { sale, ringing } = this;
    const move = (by: number): void => {
      this.search();
      this.active = Math.max(0, Math.min(this.tiles.length - 1, this.active + by));
    };
    const own: Record<string, (() => unknown) | undefined> = ringing.query
      ? { ArrowDown: () => move(1), ArrowUp: () => move(-1), Escape: () => (ringing.query = '') }
      : { Escape: ringing.unknown.length > 0 ? () => (ringing.unknown = []) : undefined };
    const action = own[event.key] ?? (ringing.query ? undefined : basketAction(event, sale));
    if (!action) return;
    event.preventDefault();
    action();
  }

  private search(): void {
    const { rest } = readEntry(this.ringing.query);
    if (rest === this.words) return;
    [this.words, this.active, this.most] = [rest, -1, rest ? RESULTS : TILES];
    this.layOut();
  }

  private layOut(): void {
    const { data, i18n } = this.context;
    const found = this.find(this.most + 1);
    this.more = found.length > this.most;
    this.tiles = found.slice(0, this.most).map((product) => {
      const count = this.words ? 1 : variantsOf(data.products, product).length;
      return tileFor(product, count, i18n);
    });
  }

  private find(most: number): Product[] {
    const { products } = this.context.data;
    if (this.words) {
      const exact = findByCode(products, this.words);
      return [...new Set([...(exact ? [exact] : []), ...findByWords(products, this.words, most)])];
    }
    if (this.shown !== undefined) return browse(products.array, this.shown, most);
    return browse(this.station.shop?.favourites?.flatMap((id) => products.get(id) ?? []) ?? [], '', most);
  }

  private prepare(): void {
    this.$timeout.cancel(this.idle);
    this.idle = this.$timeout(
      () => {
        if (prepareSearch(this.context.data.products)) this.prepare();
      },
      0,
      false,
    );
  }
}

export const tillGoods: IComponentOptions = {
  template,
  controller: GoodsController,
  bindings: { onCharge: '&' },
};

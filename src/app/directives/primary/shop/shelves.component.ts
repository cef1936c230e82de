import type { IComponentOptions, ILocationService, IScope } from 'angular';
import { mayCreate } from '../../../../domain/access/writing';
import { type Card, CARDS_PER_PAGE, type Sort, SORTS } from '../../../../domain/front/browsing';
import type { Promotion } from '../../../../domain/promotions/promotion.schema';
import type { Page } from '../../../../domain/records/record';
import { fullName } from '../../../../domain/stock/product';
import type { Api } from '../../../services/api/api.service';
import { QUIET } from '../../../services/api/server';
import type { Data } from '../../../services/data/data.service';
import { urlOf } from '../../../services/ui/workspace-path';
import template from './shelves.html?raw';
import type { Offer, Storefront } from './storefront.service';

interface Wanted {
  q?: string;
  category?: string;
  sort: Sort;
  page: number;
}

type Shown = Card & Offer & { name: string };

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value ? value.slice(0, 200) : undefined;

/** The catalogue, a page at a time, as the URL asks for it. Only the cards on screen are live. */
class ShelvesController {
  static $inject = ['storefront', 'api', 'data', '$location', '$scope'];

  readonly sorts = SORTS;
  wanted: Wanted = { sort: 'featured', page: 1 };
  status: 'loading' | 'ready' | 'failed' = 'loading';
  total = 0;
  cards: Shown[] = [];
  storewide: Promotion[] = [];
  private answered: Card[] = [];
  private heard = new Set<string>();
  private asked = 0;

  constructor(
    readonly storefront: Storefront,
    private readonly api: Api,
    private readonly data: Data,
    private readonly $location: ILocationService,
    private readonly $scope: IScope,
  ) {}

  get awaitsProducts(): boolean {
    const { products, user } = this.data;
    return mayCreate(user.profile, 'products') && products.status === 'ready' && products.array.length === 0;
  }

  get pages(): number {
    return Math.ceil(this.total / CARDS_PER_PAGE);
  }

  $onInit(): void {
    this.$scope.$watch(
      () => this.inUrl(),
      (wanted) => {
        this.wanted = { ...wanted };
        void this.load();
      },
      true,
    );
    this.$scope.$watch(
      () => this.storefront.revision,
      () => this.follow(),
    );
  }

  /** Any other choice starts again from the first page. */
  linkWith(change: Record<string, string | number | null>): string {
    const { page = 1, ...rest } = change;
    const search: object = this.$location.search();
    return `#${urlOf(this.$location.path(), { ...search, ...rest, page: page === 1 ? null : String(page) })}`;
  }

  choose(name: 'q' | 'sort'): void {
    const value = this.wanted[name];
    // Leaving an empty search box counts as a change, and must not undo the click that left it.
    if ((value ?? '') === (this.inUrl()[name] ?? '')) return;
    const refining = name === 'q' && this.inUrl().q !== undefined;
    this.$location
      .search(name, value && (name === 'q' || value !== 'featured') ? value : null)
      .search('page', null);
    // Back undoes the whole search, and not each letter.
    if (refining) this.$location.replace();
  }

  async load(): Promise<void> {
    const asked = ++this.asked;
    const page = await this.api
      .get<Page<Card>>('front/products', { ...this.inUrl() }, QUIET)
      .catch(() => undefined);
    if (asked !== this.asked) return;
    this.status = page ? 'ready' : 'failed';
    [this.total, this.answered, this.heard] = [page?.total ?? 0, page?.items ?? [], new Set()];
    this.data.products.show(
      this.answered.map(({ product }) => product.id),
      this.$scope,
    );
    this.follow();
  }

  private inUrl(): Wanted {
    const { q, category, sort, page } = this.$location.search() as Record<string, unknown>;
    return {
      q: textOf(q),
      category: textOf(category),
      sort: SORTS.find((each) => each === sort) ?? 'featured',
      page: /^[1-9]\d{0,5}$/.test(String(page)) ? Number(page) : 1,
    };
  }

  private follow(): void {
    this.storewide = this.storefront.storewide();
    this.cards = this.answered.map((card) => this.shown(card));
    if (this.answered.some((card) => this.isStale(card))) void this.load();
  }

  /** Whether its product was withdrawn, or a family's changed, since the feed first sent it. */
  private isStale({ product, variants }: Card): boolean {
    const live = this.storefront.live(product.id);
    if (!live) return this.heard.delete(product.id);
    const known = this.heard.has(product.id);
    this.heard.add(product.id);
    const differs = live.price !== product.price || live.availableIn.length !== product.availableIn.length;
    return known && variants > 1 && differs;
  }

  private shown(card: Card): Shown {
    const product = this.storefront.live(card.product.id) ?? card.product;
    if (card.variants > 1) {
      const { promotions, reduced } = this.storefront.offerOn(product, card.price);
      // A promotion that names products may leave the cheapest variant out.
      const alike = promotions.every(({ productIds }) => productIds.length === 0);
      return { ...card, name: product.name, promotions, reduced: alike ? reduced : undefined };
    }
    const { price, availableIn, images } = product;
    const now = { product, price, availableIn, picture: images?.[0], name: fullName(product) };
    return { ...card, ...now, ...this.storefront.offerOn(product, price) };
  }
}

export const shopShelves: IComponentOptions = {
  template,
  controller: ShelvesController,
  bindings: { categories: '<', workspace: '<' },
};

import type { IRootScopeService } from 'angular';
import { fillIn, type RefusalParams } from '../../../domain/refusal';
import type { BrowserConfig } from '../../../domain/shops/business';
import { type Catalogue, catalogues } from './catalogue';
import { formatDate, type Formats, formatsFor } from './formats';
import { languageOf, loadCatalogue } from './languages';

const DAY_LENGTH = 'YYYY-MM-DD'.length;

interface Explainable {
  code?: unknown;
  message?: unknown;
  params?: RefusalParams;
  fields?: Explainable[];
}

export class I18n {
  static $inject = ['config', '$rootScope'];

  /** A full tag such as `en-GB`: it decides how money, numbers and dates read. */
  locale = 'en';
  /** `main.ts` loads one before the app starts. */
  private catalogue: Catalogue = catalogues.en ?? Object.values(catalogues)[0] ?? {};
  private askedForEnglish = false;
  private formats: Formats;

  constructor(
    private readonly config: BrowserConfig,
    private readonly $rootScope: IRootScopeService,
  ) {
    this.formats = formatsFor(this.locale, config.business);
  }

  get language(): string {
    return languageOf(this.locale);
  }

  /** Formats change at once, and labels when their catalogue has loaded. */
  async use(locale: string): Promise<void> {
    this.locale = locale;
    this.formats = formatsFor(locale, this.config.business);
    const catalogue = await loadCatalogue(this.language);
    if (this.locale !== locale) return;
    this.catalogue = catalogue;
    this.announce();
  }

  has(key: string): boolean {
    return Object.hasOwn(this.catalogue, key) || Object.hasOwn(catalogues.en ?? {}, key);
  }

  /** With a `count`, a form such as `<key>.one` is used where the catalogue has it. */
  t(key: string, params?: RefusalParams): string {
    const form = typeof params?.count === 'number' && `${key}.${this.formats.plurals.select(params.count)}`;
    const chosen = form && this.has(form) ? form : key;
    if (!this.has(chosen)) {
      this.fallBack();
      return key;
    }
    const text = this.catalogue[chosen] ?? catalogues.en?.[chosen] ?? key;
    return params ? fillIn(text, params) : text;
  }

  money(minorUnits: number | null | undefined): string {
    if (typeof minorUnits !== 'number') return '';
    return this.formats.money.format(minorUnits / 10 ** this.formats.decimals + 0);
  }

  quantity(quantity: number | null | undefined): string {
    return typeof quantity === 'number' ? this.formats.quantity.format(quantity + 0) : '';
  }

  /** A calendar day as it stands, or the business day of an instant. */
  date(day: string | null | undefined): string {
    return formatDate(day?.length === DAY_LENGTH ? this.formats.calendarDay : this.formats.businessDay, day);
  }

  dateTime(iso: string | null | undefined): string {
    return formatDate(this.formats.moment, iso);
  }

  compare(a: string, b: string): number {
    return this.formats.collator.compare(a, b);
  }

  /** Words for an `ApiError`, a `Refusal`, one field's problem or anything else that was thrown. */
  errorText(error: unknown): string {
    const { code, message, params, fields }: Explainable = error instanceof Object ? error : {};
    const key = `error.${String(code)}`;
    if (this.has(key)) {
      const problem = fields?.[0] && { problem: this.errorText(fields[0]) };
      const text = this.t(key, { ...params, ...problem });
      const lacksParams = !params || Object.keys(params).length === 0;
      if (!(lacksParams && /\{\w+\}/.test(text))) return text;
    }
    return typeof message === 'string' && message ? message : this.t('error.unexpected');
  }

  /** English is fetched for another language only once that lacks a label. */
  private fallBack(): void {
    if (catalogues.en || this.askedForEnglish) return;
    this.askedForEnglish = true;
    loadCatalogue('en').then(
      () => this.announce(),
      () => undefined,
    );
  }

  private announce(): void {
    this.$rootScope.$broadcast('mngr:locale');
    this.$rootScope.$applyAsync();
  }
}

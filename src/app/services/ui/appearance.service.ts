import type { IRootScopeService, IWindowService } from 'angular';
import type { Api } from '../api/api.service';
import type { Data, Preferences } from '../data/data.service';
import type { I18n } from '../i18n/i18n.service';
import { chosenLanguage, localeFor } from '../i18n/languages';

export const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

/** Language and theme: the person's settings, else the last choice on this device, else the browser's. */
export class Appearance {
  static $inject = ['data', 'api', 'i18n', '$rootScope', '$window'];

  private readonly device: Pick<Preferences, 'locale' | 'theme'>;

  constructor(
    private readonly data: Data,
    private readonly api: Api,
    i18n: I18n,
    $rootScope: IRootScopeService,
    private readonly $window: IWindowService,
  ) {
    this.device = {
      locale: chosenLanguage(),
      theme: THEMES.find((theme) => theme === this.recall('theme')),
    };
    const page = $window.document.documentElement;
    const prefersDark = $window.matchMedia('(prefers-color-scheme: dark)');
    prefersDark.addEventListener('change', () => $rootScope.$applyAsync());
    $rootScope.$watch(
      () => this.theme === 'dark' || (this.theme === 'system' && prefersDark.matches),
      (dark) => (page.dataset.bsTheme = dark ? 'dark' : 'light'),
    );
    $rootScope.$watch(
      () => this.data.settings.locale ?? this.device.locale,
      (chosen) => {
        page.lang = localeFor(chosen, $window.navigator.languages);
        void i18n.use(page.lang);
      },
    );
  }

  get theme(): Theme {
    return this.data.settings.theme ?? this.device.theme ?? 'system';
  }

  choose(choice: Pick<Preferences, 'locale' | 'theme'>): Promise<void> {
    Object.assign(this.device, choice);
    try {
      for (const [key, value] of Object.entries(choice))
        this.$window.localStorage.setItem(`mngr.${key}`, value);
    } catch {
      // With storage blocked or full, the choice lasts until the page closes.
    }
    return this.api.saveSettings(choice);
  }

  private recall(key: string): string | null {
    try {
      return this.$window.localStorage.getItem(`mngr.${key}`);
    } catch {
      return null;
    }
  }
}

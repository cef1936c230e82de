import { type Catalogue, catalogues, LANGUAGES } from './catalogue';

const SCRIPTS: Record<string, (() => Promise<{ default: Catalogue }>) | undefined> = {
  en: () => import('./english'),
  es: () => import('./spanish'),
};

export const languageOf = (locale: string): string => locale.replace(/-.*/, '');

/** A language with no catalogue of its own reads the English one. */
export async function loadCatalogue(language: string): Promise<Catalogue> {
  const load = SCRIPTS[language];
  return load ? (catalogues[language] ??= (await load()).default) : loadCatalogue('en');
}

/** Adds the browser's region to a bare language, so that English in London has British dates. */
export function localeFor(chosen: string | undefined, preferred: readonly string[]): string {
  // Some systems report tags such as `en-US@posix`, which `Intl` refuses.
  const tags = preferred.flatMap((tag) => /^[a-z]{2,3}(-([A-Z]{2}|\d{3}))?/.exec(tag)?.[0] ?? []);
  if (chosen) return tags.find((tag) => languageOf(tag) === chosen) ?? chosen;
  return tags.find((tag) => LANGUAGES.some(({ code }) => code === languageOf(tag))) ?? 'en';
}

/** The language that was last chosen on this device. */
export function chosenLanguage(): string | undefined {
  try {
    return LANGUAGES.find(({ code }) => code === localStorage.getItem('mngr.locale'))?.code;
  } catch {
    return undefined;
  }
}

/** What the app starts in, before it knows whose settings to follow. */
export const startingLanguage = (): string => languageOf(localeFor(chosenLanguage(), navigator.languages));

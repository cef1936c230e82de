export type Catalogue = Record<string, string>;

export const LANGUAGES = [
  { code: 'en', name: 'English' },
  { code: 'es', name: 'Español' },
];

export const merged = (parts: Record<string, Catalogue>): Catalogue =>
  Object.fromEntries(Object.values(parts).flatMap((part) => Object.entries(part)));

/** The catalogues that have loaded, by language. Each is a script of its own, so nobody fetches one that they do not read. */
export const catalogues: Record<string, Catalogue | undefined> = {};

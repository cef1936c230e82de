import english from '../../../src/app/services/i18n/english';
import spanish from '../../../src/app/services/i18n/spanish';
import { entries } from '../../../src/app/services/ui/entries';

const sources = import.meta.glob<string>(['../../../src/app/**/*.{ts,html}', '!**/locales/**'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

const KEY = String.raw`'([a-z][\w-]*(?:\.[\w-]+)+)'`;
const USES = [
  String.raw`${KEY}\s*\)?\s*\|\s*t\b`,
  String.raw`\?\s*${KEY}\s*:\s*'[\w.-]+'\s*\)?\s*\|\s*t\b`,
  String.raw`\.t\(\s*${KEY}\s*[,)]`,
  String.raw`\b(?:label|hint):\s*${KEY}`,
  String.raw`\s(?:label|hint)=${KEY.replaceAll("'", '"')}`,
].map((pattern) => new RegExp(pattern, 'g'));

const keysIn = (source: string): string[] =>
  USES.flatMap((use) => [...source.matchAll(use)].map(([, key]) => key!));

const placeholders = (text: string): string[] => [...new Set(text.match(/\{\w+\}/g))].sort();

describe('the catalogue', () => {
  it('has every key that a template, a controller or an entry uses', () => {
    const used = [...Object.values(sources).flatMap(keysIn), ...entries.map(({ name }) => `${name}.title`)];
    expect(used).toEqual(jasmine.arrayContaining(['shell.undo', 'shell.details', 'setup.currencyHint']));
    expect([...new Set(used)].filter((key) => !(key in english))).toEqual([]);
  });

  it('has Spanish for every label and every error code', () => {
    expect(english['error.out_of_stock']).toBeDefined();
    expect(Object.keys(english).filter((key) => !spanish[key]))
      .withContext('Missing in Spanish')
      .toEqual([]);
  });

  it('has English for everything in Spanish', () => {
    expect(Object.keys(spanish).filter((key) => !(key in english))).toEqual([]);
  });

  it('asks in Spanish for no value that English is not given', () => {
    const strays = Object.entries(spanish).filter(([key, text]) =>
      placeholders(text).some((name) => name !== '{count}' && !english[key]?.includes(name)),
    );
    expect(strays).toEqual([]);
  });
});

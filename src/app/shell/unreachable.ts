import english from '../locales/en/start';
import spanish from '../locales/es/start';
import { startingLanguage } from '../services/i18n/languages';

/** Shown while `config.json` cannot be fetched, when there is no app yet to say so. */
export function sayUnreachable(): void {
  const catalogue = startingLanguage() === 'es' ? spanish : english;
  const note = document.createElement('p');
  Object.assign(note, {
    className: 'empty-state',
    role: 'alert',
    textContent: catalogue['start.unreachable'],
  });
  document.querySelector('[ng-view]')?.replaceChildren(note);
}

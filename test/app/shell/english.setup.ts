// `main.ts` loads a catalogue before the app starts, and the specs start without it.
import { catalogues } from '../../../src/app/services/i18n/catalogue';
import english from '../../../src/app/services/i18n/english';

catalogues.en = english;

import angular from 'angular';
import ngRoute from 'angular-route';
import type { BrowserConfig } from '../../domain/shops/business';
import { mngrLinkTo } from '../filters/link-to.filter';
import { localeFilters } from '../filters/locale.filters';
import { interceptor } from '../services/http/interceptor';
import { SignInPrompt } from '../services/http/sign-in-prompt.service';
import { Log } from '../services/log/log.service';
import { I18n } from '../services/i18n/i18n.service';
import { Counts } from '../services/ui/counts.service';
import { entries } from '../services/ui/entries';
import { Feedback } from '../services/ui/feedback.service';
import { Ui } from '../services/ui/ui.service';
import { UnsavedWork } from '../services/ui/unsaved-work.service';
import { mngrAutofocus } from './autofocus.directive';
import { mngrHides } from './hides.directive';
import { mngrMenu } from './menu.directive';
import { mngrModal } from './modal.directive';
import { routes } from './routes';
import { mngrShortcut } from './shortcut.directive';
import { mngrSingleClick } from './single-click.directive';

/** `main.ts` replaces it with what the server says. */
const unconfigured: BrowserConfig = { version: '', logLevel: 'silent', business: null };

export default angular
  .module('mngr.shell', [ngRoute])
  .constant('config', unconfigured)
  .value('componentEntries', entries)
  .config(routes)
  .service({ i18n: I18n, ui: Ui, feedback: Feedback, unsavedWork: UnsavedWork, counts: Counts })
  .service({ log: Log, signInPrompt: SignInPrompt })
  .factory({ interceptor })
  .filter({ ...localeFilters, mngrLinkTo })
  .directive({ mngrAutofocus, mngrHides, mngrMenu, mngrModal, mngrShortcut, mngrSingleClick })
  // They have to be listening before the first route is matched and the first person is known.
  .run(['ui', 'signInPrompt', angular.noop]).name;

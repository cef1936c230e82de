// What set-up, sign-in and registration share. It is apart from the views, so that signing in loads little.
import './entrance.scss';
import angular from 'angular';
import { entranceField } from './entrance-field.component';
import { focusWhen } from './focus-when.directive';

import { newPassword } from './new-password.component';
import { providerButtons } from './provider-buttons.component';

export default angular
  .module('mngr.entrance', [])
  .component({ entranceField, newPassword, providerButtons })
  .directive({ focusWhen }).name;

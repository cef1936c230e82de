import type { IComponentOptions } from 'angular';
import type { Role } from '../../../../domain/access/roles';
import { valueErrors } from '../../../../domain/records/errors';
import type { BrowserConfig } from '../../../../domain/shops/business';
import type { Api } from '../../../services/api/api.service';
import type { SignInPrompt } from '../../../services/http/sign-in-prompt.service';
import type { Session } from '../../../services/ui/session.service';
import type { WorkspaceName } from '../../../services/ui/ui.service';
import { Attempt } from '../../entrance/attempt';
import template from './sign-in.html?raw';

const DEMO_ROLES = [
  { role: 'employee', icon: 'cash-register' },
  { role: 'manager', icon: 'clipboard-check' },
  { role: 'admin', icon: 'key' },
  { role: 'customer', icon: 'basket-shopping' },
  { role: 'supplier', icon: 'truck' },
];

class SignIn {
  static $inject = ['api', 'session', 'config', 'signInPrompt'];

  workspace?: WorkspaceName;
  readonly attempt = new Attempt(['email', 'password']);
  readonly demoRoles = DEMO_ROLES;
  readonly expired: boolean;
  /** Registering happens in place, so that a private link is still there afterwards. */
  registering = false;
  recovering = false;
  email: string;
  password = '';

  constructor(
    private readonly api: Api,
    private readonly session: Session,
    readonly config: BrowserConfig,
    prompt: SignInPrompt,
  ) {
    this.expired = prompt.person !== null;
    this.email = prompt.person?.email ?? '';
  }

  submit(): Promise<void> {
    const empty = (['email', 'password'] as const).filter((field) => !this[field]);
    const problems = empty.flatMap((field) => valueErrors.required().at(field).fields);
    return this.attempt.run(problems, async () => {
      await this.api.loginPassword(this.email.trim(), this.password);
      this.session.entered(this.workspace);
    });
  }

  tryAs(role: Role): Promise<void> {
    return this.attempt.run([], async () => {
      const before = this.session.profile?.id;
      await this.api.send('POST', 'demo/sign-in', { role });
      const profile = await this.api.loginActive();
      this.session.entered(this.workspace);
      // The same person again: the live feed still needs the new cookie.
      if (profile?.id === before) await this.api.loadData();
    });
  }
}

export const signIn: IComponentOptions = { bindings: { workspace: '<' }, controller: SignIn, template };

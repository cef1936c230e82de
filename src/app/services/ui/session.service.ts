import type { IRootScopeService } from 'angular';
import { holds, type Role } from '../../../domain/access/roles';
import type { User } from '../../../domain/people/user.schema';
import type { Api } from '../api/api.service';
import type { Data } from '../data/data.service';
import type { SignInPrompt } from '../http/sign-in-prompt.service';
import type { ComponentEntry, Destination } from './component-entry';
import type { Feedback } from './feedback.service';
import { DEFAULT_COMPONENT, type Ui } from './ui.service';
import type { UnsavedWork } from './unsaved-work.service';
import type { WorkspaceName } from './workspace-path';

const ENTRANCES = ['sign-in', 'register'];

/** Who is at the screen, where they may go, and what happens as they come and leave. */
export class Session {
  static $inject = ['data', 'api', 'ui', 'feedback', 'unsavedWork', 'signInPrompt', '$rootScope'];

  /** False until the server has said who is signed in. */
  known = false;

  constructor(
    private readonly data: Data,
    private readonly api: Api,
    private readonly ui: Ui,
    private readonly feedback: Feedback,
    private readonly unsavedWork: UnsavedWork,
    private readonly prompt: SignInPrompt,
    $rootScope: IRootScopeService,
  ) {
    // With nothing to lose the screen is cleared at once, as after signing out in another tab.
    $rootScope.$on('mngr:expired', (event) => {
      if (!unsavedWork.exists && !prompt.open) return;
      event.preventDefault();
      const person = this.profile?.id;
      void prompt.ask().then((renewed) => {
        if (!renewed && this.profile?.id === person) data.useProfile(null);
      });
    });
    void data.ready.then(() => {
      this.known = true;
      $rootScope.$applyAsync();
    });
  }

  get profile(): User | null {
    return this.data.user.profile;
  }

  /** Each role lands on what it does most. */
  get landing(): string {
    if (this.may('manager')) return 'reports/today';
    if (this.may('employee')) return 'till';
    return this.profile?.role === 'supplier' ? 'orders' : DEFAULT_COMPONENT;
  }

  may(role: Role | undefined): boolean {
    return role === undefined || holds(this.profile, role);
  }

  /** The components that this person may open, in the order of the rail. */
  components(): ComponentEntry[] {
    const place = ({ nav = Number.MAX_SAFE_INTEGER, staffNav = nav }: ComponentEntry): number =>
      this.may('employee') ? staffNav : nav;
    return Object.values(this.ui.components)
      .flatMap((entry) => (entry && this.may(entry.role) ? entry : []))
      .sort((a, b) => place(a) - place(b));
  }

  destinations(kind: 'creates' | 'places'): Destination[] {
    return this.components()
      .flatMap((entry) => (entry[kind] ?? []).map((destination) => ({ icon: entry.icon, ...destination })))
      .filter(({ role }) => this.may(role));
  }

  /** After signing in. A form that stood in for a private link needs no closing: the link opens by itself. */
  entered(workspace?: WorkspaceName): void {
    if (this.profile) this.prompt.signedIn(this.profile);
    if (workspace && ENTRANCES.includes(this.ui.workspace[workspace]?.component ?? ''))
      this.ui.close(workspace);
  }

  async signOut(): Promise<void> {
    if (!(await this.unsavedWork.mayDiscard())) return;
    await this.api.logout();
    this.unsavedWork.forget();
    this.feedback.clear();
    this.ui.loadState('', {});
  }
}

import type { IAngularEvent, ILocationService, IRootScopeService, IWindowService } from 'angular';
import type { I18n } from '../i18n/i18n.service';
import type { Feedback } from './feedback.service';
import { pathsIn, WORKSPACES, type WorkspaceName, type WorkspacePaths } from './workspace-path';

interface Guard {
  workspace: WorkspaceName;
  isDirty: () => boolean;
}

/** Asks before a change of URL, or closing the tab, would throw typed input away. */
export class UnsavedWork {
  static $inject = ['$rootScope', '$location', '$window', 'feedback', 'i18n'];

  private readonly guards = new Set<Guard>();
  private shown: WorkspacePaths = {};
  private allowedUrl?: string;

  constructor(
    $rootScope: IRootScopeService,
    private readonly $location: ILocationService,
    $window: IWindowService,
    private readonly feedback: Feedback,
    private readonly i18n: I18n,
  ) {
    const warn = (event: Event): void => {
      if (this.existsIn(WORKSPACES)) event.preventDefault();
    };
    $window.addEventListener('beforeunload', warn);
    $rootScope.$on('$destroy', () => $window.removeEventListener('beforeunload', warn));
    $rootScope.$on('$locationChangeStart', (event) => void this.check(event));
    $rootScope.$on('$locationChangeSuccess', () => {
      this.shown = this.pathsInUrl();
      this.allowedUrl = undefined;
    });
  }

  guard(workspace: WorkspaceName, isDirty: () => boolean): () => void {
    const guard = { workspace, isDirty };
    this.guards.add(guard);
    return () => void this.guards.delete(guard);
  }

  get exists(): boolean {
    return this.existsIn(WORKSPACES);
  }

  /** True when nothing is unsaved, or the person agrees to lose it. */
  async mayDiscard(): Promise<boolean> {
    return !this.existsIn(WORKSPACES) || this.ask();
  }

  /** For when the person has already agreed to lose it all. */
  forget(): void {
    this.guards.clear();
  }

  private existsIn(workspaces: readonly WorkspaceName[]): boolean {
    return [...this.guards].some(({ workspace, isDirty }) => workspaces.includes(workspace) && isDirty());
  }

  private pathsInUrl(): WorkspacePaths {
    return pathsIn({ ...(this.$location.search() as object), main: this.$location.path() });
  }

  private async check(event: IAngularEvent): Promise<void> {
    const url = this.$location.url();
    const next = this.pathsInUrl();
    const changing = WORKSPACES.filter((name) => next[name] !== this.shown[name]);
    if (url === this.allowedUrl || !this.existsIn(changing)) return;
    event.preventDefault();
    if (!(await this.ask())) return;
    this.allowedUrl = url;
    this.$location.url(url);
  }

  private ask(): Promise<boolean> {
    return this.feedback.confirm({
      title: this.i18n.t('shell.unsaved.title'),
      text: this.i18n.t('shell.unsaved.text'),
      action: this.i18n.t('shell.unsaved.action'),
      decline: this.i18n.t('shell.unsaved.stay'),
    });
  }
}

import type { IComponentOptions, IScope, IWindowService } from 'angular';
import type { BrowserConfig } from '../../../../domain/shops/business';
import type { I18n } from '../../../services/i18n/i18n.service';
import type { Session } from '../../../services/ui/session.service';
import type { Ui } from '../../../services/ui/ui.service';
import { joinPath } from '../../../services/ui/workspace-path';
import template from './breadcrumb.html?raw';

interface Crumb {
  label: string;
  path: string;
}

class Breadcrumb {
  static $inject = ['ui', 'session', 'i18n', 'config', '$scope', '$window'];

  readonly business: string;
  crumbs: Crumb[] = [];

  constructor(
    readonly ui: Ui,
    private readonly session: Session,
    private readonly i18n: I18n,
    readonly config: BrowserConfig,
    $scope: IScope,
    $window: IWindowService,
  ) {
    this.business = config.business?.name ?? 'MNGR';
    const follow = (): void => {
      this.crumbs = this.trail();
      $window.document.title = [...this.crumbs.map(({ label }) => label).reverse(), this.business].join(
        ' · ',
      );
    };
    $scope.$watchGroup(
      [() => ui.workspace.main, () => ui.workspace.main?.title, () => session.profile?.role],
      follow,
    );
    $scope.$on('mngr:locale', follow);
  }

  /** A parameter is named by the catalogue or by `ui.setTitle`, and never shown as the id that it is. */
  private trail(): Crumb[] {
    const { main } = this.ui.workspace;
    if (!main) return [];
    const { component, title } = main;
    const first = { label: this.i18n.t(`${component}.title`), path: component };
    const { unlisted, navRole, under } = this.ui.entry(component) ?? {};
    if (unlisted) return [{ ...first, path: main.path }];
    // A customer's own account is not one of a list of people.
    if (!this.session.may(navRole)) return [{ label: title ?? first.label, path: main.path }];
    const values = Object.values(main.params);
    const last = values.findLastIndex(Boolean);
    const rest = values.slice(0, last + 1).flatMap((value, index) => {
      const path = joinPath([component, ...values.slice(0, index + 1)]);
      const label = (index === last && title) || this.labelOf(component, path, value);
      if (label) return { label, path };
      return index === last ? { label: this.i18n.t('shell.details'), path } : [];
    });
    // Nothing stands above the page that a person lands on.
    if (main.path === this.session.landing && rest.length > 0) return rest;
    return [...(under ? [{ label: this.i18n.t(`${under}.title`), path: under }] : []), first, ...rest];
  }

  private labelOf(component: string, path: string, value?: string): string | undefined {
    const { places = [], creates = [] } = this.ui.entry(component) ?? {};
    const key =
      [...places, ...creates].find((place) => place.path === path)?.label ?? `${component}.${value}`;
    return this.i18n.has(key) ? this.i18n.t(key) : undefined;
  }
}

export const breadcrumb: IComponentOptions = { controller: Breadcrumb, template };

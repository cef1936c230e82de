import type { IComponentOptions, IScope } from 'angular';
import { type Role, STAFF_ROLES } from '../../../../domain/access/roles';
import type { Filter } from '../../../../domain/records/list-query';
import type { RecordType } from '../../../../domain/records/record';
import type { Followed } from '../../../services/data/type-data';
import type { Models } from '../../../services/models/models';
import type { ModelContext, RecordModel, Row } from '../../../services/models/record-model';
import type { Session } from '../../../services/ui/session.service';
import type { WorkspaceName } from '../../../services/ui/workspace-path';
import template from './users.html?raw';

interface Tab {
  name: string;
  type: RecordType;
  role: Role;
  /** The least role that may add one; absent where nobody can. */
  addedBy?: Role;
  where?: Filter[];
}

const withRole = (...value: string[]): Filter[] => [{ field: 'role', op: 'in', value }];

const CUSTOMERS: Tab = {
  name: 'customers',
  type: 'users',
  role: 'employee',
  addedBy: 'employee',
  where: withRole('customer', 'supplier'),
};
const TABS: Tab[] = [
  CUSTOMERS,
  { name: 'staff', type: 'users', role: 'employee', addedBy: 'manager', where: withRole(...STAFF_ROLES) },
  { name: 'suppliers', type: 'suppliers', role: 'employee', addedBy: 'manager' },
  { name: 'roles', type: 'roles', role: 'manager' },
  { name: 'apiKeys', type: 'apiKeys', role: 'admin', addedBy: 'admin' },
];

/** `users/me`, `users/:id`, and `users/<tab>` with `/new` or `/:id`. Anyone but staff sees their own account. */
class UsersController {
  static $inject = ['models', 'session', 'modelContext', '$scope'];

  id?: string;
  child?: string;
  workspace: WorkspaceName = 'main';
  tabs: Tab[] = [];
  tab = CUSTOMERS;
  screen: 'own' | 'list' | 'new' | 'item' = 'list';
  followed?: Followed<Row>;
  /** A new API key, which is shown once. */
  issued?: string;

  constructor(
    private readonly models: Models,
    readonly session: Session,
    private readonly context: ModelContext,
    private readonly $scope: IScope,
  ) {}

  get model(): RecordModel | undefined {
    return this.models[this.tab.type];
  }

  get mayAdd(): boolean {
    return this.tab.addedBy !== undefined && this.session.may(this.tab.addedBy);
  }

  $onInit(): void {
    this.tabs = TABS.filter(({ role }) => this.session.may(role));
    const named = this.tabs.find(({ name }) => name === this.id);
    const id = named ? this.child : this.id;
    this.tab = named ?? CUSTOMERS;
    if (this.id === 'me' || !this.session.may('employee')) this.screen = 'own';
    else if (id === 'new' && this.mayAdd) this.screen = 'new';
    else if (id)
      [this.screen, this.followed] = ['item', this.context.data.of(this.tab.type).follow(id, this.$scope)];
    if (this.screen === 'own') this.context.ui.setTitle(this.workspace, this.context.i18n.t('users.me'));
  }

  added({ id, key }: Row & { key?: string }): void {
    if (key) this.issued = key;
    else
      this.context.ui.setWorkspace(
        this.workspace,
        'users',
        this.tab.type === 'users' ? [id] : [this.tab.name, id],
      );
  }

  showList(): void {
    this.context.ui.setWorkspace(this.workspace, 'users', [this.tab.name]);
  }
}

export const users: IComponentOptions = {
  template,
  controller: UsersController,
  bindings: { id: '<', child: '<', workspace: '<' },
};

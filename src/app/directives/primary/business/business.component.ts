import type { IComponentOptions, IScope } from 'angular';
import { holds } from '../../../../domain/access/roles';
import { mayCreate } from '../../../../domain/access/writing';
import type { Followed } from '../../../services/data/type-data';
import type { Models } from '../../../services/models/models';
import type { ModelContext, RecordModel, Row } from '../../../services/models/record-model';
import type { WorkspaceName } from '../../../services/ui/workspace-path';
import template from './business.html?raw';

const TYPES = ['shops', 'taxes', 'promotions', 'giftCards'] as const;

/** `business/<type>`, with `/new` or `/:id`. */
class BusinessController {
  static $inject = ['models', 'modelContext', '$scope'];

  type?: string;
  id?: string;
  workspace: WorkspaceName = 'main';
  readonly lists: RecordModel[];
  model?: RecordModel;
  mayAdd = false;
  isOwner = false;
  followed?: Followed<Row>;

  constructor(
    models: Models,
    private readonly context: ModelContext,
    private readonly $scope: IScope,
  ) {
    this.lists = TYPES.flatMap((type) => models[type] ?? []);
  }

  $onInit(): void {
    const { data } = this.context;
    this.isOwner = holds(data.user.profile, 'admin');
    if (this.type === 'front' && this.isOwner && !this.id) return;
    this.model = this.lists.find(({ type }) => type === this.type) ?? this.lists[0];
    if (!this.model) return;
    this.mayAdd = mayCreate(data.user.profile, this.model.type);
    if (this.id && !(this.id === 'new' && this.mayAdd))
      this.followed = data.of(this.model.type).follow(this.id, this.$scope);
  }

  added({ name }: { name: string }): void {
    this.context.ui.alert(this.context.i18n.t('views.added', { name }));
    this.showList();
  }

  showList(): void {
    this.context.ui.setWorkspace(this.workspace, 'business', [this.model?.type]);
  }
}

export const business: IComponentOptions = {
  template,
  controller: BusinessController,
  bindings: { type: '<', id: '<', workspace: '<' },
};

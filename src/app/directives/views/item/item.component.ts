import type { IComponentOptions } from 'angular';
import { mayCreate, mayWriteAll } from '../../../../domain/access/writing';
import type { FieldModel, Tone } from '../../../services/models/field-model';
import { permitted } from '../../../services/models/permitted';
import type { Action, ItemModel, ModelContext, Row, Section } from '../../../services/models/record-model';
import { fillPath, type WorkspaceName } from '../../../services/ui/workspace-path';
import type { ItemPanel } from './item-panels';
import template from './item.html?raw';

interface Offered {
  label: string;
  icon?: string;
  run(): unknown;
}

class ItemController {
  static $inject = ['modelContext', 'itemPanels'];

  model!: ItemModel;
  record?: Row;
  workspace?: WorkspaceName;

  title = '';
  chips: { label: string; tone: Tone }[] = [];
  actions: Offered[] = [];
  sections: Section<Row>[] = [];
  details: FieldModel<Row>[] = [];
  panels: ItemPanel[] = [];

  constructor(
    private readonly context: ModelContext,
    private readonly allPanels: ItemPanel[],
  ) {}

  $onInit(): void {
    const { data } = this.context;
    const { sections, details, type } = this.model;
    this.sections = sections
      .map((section) => ({ ...section, fields: permitted(data, section.fields) }))
      .filter(({ fields }) => fields.length > 0);
    this.details = permitted(data, details).map((field) => ({ ...field, readOnly: true }));
    this.panels = permitted(data, this.allPanels).filter(({ types }) => types?.includes(type) ?? true);
    this.$onChanges();
  }

  $onChanges(): void {
    const { record, model, context } = this;
    if (!record) return;
    this.title = model.title(record, context);
    this.chips = model.chips?.(record, context) ?? [];
    this.actions = [
      ...this.offered(model.actions, record),
      ...this.panels.flatMap(({ actions }) => this.offered(actions, { type: model.type, record })),
      ...this.standardActions(record),
    ];
    if (this.workspace) context.ui.setTitle(this.workspace, this.title);
  }

  private offered<Subject>(actions: Action<Subject>[] | undefined, subject: Subject): Offered[] {
    return permitted(this.context.data, actions)
      .filter((action) => action.when?.(subject, this.context) ?? true)
      .map((action) => ({ ...action, run: () => action.run(subject, this.context) }));
  }

  private standardActions(record: Row): Offered[] {
    const { type, paths = {} } = this.model;
    const { profile } = this.context.data.user;
    const open = (label: string, icon: string, path?: string): Offered[] =>
      path && mayCreate(profile, type)
        ? [{ label, icon, run: () => this.context.ui.loadPath(fillPath(path, record), this.workspace) }]
        : [];
    const remove = { label: 'views.item.delete', icon: 'trash', run: () => this.remove(record) };
    return [
      ...open('views.item.new', 'plus', paths.new),
      ...open('views.item.clone', 'clone', paths.clone),
      ...(paths.list && mayWriteAll(profile, type) ? [remove] : []),
    ];
  }

  private async remove({ id }: Row): Promise<void> {
    const { api, ui, i18n } = this.context;
    const { title: name, workspace = 'main' } = this;
    const question = {
      title: i18n.t('views.item.deleteTitle', { name }),
      text: i18n.t('views.item.deleteText'),
      action: i18n.t('views.item.delete'),
    };
    if (!(await ui.confirm(question))) return;
    await api.remove(this.model.type, id);
    ui.alert(i18n.t('views.item.deleted', { name }));
    ui.loadPath(workspace === 'main' ? (this.model.paths?.list ?? '') : '', workspace);
  }
}

export const mngrItem: IComponentOptions = {
  template,
  controller: ItemController,
  transclude: { actions: '?itemActions' },
  bindings: { model: '<', record: '<', status: '<?', workspace: '<?' },
};

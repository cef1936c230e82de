import type { IComponentOptions, IDirective } from 'angular';
import { mayChange, maySet } from '../../../../domain/access/writing';
import type { RecordType, Stored } from '../../../../domain/records/record';
import { recordSchemas } from '../../../../domain/records/schemas';
import { type FieldModel, isBlank, valueOf } from '../../../services/models/field-model';
import type { FormModel, ModelContext } from '../../../services/models/record-model';
import template from './item-field.html?raw';

/** One line of an item. Editing it opens a form of that one field. */
class ItemFieldController {
  static $inject = ['modelContext'];

  type!: RecordType;
  field!: FieldModel;
  record?: Stored;
  form?: FormModel;
  value: unknown;
  shown = false;
  editable = false;
  editing = false;
  edited = false;

  constructor(private readonly context: ModelContext) {}

  get editLabel(): string {
    const { i18n } = this.context;
    return i18n.t('views.item.edit', { name: i18n.t(this.field.label) });
  }

  $onChanges(): void {
    const { type, field, record } = this;
    if (!record) return;
    const { profile } = this.context.data.user;
    const stored = !field.readOnly && !field.value && Boolean(recordSchemas[type]?.shape[field.name]);
    this.form ??= { type, sections: [{ fields: [field] }] };
    this.value = valueOf(field, record);
    this.editable = stored && mayChange(profile, type, record) && maySet(profile, type, field.name);
    const saysSomething = !isBlank(this.value) || field.kind === 'boolean' || Boolean(field.blank);
    this.shown = (field.when?.(record) ?? true) && (this.editable || saysSomething);
  }

  stop(): void {
    this.editing = false;
    this.edited = true;
  }

  press(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    this.stop();
  }
}

export const mngrItemField: IComponentOptions = {
  template,
  controller: ItemFieldController,
  bindings: { type: '<', field: '<', record: '<', workspace: '<?' },
};

/** Gives the focus back to the button that an editor replaced. */
export const mngrRefocus = (): IDirective => ({
  restrict: 'A',
  link(scope, element, attributes) {
    if (scope.$eval(String(attributes.mngrRefocus))) scope.$evalAsync(() => element[0]?.focus());
  },
});

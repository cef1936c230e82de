import type { IComponentOptions } from 'angular';
import { permitted } from '../../../services/models/permitted';
import type { Action, ModelContext, Row } from '../../../services/models/record-model';
import { LiveRows } from './live-rows';
import template from './table-selection.html?raw';
import type { TableController } from './table.controller';

class TableSelectionController {
  static $inject = ['modelContext'];

  table!: TableController;

  constructor(private readonly context: ModelContext) {}

  get actions(): Action<Row[]>[] {
    const { model, selection } = this.table;
    return permitted(this.context.data, model.bulk).filter(
      (action) => action.when?.(selection.records, this.context) ?? true,
    );
  }

  get mayTakeAll(): boolean {
    return this.table.source instanceof LiveRows && this.table.selection.size < this.table.total;
  }

  async takeAll(): Promise<void> {
    const { source, fullQuery, selection } = this.table;
    selection.add((await source.all(fullQuery)).items);
  }

  /** The selection stays when the action fails or is called off, so that it can be tried again. */
  async run(action: Action<Row[]>): Promise<void> {
    if ((await action.run(this.table.selection.records, this.context)) === false) return;
    this.table.selection.clear();
    this.table.load();
  }
}

export const mngrTableSelection: IComponentOptions = {
  template,
  controller: TableSelectionController,
  require: { table: '^^mngrTable' },
};

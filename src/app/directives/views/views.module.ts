import './form/form.scss';
import './item/item.scss';
import './table/table.scss';
import './table/table-cards.scss';
import angular from 'angular';

import { FieldText } from '../../services/models/field-text';
import { modelContext, models } from '../../services/models/models';
import { RecordNames } from '../../services/models/record-names';
import { mngrButton } from './button/button.component';
import { mngrContent } from './content/content.component';
import { mngrFormDialog } from './form/form-dialog.component';
import { mngrFormFocus } from './form/form-focus.directive';
import { mngrForm } from './form/form.component';
import { mngrDateInput } from './input/date-input.directive';
import { mngrImageInput } from './input/image-input.component';
import { mngrInput } from './input/input.component';
import { mngrNumberInput } from './input/number-input.component';
import { mngrReferenceInput } from './input/reference-input.component';
import { mngrRowsInput } from './input/rows-input.component';
import { mngrTagsInput } from './input/tags-input.component';
import { mngrItemField, mngrRefocus } from './item/item-field.component';
import { itemPanels, mngrItemPanel } from './item/item-panels';
import { mngrItem } from './item/item.component';
import { tableState } from './table-state/table-state.component';
import { mngrRowKeys } from './table/row-keys.directive';
import { TableExport } from './table/table-export';
import { mngrTableFilter } from './table/table-filter.component';
import { TableMemory } from './table/table-memory';
import { mngrTableSelection } from './table/table-selection.component';
import { mngrTableTools } from './table/table-tools.component';
import { mngrTable } from './table/table.component';

export default angular
  .module('mngr.views', [])
  .value({ models, itemPanels })
  .factory('modelContext', modelContext)
  .service({
    fieldText: FieldText,
    recordNames: RecordNames,
    tableExport: TableExport,
    tableMemory: TableMemory,
  })
  .component({ mngrButton, mngrContent, mngrForm, mngrFormDialog, mngrItem, mngrItemField })
  .component({ mngrInput, mngrImageInput, mngrNumberInput, mngrReferenceInput, mngrRowsInput, mngrTagsInput })
  .component({ mngrTable, mngrTableFilter, mngrTableSelection, mngrTableTools, tableState })
  .directive('mngrDateInput', mngrDateInput)
  .directive({ mngrFormFocus, mngrItemPanel, mngrRefocus, mngrRowKeys }).name;

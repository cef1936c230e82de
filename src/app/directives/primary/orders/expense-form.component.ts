import type { IComponentOptions } from 'angular';
import { expenseInputOf } from '../../../../domain/expenses/expense';
import { orderErrors } from '../../../../domain/orders/errors';
import type { Order } from '../../../../domain/orders/order';
import { path, QUIET } from '../../../services/api/server';
import type { Fields } from '../../../services/data/record-changes';
import type { Models } from '../../../services/models/models';
import type { FormModel, ModelContext } from '../../../services/models/record-model';
import type { WorkspaceName } from '../../../services/ui/workspace-path';
import template from './expense-form.html?raw';

const USUAL = ['supplies', 'repairs', 'utilities', 'rent', 'travel'];
const SUGGESTED = 8;

/** A new expense; or, from `order`, an edit or a clone. */
class ExpenseFormController {
  static $inject = ['models', 'modelContext'];

  order?: Order;
  editing = false;
  workspace: WorkspaceName = 'main';
  form?: FormModel;
  initial?: Fields;
  values: Fields = {};
  categories: string[] = [];
  private revision?: number;

  constructor(
    private readonly models: Models,
    private readonly context: ModelContext,
  ) {}

  async $onInit(): Promise<void> {
    const { order, editing, context } = this;
    const form = this.models.orders?.form;
    // An order stays in its shop.
    const sections = form?.sections.map(({ fields }) => ({
      fields: fields.filter(({ name }) => !editing || name !== 'shopId'),
    }));
    this.form = form && sections && { ...form, sections };
    this.revision = order?.revision;
    this.initial = order && {
      ...expenseInputOf(order),
      shopId: order.shopId,
      note: order.note,
      dueOn: editing ? order.dueOn : undefined,
    };
    const { items } = await context.api
      .get<{ items: string[] }>('expenses/categories')
      .catch(() => ({ items: [] }));
    const usual = USUAL.map((name) => context.i18n.t(`expense.category.${name}`));
    this.categories = [...new Set([...items, ...usual])].slice(0, SUGGESTED);
  }

  send(body: Fields): Promise<Order> {
    const { order, revision, context } = this;
    if (!this.editing || !order) return context.api.send('POST', 'orders', body, QUIET);
    const edit = { ...body, id: order.id, draft: false, expected: { revision } };
    // Once told of someone else's edit, saving again replaces it.
    this.revision = order.revision;
    if (revision !== order.revision)
      return Promise.reject(orderErrors.order_changed({ number: order.number }));
    return context.api.send('PUT', path`orders/${order.id}`, edit, QUIET);
  }

  saved({ id, status }: Order): void {
    const { ui, i18n } = this.context;
    ui.alert(i18n.t(status === 'pending' ? 'expense.waits' : 'expense.approved'));
    ui.setWorkspace(this.workspace, 'orders', { id });
  }

  leave(): void {
    this.context.ui.setWorkspace(this.workspace, 'orders', { id: this.order?.id });
  }
}

export const expenseForm: IComponentOptions = {
  template,
  controller: ExpenseFormController,
  bindings: { order: '<?', editing: '<?', workspace: '<' },
};

import { Bench, stored, until } from '../data/bench';
import angular from 'angular';
import { ApiError } from '../../../src/app/services/http/api-error';
import english from '../../../src/app/services/i18n/english';
import { models } from '../../../src/app/services/models/models';
import type { FormModel } from '../../../src/app/services/models/record-model';
import { expenseSchema } from '../../../src/domain/expenses/expense';

const EXPENSE: FormModel = {
  schema: expenseSchema,
  initial: () => ({ type: 'expense', shopId: 's', lines: [{ quantity: 1 }] }),
  submit: (body, { api }) => api.send('POST', 'orders', body),
  sections: [
    {
      fields: [
        {
          name: 'lines',
          label: 'Lines',
          kind: 'rows',
          fields: [
            { name: 'name', label: 'What' },
            { name: 'price', label: 'Price', kind: 'money' },
          ],
        },
      ],
    },
  ],
};
const TAX = stored('t', { name: 'VAT', percent: 20, standard: true, compound: false });

let bench: Bench;

describe('mngrForm', () => {
  async function show(model?: FormModel, record?: object) {
    const scope = bench.show('<mngr-form model="model" record="record" on-saved="saved()"></mngr-form>', {
      model,
      record,
      saved: jasmine.createSpy(),
    });
    await until(() => bench.find('form'));
    return scope;
  }

  beforeEach(() => (bench = new Bench()).become('manager'));
  afterEach(() => bench.close());

  it("checks with the server's schema, and puts each error beside its field", async () => {
    await show(EXPENSE);
    bench.type('[name="lines.0.price"]', '-1');
    bench.press('Save');
    expect(bench.texts('.input-row mngr-input .field-error')).toEqual([
      'This is required.',
      'This must be at least £0.00.',
    ]);
    expect(bench.sent).toEqual([]);
  });

  it('keeps the typing and the id after a failure, so that a retry cannot book twice', async () => {
    const { saved } = await show(EXPENSE);
    bench.type('[name="lines.0.name"]', 'Stamps');
    bench.type('[name="lines.0.price"]', '4.20');
    bench.answer = () => new ApiError(500, 'server_error', '');
    bench.press('Save');
    await until(() => bench.find('.alert-danger'));
    const isDirty = bench.ui.guard.calls.argsFor(0)[1];
    expect(isDirty()).toBeTrue();
    bench.answer = () => ({});
    bench.press('Save');
    await until(() => saved.calls.any());
    expect(bench.sent[1]).toEqual(bench.sent[0]!);
    expect(bench.sent[0]?.body?.lines).toEqual([{ name: 'Stamps', quantity: 1, price: 420 }]);
    expect(isDirty()).toBeFalse();
  });

  it('sends only what this person changed, while the changes of others flow in', async () => {
    const scope = await show(models.taxes?.form, TAX);
    bench.type('[name=percent]', '21');
    scope.record = { ...TAX, name: 'Sales tax', percent: 25 };
    bench.$rootScope.$apply();
    expect([bench.find('[name=name]').value, bench.find('[name=percent]').value]).toEqual([
      'Sales tax',
      '21',
    ]);
    bench.press('Save');
    await until(() => scope.saved.calls.any());
    expect(bench.sent[0]?.body).toEqual({ percent: 21, expected: { percent: 20 } });
  });

  it("leaves a shop's limits out for a manager", async () => {
    await show(models.shops?.form);
    expect([bench.find('[name=cashStep]').value, bench.find('[name=approvalLimit]')]).toEqual(['0.01', null]);
  });
});

describe('mngrItem', () => {
  const notes = angular.module('test.notes', []).component('testNotes', {
    bindings: { type: '<', record: '<' },
    template: '{{$ctrl.type}} {{$ctrl.record.name}}',
  });
  const message = jasmine.createSpy();
  const panel = {
    element: 'test-notes',
    actions: [{ label: 'Message', run: message }],
    load: async () => ({ default: notes.name }),
  };
  const show = (record?: object, status?: string) =>
    bench.show('<mngr-item model="model" record="record" status="status"></mngr-item>', {
      model: models.taxes?.item,
      record,
      status,
    });

  beforeEach(() => (bench = new Bench({ itemPanels: [panel] })));
  afterEach(() => bench.close());

  it('shows attached panels, and offers no editing to someone who may only read', async () => {
    bench.become('employee');
    show(TAX);
    await until(() => bench.texts('test-notes')[0] === 'taxes VAT');
    expect(bench.texts('button')).toEqual(['Message']);
    bench.press('Message');
    expect(message.calls.mostRecent().args[0]).toEqual({ type: 'taxes', record: TAX });
  });

  it('tells of a clash on the same field, and replaces it only on a second save', async () => {
    bench.become('manager');
    show(TAX);
    bench.find('[data-field=percent] .item-edit').click();
    bench.type('[name=percent]', '21');
    bench.answer = ({ method }) =>
      method === 'GET' ? { ...TAX, percent: 25 } : new ApiError(409, 'field_conflict', '');
    bench.press('Save');
    await until(() => bench.find('.field-error') && !bench.find('[aria-busy=true]'));
    expect(bench.texts('.field-error')[0]).toContain('25%');
    bench.answer = () => ({});
    bench.press('Save');
    await until(() => !bench.find('form'));
    expect(bench.sent.at(-1)?.body).toEqual({ percent: 21, expected: { percent: 25 } });
  });

  it('asks before it deletes', async () => {
    bench.become('manager');
    show(TAX);
    bench.ui.confirm.and.resolveTo(false);
    bench.press('Delete');
    await until(() => !bench.find('[aria-busy=true]'));
    expect(bench.sent).toEqual([]);
    bench.ui.confirm.and.resolveTo(true);
    bench.press('Delete');
    await until(() => bench.ui.loadPath.calls.any());
    expect(bench.sent).toEqual([{ method: 'DELETE', url: '/api/taxes/t', body: undefined }]);
  });

  it('says when there is no such record', () => {
    show(undefined, 'missing');
    expect(bench.texts('h1')).toEqual(['Not found']);
  });
});

describe('models', () => {
  it('take every label from the catalogue', () => {
    const labels: unknown[] = [];
    JSON.stringify(models, (key, value) => {
      if (['label', 'title', 'help', 'blank', 'addLabel', 'text'].includes(key) && typeof value === 'string')
        labels.push(value);
      return key === 'schema' ? undefined : value;
    });
    expect(labels).toContain('product.name');
    expect(labels.filter((label) => !Object.hasOwn(english, String(label)))).toEqual([]);
  });
});

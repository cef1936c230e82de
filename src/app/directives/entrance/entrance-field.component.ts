import type { IComponentOptions, IScope } from 'angular';
import type { FieldProblem } from '../../../domain/refusal';
import type { Attempt } from './attempt';
import template from './entrance-field.html?raw';

class EntranceField {
  static $inject = ['$scope'];

  field!: string;
  kind?: 'email' | 'password';
  label?: string;
  autofill?: string;
  attempt!: Attempt;
  /** Takes the focus when the form appears. */
  first?: boolean;
  revealed = false;
  readonly id: string;

  constructor($scope: IScope) {
    this.id = `entrance-${$scope.$id}`;
  }

  $onInit(): void {
    if (this.kind !== 'email') return;
    this.label ??= 'sign-in.email';
    this.autofill ??= 'username';
  }

  get type(): string {
    return this.revealed ? 'text' : (this.kind ?? 'text');
  }

  get problem(): FieldProblem | undefined {
    return this.attempt.problems[this.field];
  }

  get reasonToFocus(): unknown {
    const { firstProblem, tried } = this.attempt;
    if (!tried) return this.first;
    return firstProblem?.path === this.field && firstProblem;
  }

  edited(): void {
    this.attempt.problems[this.field] = undefined;
  }
}

export const entranceField: IComponentOptions = {
  bindings: {
    field: '@',
    label: '@',
    hint: '@',
    kind: '@',
    autofill: '@',
    keyboard: '@',
    choices: '<',
    first: '<',
    attempt: '<',
    value: '=',
  },
  controller: EntranceField,
  template,
};

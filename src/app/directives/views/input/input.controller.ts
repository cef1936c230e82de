import type { IScope } from 'angular';
import type { Data } from '../../../services/data/data.service';
import { type FieldModel, isNumeric } from '../../../services/models/field-model';

/** Messages by the path of their field: `lines.0.price`. */
export type Problems = Record<string, string | undefined>;

/** The value of an entry that cannot be read. No schema accepts it, so it is never saved. */
export const UNREADABLE = NaN;

const MOST_SUGGESTIONS = 500;

/** Holds the value and the message. The control for each kind reaches it by `require`. */
export class InputController {
  static $inject = ['$scope', 'data'];

  field!: FieldModel;
  value: unknown;
  path?: string;
  problems?: Problems;
  onChange?: (locals: { value: unknown }) => void;
  /** What the control itself has to say, which goes before the form's message. */
  ownProblem = '';
  suggestions: string[] = [];
  readonly id: string;

  constructor(
    $scope: IScope,
    private readonly data: Data,
  ) {
    this.id = `input-${$scope.$id}`;
  }

  get place(): string {
    return this.path ?? this.field.name;
  }

  get control(): string {
    const { kind = 'text' } = this.field;
    if (kind === 'text' || kind === 'email') return 'line';
    if (kind === 'moment') return 'date';
    return isNumeric(this.field) ? 'number' : kind;
  }

  get message(): string {
    return this.ownProblem || (this.problems?.[this.place] ?? '');
  }

  get listId(): string | undefined {
    return this.field.suggest && `${this.id}-suggestions`;
  }

  suggest(): void {
    this.suggestions = [...new Set(this.field.suggest?.(this.data))].sort().slice(0, MOST_SUGGESTIONS);
  }

  set(value: unknown): void {
    const none = this.field.nullable ? null : undefined;
    this.value = value === '' ? none : (value ?? none);
    this.onChange?.({ value: this.value });
  }
}

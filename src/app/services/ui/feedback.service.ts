import type { IIntervalService, IPromise, ITimeoutService } from 'angular';

export type AlertKind = 'success' | 'info' | 'warning' | 'error';

export interface Alert {
  text: string;
  kind: AlertKind;
  undo?: () => unknown;
  timer?: IPromise<unknown>;
}

/** Words to show, already translated. */
export interface Question {
  title: string;
  text?: string;
  action: string;
  /** The words for declining, where "Go back" would mislead. */
  decline?: string;
  /** Nothing is destroyed, so the button is not red. */
  harmless?: boolean;
}

const BRIEF_MS = 4000;
const LONG_MS = 10_000;
const MOST_ALERTS = 3;

/** The alerts and the question on screen. Screens reach them through `ui`. */
export class Feedback {
  static $inject = ['$interval', '$timeout'];

  readonly alerts: Alert[] = [];
  question: Question | null = null;
  private settle?: (agreed: boolean) => void;

  constructor(
    private readonly $interval: IIntervalService,
    private readonly $timeout: ITimeoutService,
  ) {}

  alert(text: string, kind: AlertKind, undo?: () => unknown): void {
    const replaced = this.alerts.find((shown) => shown.text === text) ?? this.alerts.at(-MOST_ALERTS);
    if (replaced) this.dismiss(replaced);
    const alert: Alert = { text, kind, undo };
    this.alerts.push(alert);
    this.release(alert);
    this.redraw();
  }

  /** Keeps an alert on screen while it is pointed at. */
  hold(alert: Alert): void {
    if (alert.timer) this.$interval.cancel(alert.timer);
  }

  release(alert: Alert): void {
    this.hold(alert);
    const stayMs = alert.undo || alert.kind === 'error' || alert.kind === 'warning' ? LONG_MS : BRIEF_MS;
    // Unlike `$timeout`, an interval does not count as work in progress.
    alert.timer = this.$interval(() => this.dismiss(alert), stayMs, 1);
  }

  dismiss(alert: Alert): void {
    this.hold(alert);
    if (this.alerts.includes(alert)) this.alerts.splice(this.alerts.indexOf(alert), 1);
  }

  undo(alert: Alert): void {
    this.dismiss(alert);
    alert.undo?.();
  }

  confirm(question: Question): Promise<boolean> {
    this.answer(false);
    this.question = question;
    return new Promise((resolve) => (this.settle = resolve));
  }

  answer(agreed: boolean): void {
    this.settle?.(agreed);
    this.settle = undefined;
    this.question = null;
    this.redraw();
  }

  /** Alerts and questions can name private records, so they go when their reader does. */
  clear(): void {
    for (const alert of [...this.alerts]) this.dismiss(alert);
    this.answer(false);
  }

  /** Callers resume from native promises, so the digest has to come after them. */
  private redraw(): void {
    void this.$timeout();
  }
}

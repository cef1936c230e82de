import type { IComponentOptions } from 'angular';
import type { ComponentEntry } from '../../../services/ui/component-entry';
import type { Session } from '../../../services/ui/session.service';
import type { Ui } from '../../../services/ui/ui.service';
import template from './rail.html?raw';

/** How many items fit in a phone's bottom bar, down the side of a small laptop, and down a tall screen. */
const ROOM = { bar: 5, side: 9, tall: 13 };

class Rail {
  static $inject = ['session', 'ui'];

  /** Worked out once for each role, since every digest asks many times. */
  private shown?: { role?: string; entries: ComponentEntry[] };

  constructor(
    private readonly session: Session,
    private readonly ui: Ui,
  ) {}

  entries(): ComponentEntry[] {
    const { session } = this;
    const role = session.profile?.role;
    if (!this.shown || this.shown.role !== role) {
      const entries = session
        .components()
        .filter(({ nav, navRole }) => nav !== undefined && session.may(navRole));
      this.shown = { role, entries };
    }
    return this.shown.entries;
  }

  /** The classes that say where the entry at `index` moves into More. The last place is More's own. */
  overflow(index: number): string {
    const count = this.entries().length;
    return Object.entries(ROOM)
      .flatMap(([place, room]) => (count > room && index >= room - 1 ? `beyond-${place}` : []))
      .join(' ');
  }

  isCurrent({ name }: ComponentEntry): boolean {
    const shown = this.ui.workspace.main?.component ?? '';
    return name === (this.ui.entry(shown)?.under ?? shown);
  }
}

export const mngrRail: IComponentOptions = { controller: Rail, template };

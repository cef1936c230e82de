import { shiftTallies } from '../../domain/reports/tally';
import type { Watcher } from '../books/tx';
import { TallySums } from './tally-sums';

export default {
  type: 'shifts',
  changed: (tx, changes) =>
    changes
      .reduce(
        (sums, { before, after }) => sums.add(shiftTallies(after)).add(shiftTallies(before), -1),
        new TallySums(),
      )
      .store(tx),
} satisfies Watcher<'shifts'>;

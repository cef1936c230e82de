import { recordErrors } from '../../domain/records/errors';
import type { RecordKind } from '../books/tx';

export default {
  type: 'settings',
  personal: true,
  audited: () => ({}),
  prepare(tx, settings) {
    if (settings.id !== tx.actor.id) throw recordErrors.forbidden();
    return Promise.resolve({ ...settings, users: [settings.id] });
  },
} satisfies RecordKind<'settings'>;

import { HOUR_MS } from '../../domain/calendar/business-day';
import type { Backups } from '../../domain/backups/backup';
import { type Feature, route, type Services } from '../http/route';
import { BackupFolder } from './backup-folder';
import { pruneChanges } from './prune-changes';
import { backUpIfDue, takeBackup } from './take-backup';

function backupsOf({ books, settings }: Services): Backups {
  if (books.dialect.name === 'postgres') return { database: 'postgres' };
  const folder = new BackupFolder(settings);
  return { database: 'sqlite', folder: folder.path, items: folder.list() };
}

export default {
  routes: [
    route({
      method: 'GET',
      path: '/api/backups',
      summary: 'The verified backups, newest first',
      role: 'admin',
      handle: (call) => Promise.resolve(backupsOf(call)),
    }),
    route({
      method: 'POST',
      path: '/api/backups',
      summary: 'Takes and verifies a backup, and lists them all',
      role: 'admin',
      async handle(call) {
        await takeBackup(call, 'manual');
        return backupsOf(call);
      },
    }),
  ],
  jobs: [
    { name: 'backup', everyMs: HOUR_MS, run: backUpIfDue },
    { name: 'prune changes', everyMs: HOUR_MS, run: ({ books }) => pruneChanges(books) },
  ],
} satisfies Feature;

import type { BackupKind } from '../../domain/backups/backup';
import { backupErrors } from '../../domain/backups/errors';
import { recordErrors } from '../../domain/records/errors';
import { fieldOf } from '../../domain/records/record';
import { DAY_MS, HOUR_MS } from '../../domain/calendar/business-day';
import { SYSTEM } from '../books/tx';
import { describeFailure } from '../cli/failure';
import type { Services } from '../http/route';
import { clearNotice, raiseNotice } from '../notices/raise';
import { BackupFolder } from './backup-folder';

const cause = 'backup-failed';

export async function takeBackup({ books, settings }: Services, kind: BackupKind): Promise<void> {
  if (books.dialect.name !== 'sqlite') throw backupErrors.use_pg_dump();
  await new BackupFolder(settings).take(kind, books.now).catch((error: unknown) => {
    const isFull = ['ENOSPC', 'SQLITE_FULL'].includes(String(fieldOf(Object(error), 'code')));
    throw isFull ? recordErrors.disk_full() : backupErrors.backup_failed({ reason: describeFailure(error) });
  });
  await books.write(SYSTEM, 'backups.take', (tx) => clearNotice(tx, cause));
}

/** Asked every hour, so that a computer that is off at night still gets one, and a failure is tried again. */
export async function backUpIfDue(services: Services): Promise<void> {
  const { books, settings } = services;
  if (books.dialect.name !== 'sqlite' || !(await books.meta('business'))) return;
  try {
    const today = new BackupFolder(settings)
      .list()
      .some(
        ({ kind, at }) => kind === 'daily' && Math.abs(books.clock() - Date.parse(at)) < DAY_MS - HOUR_MS,
      );
    if (!today) await takeBackup(services, 'daily');
  } catch (error) {
    await books.write(SYSTEM, 'backups.fail', (tx) =>
      raiseNotice(tx, { cause, kind: 'backup_failed', tone: 'danger', role: 'admin', path: 'backups' }),
    );
    throw error;
  }
}

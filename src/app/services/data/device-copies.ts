import type { IRootScopeService } from 'angular';
import { type Actor, holds } from '../../../domain/access/roles';
import type { User } from '../../../domain/people/user.schema';
import type { RecordType } from '../../../domain/records/record';
import type { BrowserConfig } from '../../../domain/shops/business';
import { deleteCopies } from './copy-store';
import { isRegistered, recall, remember } from './device';
import { TableCopy } from './table-copy';

/** All that a sale needs. */
export const COPIED_TYPES: RecordType[] = ['products', 'shops', 'taxes', 'promotions', 'tills', 'shifts'];

/** What a registered device keeps for as long as one of the staff is signed in on it. */
export class DeviceCopies {
  static $inject = ['config', '$rootScope'];

  constructor(
    private readonly config: BrowserConfig,
    private readonly $rootScope: IRootScopeService,
  ) {}

  of<Type extends RecordType>(type: Type, user: Actor | null): TableCopy<Type> | undefined {
    if (!user || !holds(user, 'employee') || !COPIED_TYPES.includes(type) || !isRegistered())
      return undefined;
    return new TableCopy(type, user, this.config.business?.epoch ?? '', () => this.$rootScope.$applyAsync());
  }

  keepFor(profile: User | null): void {
    if (profile && holds(profile, 'employee') && isRegistered()) {
      const { id, seq, createdAt, name, email, role, active, shopIds, linked } = profile;
      remember('person', { id, seq, createdAt, name, email, role, active, shopIds, linked });
      remember('config', this.config);
    } else if (recall('person')) {
      remember('person', undefined);
      void deleteCopies();
    }
  }
}

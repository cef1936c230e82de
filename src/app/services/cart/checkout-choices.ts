import type { IRootScopeService, IWindowService } from 'angular';
import type { User } from '../../../domain/people/user.schema';

export interface Choices {
  shopId: string;
  wantsDelivery: boolean;
  onAccount: boolean;
  address: string;
  phone: string;
  note: string;
  coupon: string;
}

const NONE: Choices = {
  shopId: '',
  wantsDelivery: false,
  onAccount: false,
  address: '',
  phone: '',
  note: '',
  coupon: '',
};
const KEY = 'mngr.checkout';

/** What was chosen beside the cart. It lasts through a reload or more shopping, but not past the tab or signing out. */
export class CheckoutChoices {
  static $inject = ['$window', '$rootScope'];

  chosen = { ...NONE };

  constructor(
    private readonly $window: IWindowService,
    $rootScope: IRootScopeService,
  ) {
    try {
      Object.assign(this.chosen, JSON.parse($window.sessionStorage.getItem(KEY) ?? '{}'));
    } catch {
      // Storage that is blocked or damaged means choosing again.
    }
    let personId: string | undefined;
    $rootScope.$on('mngr:user', (_event, profile: User | null) => {
      if (personId && personId !== profile?.id) this.clear();
      personId = profile?.id;
    });
  }

  keep(): void {
    try {
      this.$window.sessionStorage.setItem(KEY, JSON.stringify(this.chosen));
    } catch {
      // With storage blocked or full, they last as long as the page.
    }
  }

  clear(): void {
    Object.assign(this.chosen, NONE);
    this.keep();
  }
}

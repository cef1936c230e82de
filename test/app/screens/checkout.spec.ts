import angular from 'angular';
import { CheckoutChoices } from '../../../src/app/services/cart/checkout-choices';

describe('what is chosen at checkout', () => {
  function loadPage() {
    const injector = angular.injector(['ng']);
    const signIn = (id?: string) => injector.get('$rootScope').$broadcast('mngr:user', id ? { id } : null);
    return { choices: injector.instantiate(CheckoutChoices), signIn };
  }

  beforeEach(() => {
    const { choices } = loadPage();
    Object.assign(choices.chosen, { wantsDelivery: true, address: '4 Elm Road' });
    choices.keep();
  });
  afterEach(() => sessionStorage.removeItem('mngr.checkout'));

  it('lasts through a reload and signing in', () => {
    const { choices, signIn } = loadPage();
    signIn();
    signIn('ana');
    expect(choices.chosen).toEqual(jasmine.objectContaining({ wantsDelivery: true, address: '4 Elm Road' }));
  });

  it('is gone from the browser after signing out', () => {
    const { signIn } = loadPage();
    signIn('ana');
    signIn();
    expect(loadPage().choices.chosen.address).toBe('');
  });
});

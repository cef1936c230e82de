import angular from 'angular';
import type { Counts } from '../ui/counts.service';
import { Cart } from './cart.service';
import { CheckoutChoices } from './checkout-choices';

function showCount(counts: Counts, cart: Cart): void {
  counts.register({
    name: 'cart',
    label: 'cart.title',
    icon: 'basket-shopping',
    path: 'cart',
    hideWhenZero: true,
    count: () => cart.lines.length,
  });
}

export default angular
  .module('mngr.cart', [])
  .service({ cart: Cart, checkoutChoices: CheckoutChoices })
  // The choices have to hear of a sign-out, though the cart was never opened since the page loaded.
  .run(['counts', 'cart', 'checkoutChoices', showCount]).name;

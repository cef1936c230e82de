import type { ILocationProvider, route } from 'angular';

/** One route holds every state, and is never reloaded, so a change in one workspace leaves the others alone. */
export function routes($locationProvider: ILocationProvider, $routeProvider: route.IRouteProvider): void {
  $locationProvider.hashPrefix('');
  $routeProvider.when('/:main*?', {
    template: '<mngr-main mngr-single-click></mngr-main>',
    reloadOnUrl: false,
  });
}
routes.$inject = ['$locationProvider', '$routeProvider'];

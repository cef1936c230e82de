import angular, { type ICompileService, type IRootScopeService } from 'angular';
import { mngrHides } from '../../../src/app/shell/hides.directive';

angular.module('hides', []).directive({ mngrHides });

describe('the top bar', () => {
  it('hides a part for as long as the main workspace stands in for it', async () => {
    let [frame, scope]: [Element?, IRootScopeService?] = [];
    angular.mock.module('hides');
    angular.mock.inject([
      '$compile',
      '$rootScope',
      ($compile: ICompileService, $rootScope: IRootScopeService) => {
        scope = $rootScope;
        frame = $compile(`<mngr-main><p mngr-hides="search"></p><div class="workspace-main">
        <p ng-if="page === 1" mngr-hides="search"></p><p ng-if="page === 2" mngr-hides="search"></p></div></mngr-main>`)(
          scope,
        )[0];
      },
    ]);
    const hidden = [];
    for (const page of [0, 2, 1, 0]) {
      scope!.$apply(`page = ${page}`);
      await Promise.resolve();
      hidden.push(frame!.classList.contains('hides-search'));
    }
    expect(hidden).toEqual([false, true, true, false]);
  });
});

import angular from 'angular';
import goods from '../../goods/goods.module';
import { stocktakeCounting } from './counting.component';
import { quantityDialog } from './quantity-dialog.component';
import { stocktakeReview } from './review.component';
import { stocktakes } from './stocktakes.component';

export default angular
  .module('mngr.stocktakes', [goods])
  .component({ quantityDialog, stocktakes, stocktakeCounting, stocktakeReview }).name;

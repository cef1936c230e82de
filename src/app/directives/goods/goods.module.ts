import './goods.scss';
import angular from 'angular';
import scan from '../scan/scan.module';
import views from '../views/views.module';
import { goodsLines } from './lines.component';
import { goodsPicker } from './picker.component';
import { goodsReceiving } from './receiving.component';
import { goodsSubmit } from './submit.component';

export default angular
  .module('mngr.goods', [views, scan])
  .component({ goodsLines, goodsPicker, goodsReceiving, goodsSubmit }).name;

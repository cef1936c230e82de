import './till.scss';
import './goods/goods.scss';
import './sale/sale.scss';
import angular from 'angular';
import station from '../../../services/station/station.module';
import receipts from '../../receipt/receipt.module';
import scan from '../../scan/scan.module';
import views from '../../views/views.module';
import users from '../users/users.module';
import { tillBox } from './goods/box.directive';
import { tillCamera } from './goods/camera.directive';
import { tillGoods } from './goods/goods.component';
import { Ringing } from './goods/ringing.service';
import { tillVariants } from './goods/variants.component';
import { tillCurrent, tillFieldFocus, tillHome, tillKey } from './keys.directive';
import { tillMore } from './more.component';
import { Checkout } from './paying/checkout.service';
import { tillDone } from './paying/done.component';
import { tillTender } from './paying/tender.component';
import { tillWaitingOrder } from './paying/waiting-order.component';
import returns from './returns/returns.module';
import { tillCustomer } from './sale/customer.component';
import { Holds } from './sale/holds.service';
import { tillLines } from './sale/lines.component';
import { tillRecall } from './sale/recall.component';
import { Sale } from './sale/sale.service';
import shift from './shift/shift.module';
import { till } from './till.component';

export default angular
  .module('mngr.till', [views, receipts, scan, users, station, shift, returns])
  .service({ tillSale: Sale, tillRinging: Ringing, tillCheckout: Checkout, tillHolds: Holds })
  .directive({ tillBox, tillCamera, tillCurrent, tillFieldFocus, tillHome, tillKey })
  .component({
    till,
    tillGoods,
    tillVariants,
    tillMore,
    tillLines,
    tillTender,
    tillDone,
    tillWaitingOrder,
    tillCustomer,
    tillRecall,
  }).name;

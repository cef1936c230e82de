import type { Movement, MovementKind } from '../../../../domain/stock/movement';
import type { Tone } from '../../../services/models/field-model';
import type { I18n } from '../../../services/i18n/i18n.service';
import type { TableModel } from '../../../services/models/record-model';

const KINDS: Record<MovementKind | 'release', Tone> = {
  sale: 'info',
  return: 'warning',
  receipt: 'success',
  transfer: 'neutral',
  adjustment: 'neutral',
  count: 'neutral',
  opening: 'neutral',
  reservation: 'neutral',
  release: 'neutral',
  ordering: 'neutral',
  correction: 'neutral',
};

/** A product's ledger, newest first. */
export const movementsTable = (severalShops: boolean, i18n: I18n): TableModel<Movement> => ({
  name: 'movements',
  label: 'stock.movements',
  path: 'stock/movements',
  plain: true,
  link: 'orders/:orderId',
  pageSize: 10,
  columns: [
    { name: 'at', label: 'stock.movement.at', kind: 'moment' },
    {
      name: 'kind',
      label: 'stock.movement.kind',
      kind: 'choice',
      value: ({ kind, reserved = 0 }) => (kind === 'reservation' && reserved < 0 ? 'release' : kind),
      choices: Object.entries(KINDS).map(([value, tone]) => ({
        value,
        tone,
        label: `stock.movement.${value}`,
      })),
    },
    {
      name: 'quantity',
      label: 'stock.movement.quantity',
      kind: 'quantity',
      value: ({ quantity, reserved, onOrder }) => quantity || reserved || onOrder,
    },
    { name: 'shopId', label: 'stock.shop', kind: 'reference', to: 'shops', hidden: !severalShops },
    {
      name: 'reason',
      label: 'stock.reason',
      value: ({ reason, orderNumber: number }) =>
        number ? i18n.t('stock.movement.order', { number }) : reason,
    },
    { name: 'by', label: 'stock.movement.by' },
  ],
  empty: { icon: 'clock-rotate-left', title: 'stock.movements.none' },
});

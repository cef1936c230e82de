import { randomUUID } from 'node:crypto';
import { closeShiftSchema, drawerMoveSchema, openShiftSchema } from '../../../domain/till/shift';
import { closeShift, moveDrawer, openShift } from '../../till/shifts';
import type { Demo } from '../demo';

const FLOAT = 15_000;
const PAID_OUT = 1200;
const SHORT = 50;
const LENGTH_MS = 4 * 60 * 60 * 1000;

/** A closed shift whose drawer is a little short, so that there is a variance to look into. */
export default async function closedShift(demo: Demo): Promise<void> {
  demo.setClock(demo.now - LENGTH_MS);
  const opening = openShiftSchema.parse({ id: randomUUID(), shopId: demo.shop.id, float: FLOAT });
  const { id } = await demo.as('employee', 'shifts.open', (tx) => openShift(tx, opening));
  demo.setClock(demo.now);
  const { total } = await demo.order('employee', {
    type: 'sale',
    shiftId: id,
    lines: [{ productId: (await demo.product('Baguette')).id, quantity: 2 }],
    payments: [{ method: 'cash', amount: 1000 }],
  });
  const move = drawerMoveSchema.parse({ id: randomUUID(), amount: -PAID_OUT, reason: 'Window cleaner' });
  await demo.as('employee', 'shifts.move', (tx) => moveDrawer(tx, id, move));
  const count = closeShiftSchema.parse({ id: randomUUID(), counted: FLOAT + total - PAID_OUT - SHORT });
  await demo.as('employee', 'shifts.close', (tx) => closeShift(tx, id, count));
}

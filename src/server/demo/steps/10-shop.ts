import { ROLES } from '../../../domain/access/roles';
import { addLogin, hashPassword } from '../../auth/logins';
import { updateRecord } from '../../records/save-record';
import type { Demo } from '../demo';
import { DEMO_NAMES, DEMO_PASSWORD, demoEmail } from '../people';

export default async function shopAndPeople(demo: Demo): Promise<void> {
  const passwordHash = await hashPassword(DEMO_PASSWORD);
  await demo.as('admin', 'shops.update', (tx) =>
    updateRecord(tx, 'shops', demo.shop.id, {
      address: '128 Maple Street\nSpringfield',
      phone: '(555) 555-0142',
      receiptFooter: 'Thank you for shopping local.',
      approvalLimit: 10_000,
    }),
  );
  for (const role of ROLES.filter((each) => each !== 'admin')) {
    await demo.as('admin', 'users.add', (tx) =>
      addLogin(tx, { name: DEMO_NAMES[role], email: demoEmail(role), role, passwordHash }),
    );
  }
}

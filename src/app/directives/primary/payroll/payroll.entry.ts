import type { ComponentEntry } from '../../../services/ui/component-entry';

export default {
  name: 'payroll',
  params: ['section', 'id'],
  role: 'employee',
  icon: 'user-clock',
  nav: 45,
  places: [
    { label: 'payroll.clock', path: 'payroll/clock', icon: 'clock' },
    { label: 'payroll.payslips', path: 'payroll/payslips' },
    { label: 'payroll.timesheets', path: 'payroll/timesheets', role: 'manager' },
    { label: 'payroll.rates', path: 'payroll/rates' },
  ],
  creates: [{ label: 'payroll.run', path: 'payroll/run', role: 'manager' }],
  load: () => import('./payroll.module'),
} satisfies ComponentEntry;

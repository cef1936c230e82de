import type { RefusalMaker } from '../../../domain/refusal';
import { type Catalogue, merged } from './catalogue';

const refusalFiles = import.meta.glob<Record<string, Record<string, RefusalMaker>>>(
  '../../../domain/*/errors.ts',
  { eager: true },
);

const refusals: Catalogue = Object.fromEntries(
  Object.values(refusalFiles)
    .flatMap((file) => Object.values(file))
    .flatMap((table) => Object.entries(table))
    .map(([code, { template }]) => [`error.${code}`, template]),
);

export default {
  ...refusals,
  ...merged(import.meta.glob<Catalogue>('../../locales/en/*.ts', { eager: true, import: 'default' })),
};

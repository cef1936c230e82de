import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonical, differingFields, sameValue } from '../../src/domain/records/record';

// Few keys and values, so that many pairs are equal or nearly so.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(undefined, null, 0, '', '0', false),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', 'b', '0'), tie('value'), { maxKeys: 2 }),
  ),
}));

test('two values are the same exactly when they would be stored alike', () => {
  fc.assert(
    fc.property(value, value, (a, b) => {
      expect(sameValue(a, b)).toBe(canonical(a) === canonical(b));
      expect(sameValue(a, JSON.parse(canonical(a)))).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

test('a field differs when it was changed, added or taken away', () => {
  const before = { kept: { a: [1] }, changed: 1, gone: 'x', unset: undefined };
  const after = { kept: { a: [1] }, changed: 2, added: 0, empty: null };
  expect(differingFields(before, after)).toEqual(['changed', 'gone', 'added']);
});

import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { withoutLeadingSpreads } from '../../config/vite.spreads';

test('the build rewrites leading spreads, and each object comes out as it was written', () => {
  const code = `(() => {
    const label = 'café € 😀', a = JSON.parse('{"x": 1, "__proto__": {"evil": true}}');
    const { ...rest } = a;
    return [{ ...a, label }, { ...{ ...rest, x: 2 }, ...null, y: '{ ...a, b }' }, { ...a }];
  })()`;
  const rewritten = withoutLeadingSpreads(code);
  expect(rewritten.split('Object.prototype')).toHaveLength(4);
  const objects = runInThisContext(rewritten);
  expect(JSON.stringify(objects)).toBe(JSON.stringify(runInThisContext(code)));
  expect(objects.map(Object.getPrototypeOf)).toEqual([Object.prototype, Object.prototype, Object.prototype]);
});

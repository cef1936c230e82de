import { parseSync, type Plugin, Visitor } from 'vite';

/** The prototype that the object would have had anyway. */
const PLAIN = '__proto__: Object.prototype,';

/** Gives the same program, in which no object of several parts begins with a spread. */
export function withoutLeadingSpreads(code: string): string {
  const places: number[] = [];
  new Visitor({
    ObjectExpression({ properties: [first, second] }) {
      if (first?.type === 'SpreadElement' && second) places.push(first.start);
    },
  }).visit(parseSync('module.js', code).program);
  return places.sort((a, b) => b - a).reduce((text, at) => text.slice(0, at) + PLAIN + text.slice(at), code);
}

/**
 * Node 20 makes `{ ...record, added }` twenty times slower than any other object, and gives each result a shape of
 * its own, which slows all the code that reads it. The server's build steers around that.
 */
export const quickSpreads = (): Plugin => ({
  name: 'quick-spreads',
  enforce: 'post',
  transform: {
    filter: { id: /\/src\/(domain|server)\/.*\.ts$/, code: '...' },
    handler: withoutLeadingSpreads,
  },
});

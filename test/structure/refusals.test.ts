import { structure, StructureError } from 'gotostep/structure';
import { expect, test } from 'vitest';

/** A definition whose parts can be swapped. The mark ⚠ stands on the line that the error must name. */
function moduleWith({ before = '', kind = 'algorithm', setup = '() => ({ n: 0 })', body = '', A = '', rest = '' }) {
  return `import { algorithm, END, generator, phase } from 'gotostep';
    import { foreign } from './elsewhere.js';
    ${before}
    export const f = ${kind}({
      setup: ${setup},
      phases: {
        A: ${A || `phase('First', ['A', END], function (s, visit) {\n${body}\n})`},
      },
      ${kind === 'generator' ? 'yields: (s) => s.n,' : rest}
    });`;
}

test.each([
  [
    { before: 'const go = () => call(foreign, [], { next: END });', body: '⚠ return go();' },
    /^A returns `go\(\)`, a computed label that may be `call\(foreign/,
  ],
  [{ body: `s.n = () => late; return END;\n⚠ let late = 1;` }, /^`late` is used, but is never set/],
  [{ setup: 'function (⚠ this: void, n) { return { n }; }' }, /^"setup" declares a `this` parameter/],
  [{ setup: '(n, get = () => n) => { ⚠ var n = 1; return { get }; }' }, /^"setup" declares its parameter `n` again/],
  [{ A: '⚠ foreign' }, /^phase A is imported from "\.\/elsewhere\.js"/],
  [{ A: `phase('', [END], ⚠ foreign)` }, /^phase A is imported from/],
  [{ A: `⚠ wrap(phase('', [END], () => {}))` }, /^phase A is `wrap\(.*but must be a function/],
  [{ A: `phase('', ⚠ foreign, () => {})` }, /^the "to" of A is imported/],
  [{ A: `⚠ phase('', ['Z'], () => {})` }, /^A declares "Z", but the labels are "A" and "end"/],
  [{ A: `⚠ () => {}` }, /^A has no "to" list/],
  [{ A: `phase('', [END], ⚠ async () => {})` }, /^phase A is async/],
  [{ A: `phase('', [END], (⚠ ...all) => {})` }, /^A takes `\.\.\.all`/],
  [{ A: 'step', before: `function step() {}\nstep.to = [END];\n⚠ step.to = ['A'];` }, /must be set just once/],
  [{ A: 'step', before: `function step() {}\nif (foreign) ⚠ step.to = [END];` }, /must be set just once/],
  [{ A: `phase('', to, () => {})`, before: `const to = ['A'];\n⚠ to.push(END);` }, /is changed here/],
  [{ body: `⚠ s.n = this.n;` }, /^A uses `this`/],
  [{ body: `[1].map(() =>\n⚠ arguments[0].n++);` }, /^A uses `arguments`/],
  [{ body: `try { s.n++; } finally {\n⚠ if (s.n) return END; }` }, /^A returns from a `finally` block/],
  [{ body: `⚠ eval('s.n++');` }, /^A uses `eval`/],
  [{ body: `⚠ s = { n: 1 };` }, /^A assigns to its state parameter/],
  [{ body: `if (s.n) {\n⚠ var seen = 1; }\ns.n = seen;` }, /^A declares `var seen`/],
  [{ body: `⚠ using file = foreign();` }, /`using` declaration/],
  [{ body: `⚠ visit();` }, /^A calls visit\(\): define it with generator\(\)/],
  [{ kind: 'generator', body: `⚠ [1].forEach(() => visit());` }, /from an inner function/],
  [{ kind: 'generator', body: `⚠ foreign(visit);` }, /must call visit\(\) itself/],
  [{ setup: '⚠ foreign' }, /^"setup" is imported/],
  [{ setup: 'function () { ⚠ return { n: arguments.length }; }' }, /^"setup" uses `arguments`/],
  [{ rest: `⚠ ...foreign,` }, /^a part of the definition is imported/],
  [{ rest: `⚠ [foreign]: 1,` }, /computed key/],
  [{ body: `⚠ s.n = = 1;` }, /^syntax error: Unexpected token$/],
])('%j', (parts, reason) => {
  const source = moduleWith(parts);
  const line = source.slice(0, source.indexOf('⚠')).split('\n').length;
  let error;
  try {
    structure(source.replace('⚠', ''), { file: 'mine.ts' });
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(StructureError);
  expect(error).toMatchObject({ file: 'mine.ts', line, message: `mine.ts:${line}: ${error.reason}` });
  expect(error.reason).toMatch(reason);
});

test('a phase whose outer name is hidden at the definition', () => {
  const source = `import { algorithm, END, phase } from 'gotostep';
    const limit = 1;
    const A = phase('', [END], (s) => { s.n = limit; });
    export const make = (limit) => algorithm({ setup: () => ({ n: limit }), phases: { A } });`;
  expect(() => structure(source)).toThrow('source:3: A uses `limit`, which is hidden where the definition is');
});

test('a label that a phase and "yields" both use', () => {
  const source = `\nconst f = generator({
    setup: () => ({}),
    phases: { A: phase('', [END], (s, visit) => { scan: for (;;) { visit(); break scan; } }) },
    yields() { scan: for (;;) { if (Date.now()) return 1; break scan; } },
  });`;
  expect(() => structure(source)).toThrow(/^source:2: the parts do not fit into one function .*'scan'/);
});

test('wrong arguments', () => {
  expect(() => structure(undefined)).toThrow("the source must be a module's text, not undefined");
  expect(() => structure('', { mode: 'flags' })).toThrow('mode must be "auto", "no-flags" or "no-copies", not "flags"');
});

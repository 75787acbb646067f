import { dirname } from 'node:path';
import { catalogEntries } from 'gotostep/algorithms';
import { expect, test } from 'vitest';
import { bundleCatalog, bundleModule } from '../../src/viewer/host/bundle.js';
import { HALVING, userFolder } from './folder.js';

const save = userFolder();
const sourcesOf = async (text, name = 'mine.ts') => (await bundleModule(save(name, text))).bundle.sources;

test('every catalog entry has the text of each phase, every way out of it, and its structured form', async () => {
  const { sources } = (await bundleCatalog()).bundle;
  for (const { name, algorithm } of catalogEntries) {
    const source = sources.find((each) => each.name === name);
    expect(source?.structured, name).toMatch(/^(function|const)/);
    expect(
      source.phases.map(({ label }) => label),
      name,
    ).toEqual(Object.keys(algorithm.phases));
    source.phases.forEach(({ label, ways }, i) => {
      const targets = ways.map(({ next = algorithm.nodes[i].following }) => next);
      expect(targets, `${name} ${label}`).toEqual(expect.arrayContaining([...algorithm.phases[label].to]));
    });
  }
});

test('a module shows as it was written, with the helpers that it calls', async () => {
  const helper = '// Rounds down.\nfunction half(n: number): number {\n  return Math.floor(n / 2);\n}';
  const [source] = await sourcesOf(HALVING);
  expect(source).toMatchObject({
    name: 'halving',
    about: 'Counts the halvings that bring n down to 1.',
    parameters: ['n'],
    setup: '(n: number) => ({ n, count: 0 })',
    helpers: helper,
    structured: `function halving(n: number): number {\n  return n <= 1 ? 0 : 1 + halving.structured(half(n));\n}\n\n${helper}`,
  });
  expect(source.phases[0].code).toBe('// One is as low as it goes.\nif (s.n <= 1) return END;');
  expect(await sourcesOf(`\uFEFF${HALVING.replaceAll('\n', '\r\n')}`)).toEqual([source]);
});

test('the generated form is loops, with no call into the runtime', async () => {
  const { code } = await (
    await bundleModule(save('mine.ts', HALVING.replace('halving.structured', 'halving')))
  ).loops('halving');
  expect(code).toMatch(/^function halving\(n: number\)[^]*while \(/);
  expect(code).not.toMatch(/phase\(|algorithm\(/);
});

test("a caller's loops come with its callees, and another definition's refusal does not touch them", async () => {
  const text = `import { algorithm, call, END, phase } from 'gotostep';
    const twice = algorithm({ setup: (n) => ({ n }), phases: { T: phase('', [END], () => END) }, result: (s) => 2 * s.n });
    export const outer = algorithm({
      calls: () => ({ twice }),
      setup: (n) => ({ n }),
      phases: { A: phase('', [END], (s) => call(twice, [s.n], { into: 'n', next: END })) },
    });
    export const hop = algorithm({ setup: (to) => ({ to }), phases: { H: phase('', [END], async () => END) } });`;
  const { bundle, loops } = await bundleModule(save('mine.ts', text));
  expect(bundle.sources[0].helpers).toBeUndefined();
  expect((await loops('outer')).code).toMatch(/^function outer[^]*n = twice\(n\);[^]*\nfunction twice/);
  expect((await loops('outer/twice')).code).toMatch(/^function twice/);
  expect((await loops('hop')).refusal).toMatch(/^mine\.ts:8: phase H is async/);
});

test('exports are followed through names and files', async () => {
  save('inner.ts', HALVING);
  const text = `import { algorithm } from 'gotostep';
    import { halving } from './inner.js';
    export { halving as renamed } from './inner.js';
    export { halving };
    function step(state) { return 'end'; }
    step.to = ['end'] as const;
    export default algorithm({ setup: () => ({}), phases: { "Q3'": step } });`;
  const found = (await sourcesOf(text)).map(({ name, phases }) => [name, phases.at(-1).label, phases.at(-1).state]);
  expect(found).toEqual([
    ['renamed', 'B', 's'],
    ['halving', 'B', 's'],
    ['default', "Q3'", 'state'],
  ]);
});

test('what `structure` refuses still shows, and one unreadable phase hides no other', async () => {
  save('lib.ts', "export * from 'gotostep';\nexport const far = () => {};");
  const text = `import { algorithm, END, far, phase } from './lib.js';
    const phases = { A: phase('', ['B'], (s) => { s.n++; }), B: far, [String(1) + 'C']: far, D: phase('', [END], () => END) };
    phases.B = far;
    export const odd = algorithm({ setup: far, phases });`;
  expect((await sourcesOf(text))[0].phases.map(({ label, code, ways }) => [label, code, ways[0].next])).toEqual([
    ['A', 's.n++;', undefined],
    ['D', 'END', 'end'],
  ]);
});

test('callees have sources, through imports and other callees', async () => {
  const caller = (name, callees) =>
    `const ${name} = algorithm({ calls: () => ({ ${callees} }), setup: () => ({}), phases: { ${name}1: phase('', [END], () => END) } });`;
  const imports = "import { algorithm, END, phase } from 'gotostep';";
  save('far.ts', `${imports} ${caller('inner', 'far')} export ${caller('far', 'inner')}`);
  const sources = await sourcesOf(`${imports}
    import { euclid } from 'gotostep/algorithms';
    import * as other from './far.js';
    ${caller('inner', 'up: outer')}
    export ${caller('outer', 'inner, outer, far: other.far, gcd: euclid, lost: globalThis.lost')}`);
  expect(sources.map(({ name, phases, calls }) => [name, phases[0].label, calls])).toEqual([
    ['outer', 'outer1', { inner: 'outer/inner', outer: 'outer', far: 'outer/far', gcd: 'outer/gcd' }],
    ['outer/inner', 'inner1', { up: 'outer' }],
    ['outer/far', 'far1', { inner: 'outer/far/inner' }],
    ['outer/gcd', 'E1', undefined],
    ['outer/far/inner', 'inner1', { far: 'outer/far' }],
  ]);
});

test.each([
  ["{ if (a) return 'X'; if (b) return END; }", ['X: a', 'end: not a, b', 'on: not a, not b']],
  ["{ if (a) f(); else if (b) return 'X'; }", ['X: not a, b', 'on: ']],
  ["a ? 'X' : b ? 'Y' : undefined", ['X: a', 'Y: not a, b', 'on: not a, not b']],
  ["{ while (a) { if (b) return 'X'; } return 'Y'; }", ['X: b', 'Y: ']],
  ["{ if (a) throw 1; const f = () => { return 'Y'; }; return 'X'; }", ['X: not a']],
  ["{ if (a) return 'X'; return s.next; }", []],
  ["a ? call(f, [], { into: 'x', next: 'X' }) : END", ['X: a', 'end: not a']],
  [
    "{ if (a) return pull(s.run, { done: END, next: b ? 'X' : 'Y' }); }",
    ['X: a, b', 'Y: a, not b', 'end: a', 'on: not a'],
  ],
  ['call(f, [], s.where)', []],
])('the ways out of %s', async (body, expected) => {
  const [{ phases }] = await sourcesOf(
    `export const a1 = algorithm({ phases: { P: phase('', [], (s) => ${body}) } });`,
  );
  const words = phases[0].ways.map(
    ({ next = 'on', because }) =>
      `${next}: ${because.map(({ test, held }) => (held ? test : `not ${test}`)).join(', ')}`,
  );
  expect(words).toEqual(expected);
});

test.each([
  ["const c = rank(s.a, s.b[s.i]); if (c < 0) return 'X';", ['c = rank(s.a, s.b[s.i])']],
  ["const c = f(s.a), d = -g(s.b); s.i++; return c < d ? 'X' : END;", ['c = f(s.a)', 'd = -g(s.b)']],
  ["s.c = f(s.a); if (s.c === 0) return END; return s.c < 0 ? 'X' : END;", ['s.c = f(s.a)']],
  ["s.c = f(s.a); if (s.c === 0) { s.i++; return 'X'; }", ['s.c = f(s.a)']],
  ["let c = f(s.a); c = g(s.b); if (c < 0) return 'X';", ['c = g(s.b)']],
  ["const c = f(s.a); { const c = g(s.b); if (c < 0) return 'X'; }", ['c = g(s.b)']],
  ["const c = s.a + 1; if (c < 0) return 'X';", []],
  ["const c = f(s.a); if (s.c < 0) return 'X';", []],
  ["const [c] = f(s.a); if (c < 0) return 'X';", []],
  ["const c = s.a.findIndex((x) => x > 0); if (c < 0) return 'X';", []],
  ["let c = f(s.a); if (s.flip) c = -c; if (c < 0) return 'X';", []],
  ["s.c = f(s.a); g(s); if (s.c < 0) return 'X';", []],
  ["s.c = f(s.a); if (g(s) && s.c < 0) return 'X';", []],
  ["s.c = f(s.a); return g(s) ? END : s.c < 0 ? 'X' : END;", []],
  ["s.c += f(s.a); if (s.c < 0) return 'X';", []],
  ["s.c = f(s.a); while (s.i > 0) { if (s.c < 0) return 'X'; s.c--; }", []],
  ["if (LIMIT < 0) return 'X';", []],
])('what the variables of a test stand for in %s', async (body, expected) => {
  const [{ phases }] = await sourcesOf(
    `const LIMIT = f(); export const a1 = algorithm({ phases: { P: phase('', [], (s) => { ${body} }) } });`,
  );
  expect(phases[0].ways.find(({ next }) => next === 'X').because.at(-1).where).toEqual(expected);
});

test.each([
  ['const a = 1;\nconst é = ;', /^mine\.ts:2:11: Unexpected ";"\n\nconst é = ;\n {10}\^$/],
  ["import { readFileSync } from 'node:fs';\nreadFileSync('a');", /^mine\.ts:1:30: "node:fs" belongs to Node/],
  ["export * from './absent.js';", /^mine\.ts:1:15: Could not resolve/],
])('a module that cannot be bundled says where and why: %s', async (text, fault) => {
  expect((await bundleModule(save('mine.ts', text))).bundle.fault).toMatch(fault);
});

test('a bundle names no folder of the machine that made it', async () => {
  const file = save('mine.ts', HALVING);
  const text = JSON.stringify((await bundleModule(file)).bundle);
  expect(text).not.toContain(dirname(file));
  expect(text).not.toContain('src/core');
});

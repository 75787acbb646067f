import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { start } from 'gotostep';
import * as algorithms from 'gotostep/algorithms';
import { structure } from 'gotostep/structure';
import { formatReport } from 'gotostep/testing';
import { describe, expect, test } from 'vitest';
import { structureFile } from '../../src/structure/file.js';
import { rewrite } from '../../src/structure/rewrite.js';
import { ownCases } from '../../src/testing/check-forms.js';
import { compareForms } from '../../src/testing/compare-forms.js';
import { folderWith } from '../cli/harness.js';
import { history, randomModule } from './calling.js';
import { MODES } from './flowcharts.js';
import { CALLING, load } from './load.js';
import { typeErrors } from './typecheck.js';

const CATALOG = { 'gotostep/algorithms': algorithms };
const GOTO = /\b(algorithm|generator|phase|call|pull|start)\(|Definition|Routine|Coroutine|\bRun\b/;
const outputs = {};

/** Converts a module, and holds both forms of its export `f` to the answers given. */
function converted(source, answers, others = CATALOG) {
  const { code } = structure(CALLING + source);
  for (const text of [CALLING + source, code]) {
    const { f } = load(text, others);
    for (const [args, answer] of answers) {
      const given = f(...structuredClone(args));
      expect(given?.next ? [...given] : given, text).toEqual(answer);
    }
  }
  if (others === CATALOG) outputs[`module${Object.keys(outputs).length}`] = code;
  return code;
}

const UP_TO = `
  const upTo = generator({
    setup: (n: number) => ({ n, k: 0 }),
    phases: { U1: phase('Count', ['U1', END], (s, visit) => { if (s.k === s.n) return END; visit(); s.k++; return 'U1'; }) },
    yields: (s) => s.k,
  });`;

const WALK = `
  interface Tree { key: number; left?: Tree; right?: Tree }
  const walk: Coroutine<[t: Tree | undefined], number> = generator({
    calls: () => ({ walk }),
    setup: (t) => ({ t, key: t?.key ?? 0 }),
    phases: {
      W1: phase('Left', ['W2', END], (s) => (s.t ? call(walk, [s.t.left], { next: 'W2' }) : END)),
      W2: phase('Root, then right', [END], (s, visit) => { visit(); return call(walk, [s.t?.right], { next: END }); }),
    },
    yields: (s) => s.key,
  });`;
const TREE = { key: 2, left: { key: 1 }, right: { key: 4, left: { key: 3 } } };

/** Adds up the items of a run. */
const adder = (name, setup, extra = '') => `
  export const ${name} = algorithm({
    calls: () => ({ upTo }),
    setup: ${setup},
    phases: {
      A: phase('Ask', ['B', END], (s) => pull(s.run, { into: 'x', next: 'B', done: END })),
      B: phase('Add', ['A'], (s) => { s.sum += s.x; ${extra} return 'A'; }),
    },
    result: (s) => s.sum,
  });`;
const SUM = '(n: number) => ({ run: start(upTo, [n]), x: 0, sum: 0 })';

describe('calls', () => {
  test('a catalog entry is called as the function that it is', () => {
    const code = converted(
      `import { euclid, heapsort } from 'gotostep/algorithms';
      export const f = algorithm({
        calls: () => ({ euclid, heapsort }),
        revision: 2, migrations: { 1: {} },
        setup: (u: number[]) => ({ u, k: 0, d: 0 }),
        phases: {
          C1: phase('Any numbers left?', ['C2', END], (s) => { if (s.k === s.u.length) return END; }),
          C2: phase('Take one in', ['C1'], (s) => call(euclid, [s.d, s.u[s.k++]], { into: 'd', next: 'C1' })),
        },
        result: (s) => s.d,
      });`,
      [[[[12, 18, 27]], 3]],
    );
    expect(code).toContain('d = euclid(d, u[k++]);');
    expect(code).not.toMatch(/heapsort|revision|'gotostep'/);
  });

  test.each([
    ['Routine<[n: number], number>', 'f(n: number): number'],
    ['Fib', 'f(n: Parameters<Fib>[0]): ReturnType<Fib>'],
  ])('recursion takes its types from %s', (type, signature) => {
    const code = converted(
      `type Fib = Routine<[number], number>;
      export const f: ${type} = algorithm({
        calls: () => ({ f }),
        setup: (n) => ({ n, a: n, b: 0 }),
        phases: {
          F1: phase('First', ['F2', END], (s) => (s.n < 2 ? END : call(f, [s.n - 1], { into: 'a', next: 'F2' }))),
          F2: phase('Second', [END], (s) => call(f, [s.n - 2], { into: 'b', next: END })),
        },
        result: (s) => s.a + s.b,
      });`,
      [[[10], 55]],
    );
    expect(code).toContain(signature);
    expect(code).not.toContain('fDefinition');
  });

  test('a generator hands on visits, and an algorithm collects them', () => {
    const code = converted(
      `${WALK}
      export const f = algorithm({
        calls: () => ({ walk }),
        setup: (t: Tree) => ({ t, keys: [] as number[] }),
        phases: { A: phase('Collect', [END], (s) => call(walk, [s.t], { into: 'keys', next: END })) },
        result: (s) => s.keys,
      });`,
      [[[TREE], [1, 2, 3, 4]]],
    );
    expect(code).toMatch(
      /const right = t\?\.right;\s+yield item;\s+yield\* walk\(right\);[^]*keys = \[\.\.\.walk\(t\)\];/,
    );
    expect(code).not.toMatch(GOTO);
  });

  test("a callee may work on the caller's state, and runs after the phase's `finally` and outside its `catch`", () => {
    const source = `
      const mark = algorithm({
        setup: (owner: { log: string }, fails: boolean) => ({ owner, fails }),
        phases: { M: phase('Mark', [END], (s) => { if (s.fails) throw new RangeError('no'); s.owner.log += 'M'; }) },
        result: (s) => s.owner.log.length,
      });
      export const f = algorithm({
        calls: () => ({ mark }),
        setup: (fails: boolean) => ({ fails, log: '', 'the length': 0 }),
        phases: { A: phase('Try', [END], (s) => {
          try { const { fails } = s; return call(mark, [s, fails], { into: 'the length', next: END }); }
          catch { s.log += 'C'; }
          finally { s.log += 'F'; }
        }) },
        result: (s) => s.log + s['the length'],
      });`;
    expect(() => load(converted(source, [[[false], 'FM2']])).f(true)).toThrow(RangeError);
  });

  const LIBRARY = `${CALLING}${UP_TO} ${adder('total', SUM)} export { upTo };`;
  const USER = `import { total, upTo } from './library.js';
    const both = algorithm({
      calls: () => ({ total, upTo }),
      setup: (n: number) => ({ n, sum: 0, items: [] as number[] }),
      phases: {
        A: phase('Sum', ['B'], (s) => call(total, [s.n], { into: 'sum', next: 'B' })),
        B: phase('List', [END], (s) => call(upTo, [s.n], { into: 'items', next: END })),
      },
      result: (s) => s.sum + s.items.length,
    });
    export const f = generator({
      calls: () => ({ both, total, upTo }),
      setup: (n: number) => ({ n, x: 0 }),
      phases: {
        A: phase('Nothing to see', ['B'], (s) => call(total, [s.n], { next: 'B' })),
        B: phase('Hand on', ['C'], (s) => call(upTo, [s.n], { next: 'C' })),
        C: phase('Sum', ['D'], (s) => call(total, [s.n], { into: 'x', next: 'D' })),
        D: phase('Both', ['E'], (s, visit) => { visit(); return call(both, [s.n], { into: 'x', next: 'E' }); }),
        E: phase('Visit', [END], (s, visit) => visit()),
      },
      yields: (s) => s.x,
    });`;

  test('a callee whose text is out of reach is asked for its kind', () => {
    const code = converted(USER, [[[3], [0, 1, 2, 3, 6]]], { './library.js': load(LIBRARY) });
    Object.assign(outputs, { library: LIBRARY, user: code.replace('library.js', 'library.mjs') });
  });

  test('in a file, imports are followed, and #name takes its callees along', () => {
    const folder = folderWith({ 'library.ts': LIBRARY });
    const convert = (inCatalog) =>
      structureFile(CALLING + USER, join(folder, 'user.ts'), {
        mode: 'auto',
        shownAs: 'user.ts',
        only: 'f',
        inCatalog,
      });
    const { code, report } = convert(false);
    expect(report.map(({ name }) => name)).toEqual(['both', 'f']);
    expect(code).toMatch(/items = \[\.\.\.upTo\(n\)\];[^]*yield\* upTo\(n\);/);
    expect([...load(code, { './library.js': load(LIBRARY) }).f(3)]).toEqual([0, 1, 2, 3, 6]);

    outputs.standalone = convert(true).code;
    expect(outputs.standalone).not.toMatch(GOTO);
    expect([...load(outputs.standalone).f(3)]).toEqual([0, 1, 2, 3, 6]);
  });
});

describe('coroutines', () => {
  test('a plain `yield` stays where the rest of the step touches only its own variables', () => {
    const code = converted(UP_TO + adder('f', SUM), [[[5], 10]]);
    expect(code).toMatch(/yield k;\s+k\+\+;/);
    expect(code).not.toMatch(GOTO);
  });

  test.each([
    ['visit(); s.log.push(s.k);', 'yield item;', '0 got0 1 got1'],
    ['visit(); visit(); s.log.push(s.k);', 'of waiting', '0 got0 got0 1 got1 got1'],
    ['if (s.k) visit(); s.log.push(s.k);', 'of waiting', '0 1 got1'],
    ['try { visit(); } finally { s.log.push(s.k); }', 'of waiting', '0 got0 1 got1'],
    ['s.log.push(s.k); visit();', 'yield k;', '0 got0 1 got1'],
  ])('the step ends before the puller goes on: %s', (body, pause, log) => {
    const code = converted(
      `const g = generator({
        setup: (log: unknown[]) => ({ log, k: 0 }),
        phases: { G: phase('Give', ['G', END], (s, visit) => { ${body} return ++s.k < 2 ? 'G' : END; }) },
        yields: (s) => s.k,
      });
      export const f = algorithm({
        calls: () => ({ g }),
        setup: (log: unknown[] = []) => ({ log, run: start(g, [log]), x: 0 }),
        phases: {
          A: phase('Ask', ['B', END], (s) => pull(s.run, { into: 'x', next: 'B', done: END })),
          B: phase('Note', ['A'], (s) => { s.log.push('got' + s.x); return 'A'; }),
        },
        result: (s) => s.log.join(' '),
      });`,
      [[[], log]],
    );
    expect(code).toContain(pause);
  });

  test("a call's arguments are worked out before the pause, and it begins after", () => {
    converted(
      `${WALK}
      export const f = algorithm({
        calls: () => ({ walk }),
        setup: (t: Tree) => ({ t, run: start(walk, [t]), x: 0, keys: [] as number[] }),
        phases: {
          A: phase('Ask', ['B', END], (s) => pull(s.run, { into: 'x', next: 'B', done: END })),
          B: phase('Meddle', ['A'], (s) => {
            s.keys.push(s.x);
            if (s.x === 2 && s.t.right) { s.t.right.key = 9; s.t.right = undefined; }
            return 'A';
          }),
        },
        result: (s) => s.keys,
      });`,
      [[[TREE], [1, 2, 3, 9]]],
    );
  });

  test('runs in lists and objects, from helpers, and as arguments', () => {
    const code = converted(
      `${UP_TO}
      type Numbers = Run<any, undefined, number>;
      const open = (n: number): { run: Numbers; done: boolean } => ({ run: start(upTo, [n]), done: false });
      ${adder('drain', '(run: Numbers, sum: number) => ({ run, x: 0, sum })')}
      export const f = algorithm({
        calls: () => ({ drain }),
        setup: (sizes: number[]) => ({ tapes: sizes.map(open), sum: 0 }),
        phases: { A: phase('Drain the next', ['A', END], (s) => {
          for (const tape of s.tapes) {
            if (tape.done) continue;
            tape.done = true;
            return call(drain, [tape.run, s.sum], { into: 'sum', next: 'A' });
          }
        }) },
        result: (s) => s.sum,
      });`,
      [[[[3, 0, 4]], 9]],
    );
    expect(code).toContain('type Numbers = Iterator<number>;');
    expect(code).not.toMatch(GOTO);
  });

  test('a run that is only stepped stays a run, and a traced caller keeps its callees', () => {
    const code = converted(
      `import { trace } from 'gotostep';
      ${UP_TO} ${adder('sum', SUM)}
      export function f(n: number) {
        const run: Run<any, undefined, number> = start(upTo, [n]);
        while (!run.done) run.step();
        return [run.steps, [...trace(sum, [n])].length, sum(n)];
      }`,
      [[[3], [4, 7, 3]]],
    );
    expect(code).toMatch(/calls: \(\) => \(\{ upTo: upToDefinition \}\)[^]*const run = upTo\(n\);/);
  });

  test('a definition that is not converted keeps its callees', () => {
    const source = CALLING + UP_TO + adder('f', SUM) + adder('other', SUM);
    const { f, other } = load(rewrite(source, 'mine.ts', 'auto', { isWanted: (name) => name === 'f' }).code);
    expect([f(4), f.phases, other(4), other.kind]).toEqual([6, undefined, 6, 'algorithm']);
  });
});

const caller = (body, kind = 'algorithm') => `${UP_TO}
  const other = generator({ setup: () => ({}), phases: { A: phase('', [END], () => {}) }, yields: () => 0 });
  export const f = ${kind}({
    calls: () => ({ upTo }),
    setup: () => ({ x: 0, run: start(upTo, [1]) }),
    phases: { A: phase('', [END], (s) => {\n${body}\n}), B: phase('', [END], () => {}) },
    yields: (s) => s.x,
  });`;

test.each([
  [caller('⚠ return call(other, [], { next: END });'), /^A calls `other`, which "calls" does not name/],
  [caller('⚠ return call(s.x ? upTo : other, [], { next: END });'), /a computed callee/],
  [caller(`⚠ return call(upTo, [1], { next: 'B' });`), /^A gives "B" as "next" but declares only "end"/],
  [caller(`⚠ return pull(s.run, { next: END, done: 'B' });`), /^A gives "B" as "done"/],
  [caller('⚠ return call(upTo, [1], { next: s.x });'), /^A gives `s.x` as "next"/],
  [caller('⚠ return pull(s.run, { next: END });'), /^A must write its pull out in full/],
  [caller('const jump = call(upTo, [1], { next: END });\n⚠ return jump;'), /a computed label/],
  [caller(`⚠ return call(upTo, [1], { into: 'x', next: END });`, 'generator'), /no result for "into"/],
  [
    caller('s.run = start(other, []);\n⚠ return pull(s.run, { next: END, done: END });'),
    /a run of `other`, which "calls"/,
  ],
  [UP_TO + adder('f', SUM, '\n⚠ if (s.run.done) s.sum++;'), /becomes an iterator, so it has no `done`/],
  [UP_TO + adder('f', SUM, 'const [r] = [s.run];\n⚠ const { state } = r;'), /no `state`/],
  [`${UP_TO} const skip = (r) =>\n⚠ r.step();${adder('f', SUM, 'skip(s.run);')}`, /no `step`/],
  [`import { peek } from './far.js';${UP_TO}${adder('f', SUM, '\n⚠ peek(s);')}`, /cannot go to `peek`/],
  [`import { open } from './far.js';${UP_TO}${adder('f', SUM, '\n⚠ s.run = open();')}`, /cannot come from `open`/],
  [
    `${UP_TO} const open = (n) =>\n⚠ start(upTo, [n]);${adder('f', '(n) => ({ run: open(n), x: 0, sum: 0 })')} f.phases;`,
    /would serve both loops and f, which stays a definition/,
  ],
])('refusal %#', (marked, reason) => {
  const source = CALLING + marked;
  const line = source.slice(0, source.indexOf('⚠')).split('\n').length;
  expect(() => structure(source.replace('⚠', ''))).toThrow(
    expect.objectContaining({ name: 'StructureError', line, reason: expect.stringMatching(reason) }),
  );
});

test(
  'random calls, recursion and coroutines do what the stepper does, in all three modes',
  { timeout: 3_600_000 },
  () => {
    const stepped = (a, args) => {
      const run = start(a, args);
      while (!run.done) run.stepInto();
      return run.result;
    };
    let written = '';
    for (let seed = 0; seed < (process.env.GOTOSTEP_LONG ? 600 : 14); seed++) {
      const source = CALLING + randomModule(seed);
      const { f0 } = load(source);
      const expected = Array.from({ length: 25 }, (_, turn) => history((world) => stepped(f0, [world, 3, 0]), turn));
      for (const mode of MODES) {
        const { code } = rewrite(source, 'random.ts', mode);
        const loops = load(code).f0;
        expected.forEach((events, turn) => {
          const found = history((world) => loops(world, 3, 0), turn);
          if (found !== events) expect(found, `seed ${seed}, ${mode}\n${source}\n${code}`).toBe(events);
        });
        written += code;
      }
    }
    for (const form of ['yield (', 'yield item', 'of waiting', 'yield* f', '...args', '.next()', 'skipTo']) {
      expect(written.includes(form), form).toBe(true);
    }
  },
);

test.each([
  ['hanoi', 'hanoi', [2], ['1: A → B', '2: A → C', '1: B → C']],
  ['merge-sort', 'mergeSort', [[3, 1, 4, 2]], { sorted: [1, 2, 3, 4], inversions: 3 }],
  ['same-fringe', 'sameFringe', JSON.parse('[[[1, 2], 3], [1, [2, 3]]]'), true],
])('examples/%s.ts becomes plain functions that agree with its goto form', (file, name, args, answer) => {
  const source = readFileSync(new URL(`../../examples/${file}.ts`, import.meta.url), 'utf8');
  const { code } = structure(source);
  const [a, loops] = [source, code].map((text) => load(text)[name]);
  expect(code).not.toMatch(GOTO);
  expect(a.kind === 'generator' ? [...loops(...args)] : loops(...args)).toEqual(answer);
  const report = compareForms(a, loops, ownCases(a, { small: 40, runs: 25, maxSize: 8 }).cases, { timeout: 60_000 });
  expect(report.ok, formatReport(report)).toBe(true);
  outputs[name] = code;
});

test('every output above passes tsc --strict', () => {
  expect(typeErrors(outputs)).toBe('');
});

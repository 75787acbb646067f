import { readFileSync } from 'node:fs';
import { InputError, JumpError } from 'gotostep';
import { structure } from 'gotostep/structure';
import { describe, expect, test } from 'vitest';
import { IMPORTS, load } from './load.js';
import { typeErrors } from './typecheck.js';

const outputs = {};

function outcome(form, args) {
  try {
    const answer = form(...structuredClone(args));
    return answer?.next ? [...answer] : answer;
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** Converts a module, and holds both forms of its export `f` to the answers given. */
function converted(source, answers, options = {}) {
  const text = source.includes('gotostep') ? source : IMPORTS + source;
  const { code, report } = structure(text, options);
  const [before, after] = [text, code].map((module) => load(module));
  for (const [args, answer] of answers) {
    expect(outcome(before.f, args), 'the goto form').toEqual(answer);
    expect(outcome(after.f, args), code).toEqual(answer);
  }
  outputs[`module${Object.keys(outputs).length}`] = code;
  return { code, report: report[0], exports: after };
}

/** A definition with a log, of a step A that has this body, and steps B and C that add their names. */
const stepA = (body, to = `'A', 'B', 'C', END`) => `
  export const f = algorithm({
    setup: (n: number) => ({ n, log: '' }),
    phases: {
      A: phase('First', [${to}], (s) => { ${body} }),
      B: phase('Second', [END], (s) => { s.log += 'B'; return END; }),
      C: phase('Third', [END], (s) => { s.log += 'C'; }),
    },
    result: (s) => s.log,
  });`;

describe('the founding example', () => {
  const source = readFileSync(new URL('../../examples/founding.ts', import.meta.url), 'utf8');
  const times = (code, text) => code.split(text).length - 1;

  test.each([
    ['auto', 0, 1],
    ['no-flags', 0, 1],
    ['no-copies', 1, 0],
  ])('%s: %i flags, %i copies of A5', (mode, flags, copies) => {
    const { code, report } = structure(source, { mode });
    expect(report).toMatchObject([{ name: 'collatz', reducible: false, flags, copies }]);
    expect(['A1', 'A2', 'A3', 'A4', 'A5'].map((label) => times(code, `// ${label}.`))).toEqual([
      1,
      1,
      1,
      1,
      1 + copies,
    ]);
    expect(times(code, '= true')).toBe(flags);
    // 27 takes 111 steps, 41 of them from an odd number. A5 also counts the final 1, but not the start.
    expect(load(code).collatz(27n)).toEqual({ steps: 111, odds: 41 });
  });
});

describe('the shape of the output', () => {
  test('Euclid', () => {
    const { code, report } = converted(
      `export const f = algorithm({
        setup: (m: number, n: number) => ({ m, n, r: 0 }),
        phases: {
          E1: phase('Divide', ['E2'], (s) => { s.r = s.m % s.n; }),
          E2: phase('Stop on zero', ['E3', END], (s) => { if (s.r === 0) return END; }),
          E3: phase('Shift down', ['E1'], (s) => { s.m = s.n; s.n = s.r; return 'E1'; }),
        },
        result: (s) => s.n,
      });`,
      [[[544, 119], 17]],
    );
    expect(code.replace(/\/\/.*/g, '').replace(/\s+/g, ' ')).toBe(
      'export function f(m: number, n: number) { let r = 0; while (true) { r = m % n; if (r === 0) return n; m = n; n = r; } } ',
    );
    expect(report).toEqual({
      name: 'f',
      line: 2,
      reducible: true,
      flags: 0,
      copies: 0,
      labels: 0,
      depth: 2,
      size: 6,
      sourceSize: 6,
    });
  });

  test('a test at the top or the bottom becomes the condition of its loop', () => {
    const top = converted(stepA(`if (s.n === 0) return 'C'; s.n -= 1; s.log += '.'; return 'A';`), [[[2], '..C']]);
    expect(top.code).toContain('while (n !== 0) {');
    const bottom = converted(stepA(`s.n -= 1; s.log += '.'; if (s.n > 0) return 'A';`), [[[2], '..B']]);
    expect(bottom.code).toMatch(/do \{[^]*\} while \(n > 0\);/);
  });

  test("a test that needs the loop's own variable stays inside it", () => {
    converted(stepA(`const left = --s.n; s.log += left; if (left > 0) return 'A';`), [[[3], '210B']]);
  });

  test('a generator is a lazy function*', () => {
    const { code, exports } = converted(
      `export const f = generator({
        setup: (n: number) => ({ n, twice: 2 * n }),
        phases: {
          C1: phase('Visit or stop', ['C2', END], (s, visit) => { if (s.n === 0) return END; visit(); }),
          C2: phase('Decrease', ['C1'], (s, visit) => { s.n -= 0.5; s.n === 1.5 && visit(); s.n -= 0.5; return 'C1'; }),
        },
        yields: (s) => s.n,
      });`,
      [[[3], [3, 2, 1.5, 1]]],
    );
    expect(code).toMatch(/^export function\* f\(n: number\)/);
    expect(exports.f(-1).next().value).toBe(-1);
  });

  test('a generator checks its arguments, and runs setup, at the call', () => {
    const { exports } = converted(
      `${IMPORTS} import * as input from 'gotostep/inputs';
      export const f = generator({
        inputs: [input.integers('list')],
        setup: (list: number[]) => ({ copy: [...list], i: 0 }),
        phases: { A: phase('', ['A', END], (s, visit) => { if (s.i === s.copy.length) return END; visit(); s.i++; return 'A'; }) },
        yields(s) { const i = s.i + 1; if (i === 1) return -s.copy[0]; return s.copy[i - 1]; },
      });`,
      [[[[4, 5]], [-4, 5]]],
    );
    expect(() => exports.f('no list')).toThrow(InputError);
    const list = [1, 2];
    const items = exports.f(list);
    list.length = 0;
    expect([...items]).toEqual([-1, 2]);
  });

  test('a step is finished before its items are handed over, and they come before its error', () => {
    const walk = (body, item) => `
      const g = generator({
        setup: (n: number) => ({ n, box: [0] }),
        phases: { A: phase('', ['A', END], (s, visit) => { ${body} if (s.n-- > 0) return 'A'; }) },
        yields: (s) => ${item},
      });
      export function f(n: number) {
        const seen: unknown[] = [];
        try { for (const item of g(n)) seen.push(String(item)); } catch (error) { seen.push(error); }
        return seen;
      }`;
    converted(walk('visit(); s.box[0]++;', 's.box'), [[[1], ['1', '2']]]);
    converted(walk('for (const i of [1, 2]) { visit(); s.box[0] += i; }', 's.box'), [[[0], ['3', '3']]]);
    converted(walk(`out: { { visit(); if (s.box[0]++ === 0) break out; } return END; }`, 's.box'), [[[1], ['1', '2']]]);
    converted(walk(`visit(); if (s.n === 1) throw 'fault';`, 's.n'), [[[2], ['2', '1', 'fault']]]);
  });

  test('every comment survives', () => {
    const source = `// c1
      ${IMPORTS}
      interface State {
        /** c2 */
        n: number;
        k: number; // c3
      }
      /** c4 */
      function B(s: State) { // c5
        s.k += /* c6 */ 1; // c7
        return 'A'; // c8
        // c9
      }
      B.to = ['A'] as const; // c10
      /** c11 */
      export const f = algorithm({
        // c12
        setup(n: number /* c13 */): State {
          // c14
          return {
            n, // c15
            // c16
            k: 0, // c17
          };
        },
        phases: {
          // c18
          A: phase('Test' /* c19 */, ['B', END], (s) => {
            // c20
            if (s.n < 0 /* c21 */ || // c22
              s.k >= s.n) return END; // c23
            else { /* c24 */ }
            for (;;) { // c25
              return /* c26 */ 'B';
            }
          }), // c27

          // c28

          B,
          C: phase('Unused', [END], () => { /* c29 */ }),
          // c30
        },
        // c31
        result: (s) => /* c32 */ s.k, // c33
      }); // c34`;
    const { code } = converted(source, [[[3], 3]]);
    for (let i = 1; i <= 34; i++)
      expect(code.match(new RegExp(`\\bc${i}\\b`, 'g')), `c${i} in\n${code}`).toHaveLength(1);
    expect(code).toContain('// C. Unused (never reached)');
  });

  test('labels and titles stay text', () => {
    const { code } = converted(
      String.raw`export const f = algorithm({
        setup: () => ({ n: 0, 'two words': 0, class: 1 }),
        phases: {
          "Q3'": phase('One\nthrow 1; */\u2028throw 2', ['step two'], (s) => { s.n += s.class; }),
          'step two': phase('', ["Q3'", 'for\nx'], (s) => { for (;;) if (++s['two words'] % 3 === 0) return s.n < 2 ? "Q3'" : 'for\nx'; }),
          'for\nx': phase('Last', [END], () => END),
        },
        result: (s) => [s.n, s['two words']],
      });`,
      [[[], [2, 6]]],
    );
    expect(code).toContain("// Q3'. One throw 1; */ throw 2\n");
    expect(code).toContain(String.raw`// "for\nx". Last`);
  });

  test('a file reads the same with a byte order mark, CRLF, and no semicolons', () => {
    const source = IMPORTS + stepA(`\n s.n += 1 // one\n ;[s.n] = [s.n * 2]\n if (s.n > 4) return 'C'\n`);
    const { code } = converted(source, [
      [[1], 'B'],
      [[2], 'C'],
    ]);
    expect(structure(`\uFEFF${source.replaceAll('\n', '\r\n')}`).code).toBe(code);
  });
});

test('statements that go do not join their neighbours in a file without semicolons', () => {
  const { exports } = converted(
    `${IMPORTS}
    export const log = ['a']
    const EXAMPLES: [][] = [[]]
    ;['b'].forEach((word) => log.push(word))
    export const f = algorithm({
      examples: EXAMPLES,
      setup: () => ({ list: [1], x: 0 }),
      phases: { A: phase('', [END], (s) => { for (const i of [1]) {
        s.x = i
        const { list } = s
        ;[s.x] = [s.x + list[0]]
      } }) },
      result: (s) => s.x,
    })`,
    [[[], 2]],
  );
  expect(exports.log).toEqual(['a', 'b']);
});

describe('tests', () => {
  test('!(a < b) is not a >= b where NaN can occur', () => {
    for (const value of ['s.n', 's.n + 1', '[1][s.n]', '0 / s.n', 's.n * 2 - s.n']) {
      const { code } = converted(stepA(`if (${value} < 5) return 'B'; s.log += '!';`), [[[NaN], '!B']]);
      expect(code).not.toContain('>=');
    }
  });

  test('nor where a counter may overflow into NaN', () => {
    converted(
      `export const f = algorithm({
        setup: () => ({ x: 1, y: 0, i: 0 }),
        phases: {
          A: phase('', ['A', 'B'], (s) => { s.x = s.x + s.x; s.y = s.x - s.x; if (++s.i < 1100) return 'A'; }),
          B: phase('', ['C'], (s) => { if (s.y < 1) return 'C'; s.i = -1; }),
          C: phase('', [END], (s) => { s.i *= 2; }),
        },
        result: (s) => s.i,
      });`,
      [[[], -2]],
    );
  });

  test('but is where it cannot', () => {
    const { code } = converted(
      `export const f = algorithm({
        setup: (list: number[]) => ({ list, i: 0, sum: 0 }),
        phases: { A: phase('', ['A', END], (s) => { if (s.i >= s.list.length) return END; s.sum += s.list[s.i++]; return 'A'; }) },
        result: (s) => s.sum,
      });`,
      [[[[1, 2, 3]], 6]],
    );
    expect(code).toContain('while (i < list.length)');
  });

  test('a test whose two ways meet is still made, once', () => {
    converted(stepA(`return (s.log += '?') ? 'C' : 'C';`), [[[0], '?C']]);
  });
});

describe('jumps', () => {
  const cases = (...logs) => logs.map((log, n) => [[n], log]);

  test('by a conditional, a constant, a sequence or a helper that returns nothing', () => {
    converted(
      stepA(`return s.n === 0 ? 'B' : s.n === 1 ? ('C' as const) : s.n === 2 ? undefined : END;`),
      cases('B', 'C', 'B', ''),
    );
    converted(`const THIRD = \`C\`; ${stepA(`return (s.log += '+'), THIRD;`)}`, cases('+C'));
    converted(
      `function pass(n: number) { if (n) throw new Error('no'); } ${stepA(`return pass(s.n);`)}`,
      cases('B', 'Error: no'),
    );
  });

  test("from inside the phase's own loops", () => {
    const body = `for (let i = 0; i < 3; i++) { for (const j of [0, 1]) { if (2 * i + j === s.n) return j ? 'C' : END; s.log += j; } }`;
    converted(stepA(body), [...cases('', '0C', '01'), [[9], '010101B']]);
    converted(
      stepA(
        `while (true) { if (s.n-- === 0) break; if (s.n === 2) return 'A'; if (s.n === 1) continue; s.log += s.n; }`,
      ),
      [[[4], '30B']],
    );
  });

  test('from a switch, whose cases fall through and share a variable', () => {
    const body = `switch (s.n) { case 0: let mark: string | undefined = 'z'; case 1: s.log += s.n === 0 ? mark + 'o' : 'o'; return 'C'; case 2: break; default: return END; } s.log += '-';`;
    converted(stepA(body), cases('zoC', 'oC', '-B', ''));
  });

  test('from a try, which must not catch what the next step or the result throws', () => {
    converted(
      `const risk = (n: number, bad: number) => { if (n === bad) throw new Error('at ' + n); return ''; };
      export const f = algorithm({
        setup: (n: number) => ({ n, log: '' }),
        phases: {
          A: phase('', ['B', 'C', END], (s) => {
            try { risk(s.n, 0); return s.n > 2 ? END : s.n > 1 ? 'C' : 'B'; } catch { s.log += 'caught'; return END; } finally { s.log += '.'; }
          }),
          B: phase('', ['C'], (s) => { risk(s.n, 1); }),
          C: phase('', [END], () => {}),
        },
        result: (s) => s.log + risk(s.n, 3),
      });`,
      cases('caught.', 'Error: at 1', '.', 'Error: at 3', '.'),
    );
  });

  test('GOSUB and RETURN, and ON … GOTO', () => {
    const { code } = converted(
      `export const f = algorithm({
        setup: (N: number) => ({ N, C: 0, stack: [] as ('L30' | 'L55')[] }),
        phases: {
          L20: phase('GOSUB 100', ['L100'], (s) => { s.stack.push('L30'); return 'L100'; }),
          L30: phase('IF N = 1 THEN END', ['L40', END], (s) => { if (s.N === 1) return END; }),
          L40: phase('ON N MOD 2 GOTO', ['L50', 'L60'], (s) => (['L50', 'L60'] as const)[s.N % 2]),
          L50: phase('Halve; GOSUB 100', ['L100'], (s) => { s.N /= 2; s.stack.push('L55'); return 'L100'; }),
          L55: phase('GOTO 30', ['L30'], () => 'L30'),
          L60: phase('Triple', ['L20'], (s) => { s.N = 3 * s.N + 1; return 'L20'; }),
          L100: phase('Count; RETURN', ['L30', 'L55', END], (s) => { s.C++; return s.stack.pop()!; }),
        },
        result: (s) => s.C,
      });`,
      // The terms of Collatz's sequence, from N down to 1.
      [
        [[1], 1],
        [[6], 9],
        [[27], 112],
      ],
    );
    expect(code.match(/switch/g)).toHaveLength(2);
  });

  test('to a computed label that is missing, not declared, or no label', () => {
    const values = `[undefined, 'C', END, 'A', 'x'.repeat(61), null, 0, false, 1n, [], {}, () => {}, Promise.resolve(), Symbol('B')]`;
    const body = `return (${values} as any[])[s.n];`;
    const only = 'but declares only "B", "C" and "end"';
    const others = ['null', '0', 'false', '1n', 'a list', 'an object', 'a function', 'a promise', 'Symbol(B)'];
    converted(
      stepA(body, `'B', 'C', END, 'C'`),
      cases(
        'B',
        'C',
        '',
        `JumpError: A went to "A" ${only}`,
        `JumpError: A went to "${'x'.repeat(60)}…" ${only}`,
        ...others.map((what) => `JumpError: A returned ${what}, which is no label: it declares "B", "C" and "end"`),
      ),
    );
    converted(
      stepA(body, `'C'`),
      cases('JumpError: A returned nothing, so it went on to "B" but declares only "C"', 'C'),
    );
  });

  test('to a label that is computed in a try, which sees neither a change to it nor its error', () => {
    const body = `try { return (['C', 'Z'] as any[])[s.n]; } catch { s.log += 'caught'; } finally { s.log += '.'; s.n = 9; }`;
    converted(stepA(body, `'B', 'C'`), cases('.C', 'JumpError: A went to "Z" but declares only "B" and "C"', '.B'));
  });

  test('to a label that is not declared', () => {
    const { exports } = converted(stepA(`if (s.n) return 'C';`, `'C'`), [
      [[0], 'JumpError: A returned nothing, so it went on to "B" but declares only "C"'],
      [[1], 'C'],
    ]);
    expect(() => exports.f(0)).toThrow(JumpError);
  });
});

describe('names', () => {
  test('locals of different phases, names of the module and fields may all clash', () => {
    converted(
      `const n = 100; const t = 1000; const twice = (x: number) => 2 * x;
      export const f = algorithm({
        setup: (twice: number, k: number) => { const i = k + 1; return { n: twice, k: i, i: k, t: 0 }; },
        phases: {
          A: phase('', ['B'], (s) => { const t = s.n + n; const k = 5; s.t = t + k + s.k; }),
          B: phase('', ['C'], (state) => { const s = { t }; const k = 7; state.t += s.t + Object.values({ k })[0]; }),
          C: phase('', [END], (x) => { for (var i = 0; i < 2; i++) x.i += i + [1].map((n) => twice(n) + x.n)[0]; }),
        },
        result: ({ t: total, i }) => ({ total, i, n }),
      });`,
      [[[3, 10], { total: 1126, i: 21, n: 100 }]],
    );
  });

  test('a closure sees later changes to a field, but not to a copy of one', () => {
    const { code } = converted(
      `export const f = algorithm({
        setup: (n: number) => ({ n, first: () => n, reads: [] as (() => number)[] }),
        phases: {
          A: phase('', ['A', END], (s) => {
            const { n, reads } = s;
            reads.push(() => n, () => s.n);
            if (--s.n > 0) return 'A';
          }),
        },
        result: (s) => [s.first(), ...s.reads.map((read) => read())],
      });`,
      [[[2], [2, 2, 0, 1, 0]]],
    );
    expect(code).not.toMatch(/\bs\./);
  });

  test('a copy of a field goes if the field changes only after its last use', () => {
    const { code } = converted(stepA(`const { n } = s; s.log += n; s.n = n + 1;`), [[[1], '1B']]);
    expect(code).toContain('n = n + 1;');
    for (const body of [
      `s.n++; s.log += n + '' + n;`,
      `for (let i = 0; i < 2; i++) { s.log += n; s.n++; }`,
      `s.log += (s.n++, n); s.log += 1;`,
      `class Late { both = n + '' + n; } s.n++; s.log += new Late().both;`,
    ]) {
      converted(stepA(`const { n } = s; ${body}`), [[[1], '11B']]);
    }
  });

  test("two phases' classes and types may have the same names, and keep them", () => {
    const own = (type, value) => `type T = ${type}; class Node { v: T = ${value}; } s.log += Node.name + new Node().v;`;
    converted(stepA(own('number', 1)).replace(`s.log += 'B';`, own('string', `'b'`)), [[[0], 'Node1Nodeb']]);
  });

  test('a closure may assign to a field', () => {
    converted(
      `export const f = algorithm({
        setup: (list: string[]): { list: string[]; last: string | null } => ({ list, last: null }),
        phases: { A: phase('', [END], (s) => { s.list.forEach((word) => (s.last = word)); }) },
        result: (s) => s.last?.length,
      });`,
      [[[['a', 'bcd']], 3]],
    );
  });

  test('a function may be declared after its use, and may use a later constant', () => {
    converted(
      stepA(
        `const late = () => mark; if (s.n) return 'C'; const mark = 'm'; s.log += both(); return 'B'; function both() { return late() + mark; }`,
      ),
      [
        [[0], 'mmB'],
        [[1], 'C'],
      ],
    );
  });

  test.each([
    ['is passed on', `s.log += JSON.stringify(s);`, '{"n":1,"log":""}B'],
    ['is searched by key', `for (const key of ['n'] as const) s[key] += 1; s.log += s.n;`, '2B'],
    ['has another name', `const alias = s; alias.n = 7; s.log += s.n;`, '7B'],
    ['is held by a closure', `const get = () => s; get().n = 8; s.log += s.n;`, '8B'],
  ])('the state stays an object if it %s', (_, body, log) => {
    expect(converted(stepA(body), [[[1], log]]).code).toContain('const s = {');
  });

  test.each([
    ['a method', `(n: number) => ({ n, bump() { this.n++; } })`],
    ['a function that uses this', `(n: number) => ({ n, bump: function (this: { n: number }) { this.n++; } })`],
    ['a spread', `(n: number) => ({ ...{ n: n + 1 }, bump() {} })`],
    ['several returns', `(n: number) => { const bump = () => {}; if (n) return { n: 2, bump }; return { n, bump }; }`],
  ])('setup may have %s', (_, setup) => {
    converted(
      `export const f = algorithm({ setup: ${setup}, phases: { A: phase('', [END], (s) => { s.bump(); }) }, result: (s) => s.n });`,
      [[[1], 2]],
    );
  });

  test('a field that keeps its first value can still be compared with another', () => {
    converted(
      `export const f = algorithm({ setup: () => ({ M: 9, x: 0 }), phases: { A: phase('', [END], (s) => { if (s.M === 1) s.x++; }) }, result: (s) => s.x });`,
      [[[], 0]],
    );
  });
});

describe('the rest of the module', () => {
  test('plain functions with "to" elsewhere, shared by two definitions, leave nothing behind', () => {
    const { code, exports } = converted(
      `import { algorithm as define, END as STOP } from 'gotostep';
      type State = { n: number; log: number[] };
      function A1(s: State) { s.log.push(s.n); if (s.n === 0) return STOP; }
      const A2 = (state: State) => { state.n -= 1; return 'A1' as const; };
      const skip = Object.assign((z: State) => { z.n -= 2; return 'A1' as const; }, { to: ['A1'] as const });
      const setup = (n: number): State => ({ n, log: [] });
      A1.to = ['A2', STOP] as const;
      A2.to = ['A1'] as const;
      A2.title = 'Count down';
      const phases = { A1, A2 };
      export const f = define({ setup, phases, result: (s) => s.log });
      export default define({ setup, phases: { ...phases, A2: skip }, result: (s) => s.log });`,
      [[[2], [2, 1, 0]]],
    );
    expect(exports.default(4)).toEqual([4, 2, 0]);
    expect(code).toContain('// A2. Count down');
    expect(code).not.toMatch(/import|\.to\b|State|setup|phases|skip/);
  });

  test('what only the dropped attributes used goes, and all else stays', () => {
    const { code, exports } = converted(
      `import * as g from 'gotostep';
      export const log: string[] = [];
      const EXAMPLES: [number][] = [[1]];
      const noisy = log.push('loaded');
      function unused() {}
      const shared = (n: number) => n + 1;
      const twin = (n: number) => shared(n) + noisy - 1;
      export const other = () => shared(1);
      export const f = g.algorithm({
        id: 'x', examples: EXAMPLES, structured: twin,
        setup: (n: number) => ({ n }),
        phases: { A: g.phase('', [g.END], (s) => { s.n++; }) },
        result: (s) => s.n,
      });`,
      [[[1], 2]],
    );
    expect([exports.log, exports.other()]).toEqual([['loaded'], 2]);
    expect(code).toContain('function unused');
    expect(code).not.toMatch(/EXAMPLES|twin|gotostep/);
  });

  test('a definition that the module gives to a tool is kept for it', () => {
    const { exports } = converted(
      `import { algorithm, END, phase, profile } from 'gotostep';
      ${stepA('')}
      export const facts = [f.phases.A.title, profile(f, [1]).steps, f(1)];`,
      [[[1], 'B']],
    );
    expect(exports.facts).toEqual(['First', 2, 'B']);
    expect(exports.f.phases).toBeUndefined();
  });

  test('a definition may call itself, and stand inside a function', () => {
    converted(
      `${IMPORTS} import { count } from 'gotostep/inputs';
      const powersOf = (base: number) => algorithm({
        inputs: [count('n')],
        setup: (n: number) => ({ n, base: 1 }),
        phases: { A: phase('', [END], (s) => { if (s.n > 0) s.base = base * f(s.n - 1); }) },
        result: (s) => s.base,
      });
      export const f: (n: number) => number = powersOf(3);`,
      [
        [[4], 81],
        [[-1], 'InputError: n must be an integer of at least 0, not -1'],
      ],
    );
  });

  test('inputs see the arguments before any default or pattern does', () => {
    converted(
      `${IMPORTS} import * as input from 'gotostep/inputs';
      export const f = algorithm({
        inputs: [input.integers('list'), input.optional(input.count('from')), input.options(input.count('by'))],
        setup: (list: number[], from: number = -list.length, { by = 1 } = {}) => ({ from, by }),
        phases: { A: phase('', [END], (s) => { s.by *= s.from; }) },
        result: (s) => s.by,
      });`,
      [
        [[[7, 8]], -2],
        [[[], 3, { by: 2 }], 6],
        [[null], expect.stringMatching(/^InputError: list must be/)],
        [[[], 1, null], expect.stringMatching(/^InputError: options must be/)],
      ],
    );
  });

  test('a snippet needs no imports, and a module with no definition is left as it is', () => {
    expect(load(structure(stepA(`if (s.n) return 'C';`, `'C'`)).code).f(1)).toBe('C');
    expect(structure('export const x = 1;\n')).toEqual({ code: 'export const x = 1;\n', report: [] });
  });

  test('the source is never run', () => {
    structure(`${IMPORTS} globalThis.structureRanIt = true; throw 1; ${stepA('')}`);
    expect(globalThis.structureRanIt).toBeUndefined();
  });
});

test('every output above passes tsc --strict', () => {
  expect(typeErrors({ ...outputs, one: structure(IMPORTS + stepA('')).code })).toBe('');
});

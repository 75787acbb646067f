// What the output may not do differently. Each answer is also checked against the goto form.
import { structure } from 'gotostep/structure';
import { describe, expect, test } from 'vitest';
import { IMPORTS, load } from './load.js';

const others = {
  './other.js': {
    makeDec: () =>
      function () {
        this.n--;
      },
    tools: {
      dec() {
        this.n--;
      },
    },
    note: (log, word) => log.push(word),
  },
};

/** Holds both forms of a module to what `look` should find in its exports, and gives the converted text. */
function expectBoth(source, look, answer) {
  const text = `${IMPORTS} import { makeDec, note, tools } from './other.js';\n${source}`;
  const { code } = structure(text);
  expect(look(load(text, others)), 'the goto form').toEqual(answer);
  expect(look(load(code, others)), code).toEqual(answer);
  return code;
}

const definition = ({ setup = '(n) => ({ n })', body = '', rest = '', title = `''` }) => `
  export const f = algorithm({
    ${rest}
    setup: ${setup},
    phases: { A: phase(${title}, [END], (s) => { ${body} }) },
    result: (s) => s.n,
  });`;

test('a template keeps its text, however it is tagged and however deep it comes to stand', () => {
  const body = 'if (s.n) s.n = html`<ul><li>${s.n}</li></ul>` + /* HTML */ `<p><b>\n  a</b></p>`;';
  expectBoth(
    `const html = String.raw; ${definition({ body })}`,
    ({ f }) => f(1),
    '<ul><li>1</li></ul><p><b>\n  a</b></p>',
  );
});

describe('a comparison is not turned round', () => {
  test.each([
    ['the length of a field that stops being a list', '', '[[7]]', 's.x = s.x[0][0];', 's.x.length'],
    ['the length of a copy of one', '', '[[7]]', 's.x = s.x[0][0]; const { x } = s;', 'x.length'],
    ['the length of a variable whose type is untrue', '', '7', 'const y: number[] = s.x;', 'y.length'],
    ['the length of a result whose type is untrue', 'const id = (x): number[] => x;', '7', '', 'id(s.x).length'],
    ['the length of what is only called an array', 'class BitArray {}', 'new BitArray()', '', 's.x.length'],
    ['a variable that is assigned through a cast', 'let y = 0;', '0', '(y as any) = undefined;', 'y'],
    [
      'a sum that doubles by way of a remainder',
      '',
      '1',
      'for (let i = 0; i < 2e3; i++) s.x = (s.x % 1.7e308) + (s.x % 1.7e308);',
      's.x',
    ],
    ['a field that a class sets', '', '0', 'new (class { v = (s.x = NaN); })();', 's.x'],
  ])('on %s', (_, before, first, change, value) => {
    const source = `${before} export const f = algorithm({
      setup: () => ({ x: ${first}, way: 'held' }),
      phases: {
        A: phase('', ['B'], (s) => { ${change} if (${value} > 0) return 'B'; s.way = 'failed'; }),
        B: phase('', [END], (s) => { s.way += '.'; }),
      },
      result: (s) => s.way,
    });`;
    expect(expectBoth(source, ({ f }) => f(), 'failed.')).not.toContain('<= 0');
  });
});

describe('a function in the state keeps its `this`', () => {
  test.each([
    ['from an imported factory', '', 'makeDec()', ''],
    ['from an imported object', '', 'tools.dec', ''],
    ['from a factory that hands one on', 'const make = () => makeDec();', 'make()', ''],
    ['that is put there later', '', '() => {}', 's.dec = makeDec();'],
    ['that is put there by a pattern', '', '() => {}', '({ dec: s.dec } = tools);'],
    ['from a class', 'class K { dec() { this.n--; } }', 'K.prototype.dec', ''],
    ['from a method that is only called bind', 'const o = { bind: makeDec };', 'o.bind()', ''],
    ['that is a default', '', 'typed', ''],
    ['that the caller gives, with no type', '', 'given', ''],
  ])('%s', (_, before, dec, change) => {
    const setup = `(n, given, typed: () => void = makeDec()) => ({ n, dec: ${dec} })`;
    const source = before + definition({ setup, body: `${change} s.dec();` });
    expectBoth(source, ({ f }) => f(5, others['./other.js'].makeDec()), 4);
  });

  test('but one that cannot use it leaves the fields as variables', () => {
    const setup = '(n, given: () => number = () => 1) => ({ n, given, own: (x) => 2 * x, abs: Math.abs })';
    const source = definition({ setup, body: 's.n = s.own(s.abs(s.n)) + s.given();' });
    expect(expectBoth(source, ({ f }) => f(-5), 11)).toContain('n = own(abs(n)) + given();');
  });
});

describe('the attributes that go', () => {
  const LOG = `import * as input from 'gotostep/inputs';
    export const log = []; const mk = (x) => (log.push(x), x);`;

  test('leave their side effects behind, in order', () => {
    const rest = `id: mk('id'), inputs: [input.int(mk('n'))], examples: [[mk(1)], ...[[mk(2)]]], cost: log.length > 9 && mk('no'),
      equal: (mk('equal'), Object.is), distributions: { d: { says: \`\${mk('says')}\` } }, analyses: [note(log, 'imported')],`;
    const order = ['id', 'n', 1, 2, 'equal', 'says', 'imported', 'title'];
    expectBoth(LOG + definition({ rest, title: `mk('title')` }), ({ log }) => log, order);
  });

  test('and with them the changes that those could notice', () => {
    const source = `${LOG} const list = [1, 2]; ${definition({ rest: 'examples: [[list.pop()], [mk(list.pop())]],' })}`;
    expectBoth(source, ({ log }) => log, [1]);
  });

  test('leave them once, if the definition stays', () => {
    const source = `${LOG} ${definition({ rest: `inputs: [input.int(mk('n'))], examples: [[mk(1)]],` })} log.push(f.measures);`;
    expectBoth(source, ({ log }) => log, ['n', 1, undefined]);
  });

  test.each([
    ['let c = 0;', 'c++', 'c'],
    ['const list = [1, 2]; const alias = list;', 'alias.pop()', 'list.length'],
    ['class Node { static made = 0; id = Node.made++; }', 'new Node()', 'Node.made'],
    ['function next() { next.made = 1; }', 'next()', 'next.made'],
    ['let c = 0; const o = { get v() { return c++; } };', 'o.v', 'c'],
    ['let c = 0; const o = { get v() { return c++; } };', '{ ...o }', 'c'],
    ['const items = [5].values();', '...items', '+items.next().done'],
    [
      'let c = 0; const twin = algorithm({ id: c++, setup() {}, phases: { A: phase("", [END], () => {}) } });',
      'twin',
      'c',
    ],
  ])('%s with %s', (before, example, seen) => {
    expectBoth(before + definition({ rest: `examples: [[${example}]],`, body: `s.n = ${seen};` }), ({ f }) => f(0), 1);
  });

  test('take with them all that only they use, where nothing can miss it', () => {
    const source = `
      const range = (n) => Array.from({ length: n }, (_, i) => i);
      const SAMPLE = range(5);
      const sameSet = (x, y) => tools.same(x, y);
      function uniform(says) { return { says, sample: (draw, n) => [draw(0, n)] }; }
      const CLAIMS = [{ formula: 'A = 1', says: 'steps' }];
      ${definition({
        rest: `examples: [[SAMPLE.pop()], [range(3).length], [/* @__PURE__ */ makeDec()]], equal: sameSet,
          ensures: (args, result) => note(args, result), distributions: { uniform: uniform('any') },
          measures: { last: (s) => sameSet(s.n, 0) }, analyses: CLAIMS,`,
      })}`;
    expect(expectBoth(source, ({ f }) => f(3), 3)).toMatch(/^export function f\(n\) \{[^}]*\}\n$/);
  });
});

test("a caller's throw() comes out of a generator whose items wait", () => {
  const source = `export const f = generator({
    setup: () => ({}),
    phases: { A: phase('', [END], (s, visit) => { try { visit(); } catch {} }) },
    yields: () => 1,
  });`;
  const look = ({ f }) => {
    const items = f();
    items.next();
    expect(() => items.throw(new Error('mine'))).toThrow('mine');
    return items.next().done;
  };
  expectBoth(source, look, true);
});

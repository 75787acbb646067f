// No two forms that a caller could tell apart may pass, whatever their values are made of.
import fc from 'fast-check';
import * as input from 'gotostep/inputs';
import { assertEquivalent, checkAgainst, checkForms, checkRuns, equivalence, formatReport } from 'gotostep/testing';
import { describe, expect, test } from 'vitest';
import { doing, raise, Stack, visiting } from './forms.js';

class Early extends Error {}
class Late extends Error {}
class Point {}
const TAG = Symbol('tag');
const hidden = (value) => Object.defineProperty({}, 'x', { value });
const secrets = new WeakMap();
function Old(x) {
  secrets.set(this, x);
}
Old.prototype.x = function () {
  return secrets.get(this);
};
const secretOf = (item) => secrets.get(item);
class Aloof {
  constructor(x) {
    Reflect.apply(secrets.set, secrets, [this, x]);
  }
  x() {
    return secretOf(this);
  }
}

/** Each makes two values that differ, from 0 and from 1. */
const READABLE = {
  ArrayBuffer: (k) => new Uint8Array([k]).buffer,
  DataView: (k) => new DataView(new Uint8Array([k]).buffer),
  Buffer: (k) => Buffer.from([k]),
  'class of a typed array': (k) => new [Int8Array, Uint8Array][k](1),
  URL: (k) => new URL(`https://example.com/${k}`),
  URLSearchParams: (k) => new URLSearchParams({ k: String(k) }),
  'field of an array': (k) => Object.assign([1], { head: k }),
  'field of a typed array': (k) => Object.assign(new Int8Array(1), { head: k }),
  'hidden field of an array': (k) => Object.defineProperty([1], 'head', { value: k }),
  'field of a map': (k) => Object.assign(new Map(), { head: k }),
  hole: (k) => (k ? [undefined] : new Array(1)),
  'missing field': (k) => (k ? { x: undefined } : {}),
  'hidden field': hidden,
  enumerability: (k) => (k ? { x: 1 } : hidden(1)),
  'symbol as a key': (k) => ({ [TAG]: k }),
  symbol: (k) => Symbol.for(`s${k}`),
  prototype: (k) => (k ? new Point() : {}),
  'no prototype': (k) => (k ? Object.create(null) : {}),
  frozen: (k) => (k ? Object.freeze([1]) : [1]),
  'order of a set': (k) => new Set([k, 1 - k]),
  'order of a map': (k) => new Map([k, 1 - k].map((key) => [key, 'same'])),
  'value in a map': (k) => new Map([['a', [k]]]),
  'object in a set': (k) => new Set([{ k }]),
  Date: (k) => new Date(k),
  RegExp: (k) => new RegExp('a', k ? 'i' : ''),
  lastIndex: (k) => Object.assign(/a/g, { lastIndex: k }),
  'boxed number': (k) => Object(k),
  'boxed boolean': (k) => Object(k > 0),
  'boxed bigint': (k) => Object(BigInt(k)),
  Collator: (k) => new Intl.Collator('en', { numeric: k > 0 }),
  'Error subclass': (k) => new [Early, Late][k]('no'),
  'field of an error': (k) => Object.assign(new Error('no'), { code: k }),
  cause: (k) => new Error('no', { cause: new Error(String(k)) }),
  AggregateError: (k) => new AggregateError([k], 'no'),
  DOMException: (k) => new DOMException('no', ['AbortError', 'DataError'][k]),
  'signed zero': (k) => [k ? -0 : 0],
  'end of a long list': (k) => [...Array(500).keys(), k],
};

const UNREADABLE = {
  'private field': [(k) => new Stack(k), 'an object of class Stack, which has private fields'],
  'private field, frozen': [(k) => Object.freeze(new Stack(k)), 'an object of class Stack, which has private fields'],
  'field in a WeakMap': [(k) => new Old(k), 'an object of class Old, which has private fields'],
  'field kept by a helper': [(k) => new Aloof(k), 'an object of class Aloof, which has private fields'],
  iterator: [(k) => [k].values(), 'an iterator'],
  closure: [(k) => () => k, 'a function'],
  'closure over "set"': [(set) => () => set, 'a function'],
  'closure in a default': [(k) => (x = k) => x, 'a function'], // prettier-ignore
  'bound function': [(k) => Math.abs.bind(null, k), 'a function'],
  proxy: [(k) => new Proxy({}, { get: (_, key) => (key === 'k' ? k : undefined) }), 'a proxy'],
  promise: [async (k) => k, 'a promise'],
  WeakMap: [(k) => new WeakMap([[Point, k]]), 'a WeakMap'],
  Blob: [(k) => new Blob([String(k)]), 'an object of class Blob, whose contents cannot be read'],
};

/** The verdicts of every tool on two forms, given the maker of the goto form. */
function verdicts(make, ours, theirs, more = {}) {
  const a = make(ours, { examples: [[]], structured: theirs, ...more });
  return [equivalence(a, theirs, [[]]), checkForms(a), checkAgainst(a, theirs)];
}
const passes = (...given) => verdicts(...given).map(({ ok }) => ok);
const ALL = [true, true, true];
const NONE = [false, false, false];

describe.each(Object.entries(READABLE))('%s', (_, make) => {
  test.each([
    ['as a result', doing, (k) => () => make(k)],
    ['inside an item', visiting, (k) => () => [0, { part: make(k) }].values()],
  ])('%s', (_, kind, form) => {
    expect([passes(kind, form(0), form(1)), passes(kind, form(1), form(0))]).toEqual([NONE, NONE]);
    expect([passes(kind, form(0), form(0)), passes(kind, form(1), form(1))]).toEqual([ALL, ALL]);
  });

  test('thrown, or left in an argument', () => {
    for (const form of [(k) => () => raise(make(k)), (k) => (box) => void (box.part = make(k))]) {
      expect([0, 1].map((k) => equivalence(doing(form(0)), form(k), [[{}]]).ok)).toEqual([true, false]);
    }
  });
});

describe.each(Object.entries(UNREADABLE))('%s', (_, [make, what]) => {
  test('is never equal, and the report names it', () => {
    for (const k of [0, 1]) {
      for (const report of verdicts(
        doing,
        () => ({ part: make(0) }),
        () => ({ part: make(k) }),
      )) {
        expect(report.ok).toBe(false);
        expect(formatReport(report)).toContain(`cannot be compared: result.part is ${what}.`);
        expect(formatReport(report)).toContain('Give `equal`');
      }
      expect(
        passes(
          visiting,
          () => [make(0)],
          () => [make(k)].values(),
        ),
      ).toEqual(NONE);
    }
  });

  test('nor when it is thrown, or left in an argument', () => {
    const remedyOf = (form) => equivalence(doing(form), form, [[{}]]).counterexample.remedy;
    expect(remedyOf(() => raise(make(0)))).toContain('`equalErrors`');
    expect(remedyOf((box) => void (box.part = make(0)))).toContain('`equalArguments`');
  });
});

test('a difference that the texts do not show is located', () => {
  const whereOf = (make) =>
    verdicts(
      doing,
      () => ({ x: make(0) }),
      () => ({ x: make(1) }),
    )[0].counterexample.where;
  expect(
    ['hole', 'Error subclass', 'cause', 'order of a set', 'end of a long list'].map((name) => whereOf(READABLE[name])),
  ).toEqual([
    'result.x[0] is a hole against undefined',
    'result.x is of class Early against class Late',
    'result.x.cause.message is "0" against "1"',
    'result.x is in one order against another',
    'result.x[500] is 0 against 1',
  ]);
});

test('the order of fields does not count, nor which copy of a function that needs nothing else', () => {
  const boxed = (items) => ({ items, get size() { return this.items.length; }, twice: (x) => 2 * x }); // prettier-ignore
  expect(
    passes(
      doing,
      () => ({ a: 1, b: 2 }),
      () => ({ b: 2, a: 1 }),
    ),
  ).toEqual(ALL);
  expect(
    passes(
      doing,
      () => boxed([1]),
      () => boxed([1]),
    ),
  ).toEqual(ALL);
});

test('a getter is told by its value, and is not trusted beyond it', () => {
  const lazy = (k) => () => ({ get x() { return k; } }); // prettier-ignore
  const kindOf = (other) => equivalence(doing(lazy(0)), other, [[]]).counterexample.kind;
  expect([lazy(1), lazy(0), () => ({ x: 0 })].map(kindOf)).toEqual(['result', 'incomparable', 'incomparable']);
});

test('an async form fails, and its rejection is not left unhandled', () => {
  expect(
    passes(
      doing,
      () => 1,
      async () => 1,
    ),
  ).toEqual(NONE);
  expect(
    passes(
      doing,
      async () => 1,
      async () => raise(new Late()),
    ),
  ).toEqual(NONE);
  expect(passes(visiting, () => [1], async function* () { yield 1; })).toEqual(NONE); // prettier-ignore
});

describe('generators', () => {
  const fresh = () => [[0], [1], [2]];
  function* reusing() {
    for (const a = [0]; a[0] < 3; a[0]++) yield a;
  }

  test('one array handed out again and again', () => {
    expect([...reusing()]).toEqual([[3], [3], [3]]);
    expect([passes(visiting, fresh, reusing), passes(visiting, reusing, () => fresh().values())]).toEqual([NONE, NONE]);
    expect(checkAgainst(visiting(reusing, { examples: [[]] }), fresh).ok).toBe(false);
    expect(equivalence(visiting(fresh), reusing, [[]], { maxVisits: 2 }).ok).toBe(false);
  });

  test('a value returned after the last item', () => {
    const ending = function* () { yield 1; return 5; }; // prettier-ignore
    expect(passes(visiting, () => [1], ending)).toEqual(NONE);
  });
});

describe('sharing', () => {
  test.each([
    ['the argument, or a copy', (a) => a, (a) => [...a], [1, 2]],
    ['a part of the argument', (a) => a[0], (a) => ({ ...a[0] }), [{}]],
    ['one of two equal parts', (a) => a[0], (a) => a[1], [{}, {}]],
    ['a view of its memory', (a) => a.subarray(), (a) => a.slice(), new Int32Array(2)],
    ['one row twice', () => Array(2).fill([]), () => [[], []], []],
    [
      'nodes exchanged, or their values',
      (a) => void a.reverse(),
      (a) => void ([a[0].k, a[1].k] = [2, 1]),
      [{ k: 1 }, { k: 2 }],
    ],
  ])('%s', (_, ours, theirs, arg) => {
    const kindOf = (f, g) => equivalence(doing(f), g, [[arg]], { shrink: false }).counterexample?.kind;
    expect([kindOf(ours, theirs), kindOf(theirs, ours), kindOf(ours, ours)]).toEqual(['sharing', 'sharing', undefined]);
    // Two that were written apart may differ in this, and the report says that they do.
    expect(formatReport(checkAgainst(doing(ours), theirs, { cases: [[arg]] }))).toMatch(
      /agree[^]*do not share the same/,
    );
  });

  test('a sentinel is not its look-alike', () => {
    const NIL = {};
    const a = doing(() => NIL, { sentinels: { NIL } });
    expect(equivalence(a, () => NIL, [[]]).ok).toBe(true);
    expect(equivalence(a, () => ({}), [[]]).counterexample.where).toBe('result is a sentinel against another object');
  });

  test('one buffer that both forms fill', () => {
    const out = [];
    const filling = (k) => () => ((out[0] = k), out);
    expect(passes(doing, filling(0), filling(1))).toEqual(NONE);
  });
});

describe('arguments that cannot be copied', () => {
  const top = doing((stack) => stack.top());
  const sameTops = ([x], [y]) => x.top() === y.top();

  test.each([[new Stack(5)], [[1].values()], [new WeakMap()], [Object.freeze(new Stack(5))]])(
    'are refused: %o',
    (arg) => {
      const a = doing(() => 0, { examples: [[arg]], structured: () => 0 });
      for (const check of [
        () => equivalence(a, a, [[arg]]),
        () => checkForms(a),
        () => checkAgainst(a, () => 0),
        () => checkRuns(a),
      ]) {
        expect(check).toThrow(/cannot copy argument 1: .* as a function .*`equal`/);
      }
    },
  );

  const stack = input.custom('stack', { check: () => undefined, sample: (draw) => new Stack(1, draw(5, 9)) });
  test.each([
    [
      'a function of cases',
      (other, options) => equivalence(top, other, () => [[new Stack(1, 5)], [new Stack(1, 6)]], options),
    ],
    [
      'an arbitrary',
      (other, options) =>
        equivalence(
          top,
          other,
          fc.integer({ min: 5, max: 9 }).map((k) => [new Stack(1, k)]),
          options,
        ),
    ],
    [
      'examples',
      (structured, options) => checkForms(doing(top, { examples: () => [[new Stack(1, 5)]], structured }), options),
    ],
    ['inputs', (structured, options) => checkForms(doing(top, { inputs: [stack], structured }), options)],
    ['inputs, against another', (other, options) => checkAgainst(doing(top, { inputs: [stack] }), other, options)],
  ])('are made afresh from %s', (_, check) => {
    expect(check((k) => k.top() + 994).counterexample).toMatchObject({ goto: 'returned 5', other: 'returned 999' });
    expect(check((k) => k.top()).counterexample).toMatchObject({
      reason: 'argument 1 is an object of class Stack, which has private fields',
      remedy: expect.stringContaining('`equalArguments`'),
    });
    expect(check((k) => k.top(), { equalArguments: sameTops }).ok).toBe(true);
    expect(check((k) => k.pop(), { equalArguments: sameTops }).counterexample.kind).toBe('arguments');
  });

  test('are all tried, though they print alike', () => {
    const options = { cases: () => [[new Stack(1)], [new Stack(2)]], equalArguments: sameTops };
    expect(checkAgainst(top, () => 1, options).counterexample.goto).toBe('returned 2');
    expect(checkRuns(top, { ...options, ensures: (_, k) => k === 1 }).ok).toBe(false);
  });

  test('are shrunk where the rest can be', () => {
    const report = equivalence(
      doing((k, n) => k.pop() + n),
      (k, n) => k.pop() + Math.min(n, 7),
      () => [[new Stack(5), 1000]],
    );
    expect(report.counterexample).toMatchObject({ goto: 'returned 13', other: 'returned 12' });
  });

  test('a state kept in closures is no better', () => {
    const closed = (items) => ({ top: () => items.at(-1), pop: () => items.pop() });
    expect(
      equivalence(
        top,
        (k) => k.pop(),
        () => [[closed([1, 5])]],
      ).counterexample.reason,
    ).toBe('argument 1.pop is a function that keeps a state of its own');
    expect(equivalence(top, (k) => k.pop(), [[closed([5, 5, 5, 5, 5, 5])]]).ok).toBe(false);
  });

  test('what a function of cases does not make anew is still copied', () => {
    const list = [[3]];
    const report = equivalence(
      doing((a) => void a[0].push(1)),
      () => {},
      () => [[list]],
      { shrink: false },
    );
    expect([report.counterexample.kind, list]).toEqual(['arguments', [[3]]]);
  });
});

describe('a copy that does not stand for its original', () => {
  const weights = new WeakMap();
  const weighed = (item) => (weights.set(item, { weight: 5 }), item);

  test.each([
    ['both throw', {}, (k) => (item) => weights.get(item).weight + k],
    ['both throw on a plain list', [], (k) => (item) => weights.get(item).weight + k],
    ['both are misled by a proxy', new Proxy([], { has: () => true }), (k) => (list) => ('x' in list ? k : -1)],
    ['both go quietly wrong', {}, (k) => (item) => (weights.has(item) ? k : -1)],
    ['both write what is wrong', {}, (k) => (item) => void (item.weight = weights.has(item) ? k : -1)],
  ])('%s', (_, item, form) => {
    const cases = [[weighed(item)]];
    const a = doing(form(0), { examples: cases, structured: form(1) });
    for (const report of [equivalence(a, form(1), cases), checkForms(a), checkAgainst(a, form(1))]) {
      expect(report.counterexample).toMatchObject({ kind: 'copy', remedy: expect.stringContaining('as a function') });
    }
    expect(() => assertEquivalent(a, form(1), cases)).toThrow(/on a copy, but .* on the original/);
    expect(Object.keys(item)).toEqual([]);
  });

  test('made afresh, the forms are compared', () => {
    const form = (k) => (item) => weights.get(item).weight + k;
    const check = (k) => equivalence(doing(form(0)), form(k), () => [[weighed({})]]);
    expect([check(0).ok, check(1).counterexample.other]).toEqual([true, 'returned 6']);
  });

  test('the originals are given back as they were', () => {
    const make = () => ({
      a: 1,
      list: [[3], 2, 1],
      map: new Map([
        [1, 2],
        [3, 4],
      ]),
      set: new Set([1]),
      bytes: new Int8Array(2),
      day: new Date(5),
    });
    const wreck = (x) => {
      delete x.a;
      x.a = x[TAG] = x.bytes[1] = x.list.head = 2;
      x.list[0].push(4);
      x.list.length = 1;
      x.map.delete(1);
      x.map.set(1, 0);
      x.set.add(2);
      x.day.setTime(0);
    };
    const given = make();
    expect(equivalence(doing(wreck), wreck, [[given]]).ok).toBe(true);
    expect(given).toStrictEqual(make());
    expect([Reflect.ownKeys(given), [...given.map.keys()]]).toEqual([Object.keys(make()), [1, 3]]);
    const freeze = (x) => void Object.freeze(x);
    expect([equivalence(doing(freeze), freeze, [[given]]).ok, Object.isFrozen(given)]).toEqual([true, false]);
  });
});

test('forms that only ever throw have not been compared', () => {
  const broken = (n) => n.length.toFixed();
  const a = doing(broken, { inputs: [input.count('n')], structured: broken });
  expect(formatReport(checkForms(a))).toMatch(
    /^Nothing was compared: both forms threw in every case \(the first: TypeError/,
  );
  expect([checkForms(a).ok, checkAgainst(a, broken).ok, checkRuns(a).ok]).toEqual(NONE);
  // Cases that are given may be meant to throw.
  expect(formatReport(equivalence(a, broken, [[1]]))).toMatch(/agree on 1 case.\nIn 1 case both threw/);
});

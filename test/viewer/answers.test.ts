import { algorithm, END, generator, phase, start } from 'gotostep';
import { catalogEntries } from 'gotostep/algorithms';
import { describe, expect, test } from 'vitest';
import { sampleArguments, seededDraw } from '../../src/inputs/made-up.js';
import { clone } from '../../src/values/clone.js';
import { Session } from '../../src/viewer/worker/session.js';
import { part, show } from './moments.js';

const giving = (value, inWords) =>
  algorithm({ setup: () => ({ value }), phases: { A: phase('', [END], () => {}) }, result: (s) => s.value, inWords });
const resultOf = (a, restate?) => show(new Session(a, [], 1, undefined, restate), Infinity).result;

/** Visits [0], [1] and [2]. */
const counting = (more) =>
  generator({
    setup: () => ({ i: 0, kept: { list: [7], table: new Map([['k', { n: 1 }]]), bytes: new Uint8Array(1) } }),
    phases: {
      A: phase('', ['B'], (_, visit) => void visit()),
      B: phase('', ['A', END], (s) => (++s.i < 3 ? 'A' : END)),
    },
    yields: (s) => [s.i],
    ...more,
  });

const fromOne = (list) => list.map((n) => n + 1);

describe('a result', () => {
  test('has its words beside its value', () =>
    expect(resultOf(giving(null, () => 'none'))).toEqual({ text: 'null', words: 'none' }));

  test('is shown restated, while its words get it as a program does, and the means to restate it', () => {
    const a = giving([0, 2], (result, _, restate) => `${result} is ${restate(result)}`);
    expect(resultOf(a, fromOne)).toEqual({ text: '[1, 3]', words: '0,2 is 1,3' });
  });

  test.each([
    [() => JSON.parse('{'), /^inWords failed\. SyntaxError/],
    [() => 5, /^inWords must return a string, but it returned 5/],
    [() => {}, /returned undefined/],
    ['words', /^inWords failed\. TypeError/],
  ])('keeps its value if its words fail, and the fault is named', (inWords, fault) =>
    expect(resultOf(giving(4, inWords))).toEqual({ text: '4', fault: expect.stringMatching(fault) }),
  );

  test('keeps its value if it cannot be restated', () =>
    expect(resultOf(giving(4), fromOne)).toEqual({ text: '4', fault: expect.stringMatching(/^restate failed/) }));

  test('says how long it is, and whether it was cut', () => {
    const zeros = (count) => resultOf(giving(new Uint8Array(count)));
    expect(zeros(3).note).toBeUndefined();
    expect(zeros(5000)).toEqual({ text: `[${'0, '.repeat(4999)}0]`, note: '5,000 items.' });
    expect(zeros(100_000).note).toBe('100,000 items. Cut off after 20,000 characters.');
    expect(resultOf(giving(1, () => 'a'.repeat(20_001))).note).toBe('Cut off after 20,000 characters.');
  });

  test('keeps its classes, links and sentinels for its words', () => {
    const NIL = { key: 0 };
    class Link {
      next = NIL;
      self = this;
      get isLast() {
        return this.next === NIL;
      }
    }
    const a = algorithm({
      sentinels: { NIL },
      setup: () => ({ head: new Link() }),
      phases: { A: phase('', [END], () => {}) },
      result: (s) => s.head,
      inWords: (link, s) => String([link instanceof Link, link.isLast, link === s.head, link.self === link]),
    });
    expect(resultOf(a).words).toBe('true,true,true,true');
  });
});

describe('visited items', () => {
  test('are restated, and each has the words of its own step', () => {
    const a = counting({ inWords: ([n], s) => `${n} at i = ${s.i}` });
    expect(show(new Session(a, [], 1, undefined, fromOne), Infinity).visits.items).toEqual([
      { index: 0, step: 1, text: '[1]', words: '0 at i = 0' },
      { index: 1, step: 3, text: '[2]', words: '1 at i = 1' },
      { index: 2, step: 5, text: '[3]', words: '2 at i = 2' },
    ]);
  });

  test('have their words, or the fault in them, in the row of their step', () => {
    const line = (inWords) => show(new Session(counting({ inWords }), []), 3).last.visits;
    expect(line(() => 'one')).toEqual(['one · [1]']);
    expect(line(() => 1)).toEqual(['[1] · inWords must return a string, but it returned 1.']);
  });

  test('have words that cannot change the run', () => {
    const inWords = (item, s) => {
      s.i = 99;
      return String([item.pop(), s.kept.list.pop(), s.kept.table.get('k').n++, s.kept.bytes[0]++]);
    };
    const moment = show(new Session(counting({ inWords }), []), 5);
    expect(moment.visits.items.map(({ words }) => words)).toEqual(['0,7,1,0', '1,7,1,0', '2,7,1,0']);
    expect(part(moment, 'i').text).toBe('2');
  });
});

test.each(catalogEntries.filter(({ algorithm: a }) => a.inWords))('$name has words for what it gives', (entry) => {
  const a = entry.algorithm;
  const samples = [1, 2, 3, 5, 8].map((size) => sampleArguments(a.inputs, seededDraw(size), size));
  const said = [];
  for (const args of [...a.examples, ...samples]) {
    const run = start(a, clone(args));
    const say = (value) => said.push(a.inWords(value, run.state, (same) => same));
    while (!run.done && run.total < 20_000) {
      run.stepInto();
      if (said.length < 500) run.visits.forEach(say);
    }
    if (run.done && a.result) say(run.result);
  }
  expect(said.length).toBeGreaterThan(0);
  expect(said.filter((words) => typeof words !== 'string' || /undefined|NaN|\[object/.test(words))).toEqual([]);
});

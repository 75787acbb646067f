import { dirname } from 'node:path';
import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';
import { compile } from 'gotostep/notation';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundleModule } from '../../src/viewer/host/bundle.js';
import { learnPlaces, scriptOf, spotsOf } from '../../src/viewer/places.js';
import { Session } from '../../src/viewer/worker/session.js';
import { saveFaulty } from './faulty.js';
import { HALVING, userFolder } from './folder.js';
import { show } from './moments.js';

const save = userFolder();
const options = { bundle: true, write: false, format: 'iife', globalName: 'gotostepViewer' };
const engine = (await build({ entryPoints: ['src/viewer/worker/main.ts'], ...options })).outputFiles[0].text;

/** Runs a module's worker in this thread. Gives the means to send it requests, and to get all its replies by type. */
async function workerOf(file) {
  const { bundle } = await bundleModule(file);
  expect(bundle.fault).toBeUndefined();
  let replies = {};
  let waiting = 0;
  const port1 = {};
  const self = { postMessage: (reply) => (replies[reply.type] = reply) };
  const Channel = function () {
    return { port1, port2: { postMessage: () => waiting++ } };
  };
  const script = `(self, MessageChannel) => {${scriptOf(engine, bundle).join('')}}`;
  runInThisContext(script, { filename: 'blob:null/worker' })(self, Channel);
  await new Promise(setImmediate);
  return (...requests) => {
    if (requests.length > 0) replies = {};
    for (const data of requests) {
      if (replies.refused) break;
      self.onmessage({ data });
      for (; waiting > 0; waiting--) port1.onmessage();
    }
    return replies;
  };
}

const view = { width: 680, open: new Map(), log: 'history' };
const opened = (ask, name, to = 0, given = undefined) =>
  ask({ type: 'open', name, given }, { type: 'show', move: { to }, view });
const trail = ({ spots }) => spots.map(({ file, line, within }) => `${file}:${line} ${within}`);

describe.each([
  ['as it is', (text) => text],
  ['with a byte order mark and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
])('a module saved %s', (_, written) => {
  let ask;
  beforeAll(async () => void (ask = await workerOf(saveFaulty(save, written))));

  test.each([
    ['walk', 15, 'A', /^TypeError: .*'after'/, ['lib/my nodes.ts:5 Chain.after', 'faulty.ts:9 A']],
    ['jump', 3, 'A', /A went to "Z"/, ['faulty.ts:22 A']],
    ['computed', 1, 'A', /A went to "Z"/, ['faulty.ts:32 A']],
    ['runsOn', 1, 'A', /A returned nothing/, ['faulty.ts:39 A']],
    ['bare', 1, 'A', /^It threw "no more"$/, ['lib/my nodes.ts:9 giveUp', 'faulty.ts:45 A']],
    ['deep', 1, 'A', /^RangeError: Maximum call stack/, ['lib/my nodes.ts:11 forever', 'faulty.ts:51 A']],
    ['badResult', 1, 'result (after A)', /^TypeError/, ['faulty.ts:58 result']],
    ['badYields', 1, 'yields (in A)', /^TypeError/, ['faulty.ts:65 yields', 'faulty.ts:63 A']],
    [
      'badCallee',
      1,
      'C › the call of badSetup',
      /^TypeError/,
      ['lib/my nodes.ts:5 Chain.after', 'faulty.ts:68 setup', 'faulty.ts:75 C'],
    ],
    ['hop', 1, 'H', /returned a promise/, ['faulty.ts:111 H']],
  ])('%s is known at step 0 to fail at step %i', (name, step, part, cause, lines) => {
    const { failure } = opened(ask, name).extent.extent;
    expect([failure.step, failure.part, failure.cause, trail(failure)]).toEqual([
      step,
      part,
      expect.stringMatching(cause),
      lines,
    ]);
  });

  test('a phase that had to be stopped has its line', () => {
    const { moment } = ask(
      { type: 'open', name: 'walk', wall: { steps: 3, label: 'B' } },
      { type: 'show', move: { to: 3 }, view },
    ).moment;
    expect(trail(moment.error)).toEqual(['faulty.ts:11 B']);
  });

  test('a line comes with its text', () => {
    expect(opened(ask, 'jump').extent.extent.failure.spots[0].text).toBe("if (++s.k === 3) return 'Z';");
  });

  test.each([
    ['badSetup', /^TypeError.*\nlib\/my nodes\.ts:5, in Chain\.after — .*\nfaulty\.ts:68 — setup: .*$/],
    ['badCheck', /^TypeError.*\nfaulty\.ts:79, in check — /],
    ['badExamples', /^"examples" fails\. TypeError.*\nlib.*\nfaulty\.ts:84 — examples: /],
    ['badPictures', /^"pictures" must be a list, as in \[\{.*, not an object\.\nfaulty\.ts:96 — pictures: /],
  ])('%s cannot begin', (name, message) => expect(opened(ask, name).refused.message).toMatch(message));

  test('a picture and the words of a result say where they failed', () => {
    const { scenes, result } = opened(ask, 'badExtras', 1).moment.moment;
    expect(scenes[0].fault).toMatch(/\nfaulty\.ts:89, in view — /);
    expect(result.fault).toMatch(/\nfaulty\.ts:90 — inWords: /);
  });

  test('a study keeps the sizes that it has done, and names the run on which it fails', () => {
    const study = { name: 'large', sizes: [10, 200, 300], runs: 2, parameters: {}, costs: true };
    const { sizes, mishap } = ask({ type: 'analyze', study }).findings.findings;
    expect(sizes.map(({ size }) => size)).toEqual([10]);
    expect(mishap).toMatchObject({
      size: 200,
      part: 'A',
      step: 151,
      input: '200',
      texts: ['200'],
      cause: 'RangeError: too far',
    });
    expect(trail(mishap)).toEqual(['faulty.ts:106 A']);
  });
});

const changed = (from, to) => workerOf(save('mine.ts', HALVING.replace(from, to)));

test.each([
  ["['A'], (s)", '(s)', /has no list: .*\nmine\.ts:12 — B: phase\('Halve', \(s\) => \{$/],
  ["['A'], (s)", "['Z'], (s)", /B declares "Z".*\nmine\.ts:12 — B: /],
  ['[[40]]', '[[half.of.it]]', /TypeError.*\nmine\.ts:6 — examples/],
  ['function unused(): void {}', 'throw 42;', /It threw 42\nmine\.ts:29 — throw 42;$/],
  ['examples: [[40]]', 'inputs: { n: 1 }', /"inputs" must be a list.*\nmine\.ts:4 — /],
])('a module with %s changed to %s fails as it loads', async (from, to, message) => {
  expect((await changed(from, to))().failed.message).toMatch(message);
});

test.each([
  ['examples: [40]', 'Item 1 of "examples" must be a list of arguments'],
  ['examples: () => 40', '"examples" must be a list'],
  ['inputs: [undefined]', 'Item 1 of "inputs" must be a parameter'],
  ["aliases: 'halve'", '"aliases" must be a list'],
  ["fromOne: 'K'", '"fromOne" must be a list'],
  ["analyses: ['B = lg n']", 'Item 1 of "analyses" must be an object'],
  ['distributions: { even: (draw, n) => [2 * n] }', '"even" of "distributions" must be an object'],
  ["inWords: 'halvings'", '"inWords" must be a function'],
  ['calls: () => [half]', '"calls" must give definitions by name'],
])('%s is told in words', async (attribute, words) => {
  const { message } = opened(await changed('examples: [[40]]', attribute), 'halving').refused;
  expect(message).toContain(words);
  expect(message).toContain(`mine.ts:6 — ${attribute}`);
});

test('a study names an input as it was before the run changed it', async () => {
  const text = `import { algorithm, END, phase } from 'gotostep';
    export const eat = algorithm({
      distributions: { all: { says: '', sample: (draw, n) => [[n, draw(5, 5)]] } },
      measures: { odd: (s) => s.no.such },
      setup: (list) => ({ list }),
      phases: { E: phase('', ['E', END], (s) => (s.list.pop() < 3 ? s.list[0].x.y : s.list.length ? 'E' : END)) },
    });`;
  const ask = await workerOf(save('eat.ts', text));
  const mishap = (more) =>
    ask({ type: 'analyze', study: { name: 'eat', runs: 2, distribution: 'all', parameters: {}, ...more } }).findings
      .findings.mishap;
  expect(mishap({ sizes: [2] })).toMatchObject({ part: 'E', step: 2, input: '[2, 5]' });
  expect(mishap({ sizes: [4], measures: true })).toMatchObject({ part: 'odd', input: '[4, 5]', spots: [{ line: 4 }] });
});

test.each(['50% #1 é.ts', 'plain.mjs', 'old.cts'])('a module named %s has its lines', async (name) => {
  const text = `import { algorithm, call, END, phase } from 'gotostep';
    const make = (body) => algorithm({ setup: () => ({}), phases: { M: phase('', [END], body) } });
    export const made = make(
      (s) => [1].map((x) => s.no[x]),
    );
    export const astray = make(() => 'X');
    const inner = algorithm({ setup: (n) => ({ n }), calls: () => ({ inner }), phases: {
      I: phase('', [END], (s) => {
        if (s.n > 0) return call(inner, [s.n - 1], { next: END });
        return call(inner, [0], { next: 'I' });
      }) } });
    export const outer = algorithm({ setup: () => ({}), calls: () => ({ inner }), phases: {
      O: phase('', [END], () => call(inner, [1], { next: END })) } });
    class Oops {}
    export const odd = make(() => {
      throw new Oops();
    });`;
  const ask = await workerOf(save(name, text));
  const lines = (which) => opened(ask, which).extent.extent.failure.spots.map(({ file, line }) => [file, line]);
  expect(['made', 'astray', 'outer', 'odd'].map(lines)).toEqual([4, 6, 10, 16].map((line) => [[name, line]]));
});

test("Firefox's stacks are read too", async () => {
  const { bundle } = await bundleModule(saveFaulty(save));
  const lines = scriptOf('', bundle).join('').split('\n');
  const frame = (name, code) =>
    `${name}@blob:http://127.0.0.1:4680/1-2:${lines.findIndex((line) => line.includes(code)) + 1}:7`;
  const stack = [frame('after', 'hops === 0'), frame('gotostepModule/walk<.phases.A<', 'Math.floor(s.k / 7)'), ''].join(
    '\n',
  );
  learnPlaces(bundle.places);
  expect(trail({ spots: spotsOf({ stack }) })).toEqual(['lib/my nodes.ts:5 Chain.after', 'faulty.ts:9 A']);
  learnPlaces();
});

test('a text names the line of its step', () => {
  const text = 'Algorithm A. Input: n.\n\nA1. Set k ← 0.\nA2. Set n ←\n  n mod k.';
  expect(show(new Session(compile(text), [5]), Infinity).error).toMatchObject({
    step: 2,
    part: 'A2',
    spots: [{ line: 4, text: 'A2. Set n ← n mod k.' }],
  });
});

test('a bundle names no folder outside its own, however a file is reached', async () => {
  const far = save('out-of-sight/far.ts', 'export const far = () => 1;');
  save('out-of-sight/old.cjs', 'exports.old = 2;');
  const text = `import { far } from ${JSON.stringify(far)};
    import { old } from '../out-of-sight/old.cjs';
    export const all = [far, old, import('gotostep')];`;
  const { bundle } = await bundleModule(save('shown/mine.ts', text));
  expect(new Set(bundle.places.spots.map(({ file }) => file))).toEqual(new Set(['…/far.ts', '…/old.cjs', 'mine.ts']));
  for (const folder of [dirname(dirname(far)), 'out-of-sight', 'src/core'])
    expect(JSON.stringify(bundle).includes(folder), folder).toBe(false);
});

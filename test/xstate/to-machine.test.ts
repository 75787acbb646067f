import { buildSync } from 'esbuild';
import { algorithm, END, graph, InputError, phase, StepLimitError, trace } from 'gotostep';
import { heapsort } from 'gotostep/algorithms';
import { toMachine } from 'gotostep/xstate';
import { expect, test } from 'vitest';
import { assign, createActor, createMachine, initialTransition, toPromise, transition } from 'xstate';
import { getShortestPaths, toDirectedGraph } from 'xstate/graph';
import { clone } from '../../src/values/clone.js';
import { equal } from '../../src/values/equal.js';
import { table } from '../algorithms/table.js';
import { AWKWARD, awkward, countdown, euclid, straight } from '../core/samples.js';
import { STEP, started, throughJson } from './actors.js';

test.each(table)('the actor of $name follows its trace, across a persisted snapshot', ({ a }) => {
  const machine = toMachine(a);
  const declared = graph(a).edges.map(({ from, to }) => `${from} ${to}`);
  const drawn = toDirectedGraph(machine).children.flatMap((state) =>
    state.edges.map((edge) => `${edge.source.key} ${edge.target.key}`),
  );
  expect(drawn).toEqual(declared);

  const [args] = a.examples;
  const records = trace(a, clone(args));
  let { actor, visits } = started(machine, { input: args });
  let record = records.next();
  for (; !record.done && record.value.step <= 5000; record = records.next()) {
    if (record.value.step === 3) ({ actor, visits } = started(machine, { snapshot: throughJson(actor) }));
    const before = actor.getSnapshot();
    const kept = record.value.step < 30 && clone(before.context);
    actor.send(STEP);
    const followed = [before.value, actor.getSnapshot().value, visits.splice(0)];
    if (!equal(followed, [record.value.label, record.value.next, record.value.visits]))
      expect.fail(`step ${record.value.step} differs`);
    if (kept) expect(equal(before.context, kept)).toBe(true);
  }
  if (a.kind === 'algorithm' || record.done) {
    expect(actor.getSnapshot().status).toBe('done');
    expect(actor.getSnapshot().output).toEqual(record.value);
  }
});

test('one event runs one phase once, a jump to the same label included', () => {
  let calls = 0;
  const spin = algorithm({
    setup: (n) => ({ n }),
    phases: { A: phase('', ['A', END], (s) => (calls++, --s.n > 0 ? 'A' : END)) },
  });
  const { actor } = started(toMachine(spin), { input: [3] });
  expect(actor.getSnapshot().can(STEP)).toBe(true);
  const seen = [1, 2, 3].map(() => (actor.send(STEP), [calls, actor.getSnapshot().value]));
  expect(seen).toEqual([
    [1, 'A'],
    [2, 'A'],
    [3, END],
  ]);
});

test('the pure functions give the same answer twice', () => {
  const machine = toMachine(heapsort);
  let [snapshot] = initialTransition(machine, [[3, 1, 2]]);
  while (snapshot.status === 'active') {
    const [[once], [twice]] = [transition(machine, snapshot, STEP), transition(machine, snapshot, STEP)];
    expect([once.value, once.context]).toEqual([twice.value, twice.context]);
    snapshot = once;
  }
  expect(snapshot.output).toEqual([1, 2, 3]);
  const paths = getShortestPaths(toMachine(euclid), { input: [6, 4] });
  expect(paths.map((path) => path.state.value)).toEqual(['E1', 'E2', 'E3', 'E1', 'E2', END]);
});

test("a phase's error, a refused input and the step limit put the actor in its error state", () => {
  const error = new RangeError('mine');
  const failed = (a, input, options) => {
    const { actor } = started(toMachine(a, options), { input });
    if (actor.getSnapshot().status === 'active') actor.send(STEP);
    expect(actor.getSnapshot().status).toBe('error');
    return actor.getSnapshot().error;
  };
  expect(
    failed(
      straight(
        () => ({}),
        () => {
          throw error;
        },
      ),
      [],
    ),
  ).toBe(error);
  expect(failed(heapsort, [[NaN]])).toBeInstanceOf(InputError);
  expect(failed(countdown, [-1], { auto: true, maxSteps: 100 })).toBeInstanceOf(StepLimitError);
});

test('any text is a state', () => {
  const machine = toMachine(awkward);
  let { actor } = started(machine, { input: [] });
  const values = AWKWARD.map(() => {
    ({ actor } = started(machine, { snapshot: throughJson(actor) }));
    const { value } = actor.getSnapshot();
    actor.send(STEP);
    return value;
  });
  expect(values).toEqual(AWKWARD.map((label) => (label === '__proto__' || label === '#x' ? `\\${label}` : label)));
  expect(actor.getSnapshot().output).toEqual(AWKWARD);
});

const ODD = [...AWKWARD, 'a', 'a.b.c', '.', '#', '\\#x', 'a\\b', 'ab', 'End', 'end.', 'done', '*', 'STEP', 'gotostep'];

test.each(ODD)('the label %j can come first, and matches no other', (label) => {
  const others = ODD.filter((other) => other !== label);
  const idle = others.map((other) => [other, phase('', [END], () => END)]);
  const twice = phase('', [label, END], (s) => (++s.n < 2 ? label : END));
  const a = algorithm({ setup: () => ({ n: 0 }), phases: Object.fromEntries([[label, twice], ...idle]) });
  const machine = toMachine(a);
  const { actor } = started(machine, { input: [] });
  const first = actor.getSnapshot();
  actor.send(STEP);
  const again = started(machine, { snapshot: machine.resolveState(actor.getSnapshot()) }).actor;
  for (const snapshot of [first, actor.getSnapshot(), again.getSnapshot()]) {
    const matching = Object.keys(machine.states).filter((key) => snapshot.matches(key));
    expect([matching, snapshot.context.label]).toEqual([[snapshot.value], label]);
  }
  again.send(STEP);
  expect(again.getSnapshot()).toMatchObject({ status: 'done', context: { steps: 2 } });
});

test('a cyclic state, a named function and a finished run persist, also after provide()', () => {
  const half = (n) => n / 2n;
  const setup = () => ((s) => Object.assign(s, { self: s }))({ n: 8n, half });
  const machine = toMachine(
    straight(setup, (s) => (s.n = s.half(s.self.n))),
    { functions: { half } },
  ).provide({});
  const { actor } = started(machine, { snapshot: throughJson(started(machine, { input: [] }).actor) });
  actor.send(STEP);
  expect(started(machine, { snapshot: throughJson(actor) }).actor.getSnapshot()).toMatchObject({
    status: 'done',
    output: { n: 4n },
  });
});

test('with auto, a machine can be invoked', async () => {
  const invoking = (a, input) =>
    createMachine({
      context: {},
      initial: 'working',
      states: {
        working: {
          invoke: {
            src: toMachine(a, { auto: true }),
            input,
            onDone: { target: 'done', actions: assign({ answer: ({ event }) => event.output }) },
          },
        },
        done: { type: 'final' },
      },
      output: ({ context }) => context.answer,
    });
  expect(await toPromise(createActor(invoking(euclid, [544, 119])).start())).toBe(17);
  expect(await toPromise(createActor(invoking(countdown, [3])).start())).toEqual([3, 2, 1]);
  expect(started(toMachine(countdown, { auto: true }), { input: [2] }).visits).toEqual([2, 1]);
});

test('nothing else loads xstate, and the runtime and the catalog load nothing at all', () => {
  const imported = (...entryPoints) => {
    const { metafile } = buildSync({
      entryPoints,
      bundle: true,
      write: false,
      outdir: 'unused',
      metafile: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
    });
    return Object.values(metafile.outputs).flatMap((output) => output.imports.map(({ path }) => path));
  };
  expect(imported('src/xstate/index.ts')).toContain('xstate');
  expect(imported('src/cli/main.ts', 'src/testing/index.ts', 'src/structure/index.ts')).not.toContain('xstate');
  // The build puts that one inside the file that uses it, and the package's test sees to that.
  const others = imported('src/index.ts', 'src/inputs/index.ts', 'algorithms/index.ts');
  expect(others.filter((name) => name !== 'decimal.js')).toEqual([]);
});

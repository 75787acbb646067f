import { describe, expect, it } from 'vitest';
import { hanoi } from '../../examples/hanoi.js';
import { mergeSort } from '../../examples/merge-sort.js';
import { sameFringe } from '../../examples/same-fringe.js';
import { gotostep, sample } from './harness.js';

const importModule = async () => ({ hanoi, mergeSort, sameFringe });
const example = (command, name, ...words) => gotostep([command, sample(name), ...words], { importModule });
const lines = async (result) => (await result).out.split('\n').map((line) => JSON.parse(line));

describe('trace', () => {
  it('enters calls in a table, with a row for what each callee starts from', async () => {
    expect((await example('trace', 'hanoi', '1', '--only', 'n')).out.split('\n')).toEqual([
      'step  label  next  in       n  visits',
      '   0         H1             1',
      '   1  H1     H2',
      '             H1    · hanoi  0',
      '   2  H1     end   · hanoi',
      '   3  H2     H3                "1: A → C"',
      '   4  H3     end',
      '             H1    · hanoi  0',
      '   5  H1     end   · hanoi',
    ]);
    expect((await example('trace', 'mergeSort', '2,1')).out).toMatch(/S4 +end +· sort +\^inversions ← 1$/m);
  });

  it('steps over them when told to, and in JSON and CSV unless told not to', async () => {
    expect((await example('trace', 'mergeSort', '2,1', '--no-calls')).out).toMatch(
      /^ +1 +M1 +end +1 +K\[0\] ← 1, K\[1\] ← 2$/m,
    );
    expect((await lines(example('trace', 'hanoi', '1', '--json'))).length).toBe(3);
    expect((await lines(example('trace', 'hanoi', '1', '--json', '--calls')))[1]).toEqual({
      step: 2,
      label: 'H1',
      next: 'end',
      changes: {},
      visits: [],
      algorithm: 'hanoi',
      depth: 1,
    });
    expect(
      (await example('trace', 'hanoi', '1', '--csv', '--calls', '--only', 'n')).out.split('\n').slice(0, 3),
    ).toEqual([
      'step,label,next,algorithm,depth,n,changes,visits,version',
      '1,H1,H2,,0,1,{},[],1',
      '2,H1,end,hanoi,1,1,{},[],1',
    ]);
  });
});

describe('profile and analyze', () => {
  it('count the steps of Algorithm A in 2.2.4M', async () => {
    // The example multiplies by three terms.
    expect((await gotostep('profile 2.2.4M')).out).toMatch(/called 3 times:\n[^]*^A1 .* 3 /m);
    expect((await gotostep('profile 2.2.4M --no-calls')).out).not.toContain('A1');
    expect(JSON.parse((await gotostep('profile 2.2.4M --json')).out)).not.toHaveProperty('calls');
  });

  it('count the steps of a recursion', async () => {
    expect((await example('profile', 'hanoi', '4')).out).toMatch(/^H2 .* 15 [^]*itself, which it made 30 times/m);
    const growth = async (...more) =>
      (await example('analyze', 'mergeSort', '--sizes', '8,64,512', '--runs', '3', ...more)).out;
    expect(await growth()).toMatch(/Calls of sort +n +1\.00\n[^]*sort S4 +Compare +n log n /);
    expect(await growth('--no-calls')).toMatch(/All steps +1 +0\.00$/m);
  });

  it.each([['profile'], ['analyze', '--sizes', '2', '--json']])(
    '%s names the steps that it could not count',
    async (...line) => {
      const { status, err } = await gotostep([line[0], sample('hidden'), ...line.slice(1)]);
      expect(status).toBe(0);
      expect(err).toContain('H1 runs sum as an ordinary function, so those steps were not counted');
      expect(err).toMatch(/H2 runs its own definition .* return call\(…\) from H2/);
      expect((await example(line[0], 'sameFringe', ...line.slice(1))).err).not.toContain('not counted');
    },
  );
});

it.each(['run', 'trace', 'profile'])('%s --limit stays lazy inside a callee', async (command) => {
  for (const more of command === 'run' ? [[]] : [[], ['--json']]) {
    const { status, out } = await gotostep([command, sample('handsOn'), '--limit', '3', ...more]);
    const expected = { run: /^0\n1\n2$/, trace: /^ +4 .* 2$|"visits":\[0,1,2\]/m, profile: /^N1 .* 3 |"steps":1,/m };
    expect([status, out]).toEqual([0, expect.stringMatching(expected[command])]);
  }
});

it('profile stops a generator that hands on the visits of an endless one', async () => {
  expect(await gotostep(['profile', sample('handsOn')])).toMatchObject({
    out: expect.stringMatching(/^N1 .* 1,000 /m),
    err: expect.stringContaining('never ends'),
  });
});

it.each([
  [['run', sample('unlucky')], 1, /^gotostep: C › callee S2 failed at step 5: RangeError: unlucky \(samples.ts:\d+\)$/],
  [['trace', sample('unlucky'), '--json'], 1, /C › callee S2 failed at step 1: /],
  [['run', sample('refused')], 2, /C › the call of callee failed at step 1: x\[0\] must be an integer/],
  [['run', sample('stuck'), '--max-steps', '9'], 1, /stopped before C › callee A after 9 steps/],
  [['profile', sample('stuck'), '--max-steps', '9', '--no-calls'], 1, /stopped before C › callee A after 9 steps/],
  [['run', sample('bottomless')], 1, /nested 1000000 deep.* B › \(bottomless B\) × 999999/],
])('%s names the chain of steps', async (line, status, message) => {
  expect(await gotostep(line)).toMatchObject({ status, err: expect.stringMatching(message) });
});

it('show, graph and check take in the callees', async () => {
  expect((await example('show', 'sameFringe')).out).toMatch(/^Calls +leaves$[^]*^Steps of leaves\n +L1 /m);
  expect((await example('graph', 'sameFringe')).out).toMatch(/subgraph c1\["leaves"\]\n[^]*c1_L2 --> c1_L1\n {2}end$/);
  expect((await example('graph', 'sameFringe', '--format', 'dot')).out).toContain('label="leaves";');
  expect((await example('graph', 'sameFringe', '--format', 'svg')).out).toContain('L2. Go right');
  expect((await example('graph', 'sameFringe', '--no-calls')).out).not.toContain('L1');
  expect((await example('check', 'mergeSort', '1,2')).out).toContain('No case took: sort S4 → S6, sort S6 → S4.');
  expect(await gotostep(['check', sample('stuck'), '--flowchart'])).toMatchObject({
    status: 1,
    out: expect.stringContaining('in callee, A can never end'),
  });
});

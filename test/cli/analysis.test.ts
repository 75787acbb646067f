import { describe, expect, it } from 'vitest';
import { folderWith, gotostep, sample } from './harness.js';

describe('profile', () => {
  it('prints each count beside its title and its formula', async () => {
    const { out } = await gotostep('profile euclid 544 119');
    expect(out).toMatch(/^E1 +Divide +4 +A$/m);
    expect(out).toMatch(/^E3 +Shift down +3 +A − 1$/m);
    expect(out).toMatch(/^ +→ end +1 +1$/m);
    expect(out).toMatch(/A = +4 +times E1 runs$/);
  });

  it('prints the counts as JSON', async () => {
    expect(JSON.parse((await gotostep('profile euclid 544 119 --json')).out)).toEqual({
      steps: 11,
      labels: { E1: 4, E2: 4, E3: 3 },
      jumps: { E1: { E2: 4 }, E2: { E3: 3, end: 1 }, E3: { E1: 3 } },
    });
  });

  it('stops an endless generator, and says so', async () => {
    const { out, err } = await gotostep(['profile', sample('naturals'), '--json']);
    expect(JSON.parse(out).steps).toBe(1000);
    expect(err).toContain('never ends');
  });
});

describe('analyze', () => {
  it('gives the mean H(n) − 1 of step M4 exactly', async () => {
    const { out } = await gotostep('analyze findMaximum --sizes 4');
    expect(out).toContain('n = 4: exact, from all 24 inputs');
    expect(out).toMatch(/^ +M4 .* 0 +1\.083 +3 +0\.\d+ +13\/12$/m);
  });

  it('fits the growth, and calls it a fit', async () => {
    const { out } = await gotostep('analyze insertionSort --sizes 10,40,160 --runs 10');
    expect(out).toMatch(/a fit, not a proof[^]*All steps +n² +1\.[89]\d$/m);
  });

  it('repeats under one seed', async () => {
    const figures = async (seed) =>
      JSON.parse((await gotostep(`analyze heapsort --sizes 20 --runs 5 --json --seed ${seed}`)).out).sizes;
    expect(await figures(-3)).toEqual(await figures(-3));
    expect(await figures(-3)).not.toEqual(await figures(4));
  });

  it.each([
    ['analyze heapsort --sizes 10,x', 2, 'It must be an integer'],
    [['analyze', sample('sum')], 2, 'declare "inputs"'],
    [['analyze', sample('naturals')], 2, 'never ends'],
    [['analyze', sample('declared'), '--sizes', '20'], 1, 'S2 failed on an input of size 20: RangeError: unlucky'],
  ])('refuses %s', async (line, status, message) => {
    expect(await gotostep(line)).toEqual({ status, out: '', err: expect.stringContaining(message) });
  });
});

describe('costs', () => {
  it('are shown for each step, and what cannot be counted says so', async () => {
    const { out } = await gotostep('profile findMaximum 3,9,4 --costs');
    expect(out).toMatch(/M3 +2 +2 +0 +2\n.*\n +In all +2 +4 +0 +4$/);
    const bare = await gotostep('profile euclid 544 119 --costs');
    expect([bare.out, bare.err]).toEqual([
      expect.stringMatching(/In all +not counted +0/),
      expect.stringContaining('a bare <'),
    ]);
    const json = JSON.parse((await gotostep('profile findMaximum 3,9,4 --costs --json')).out);
    expect(json.costs).toEqual({ comparisons: 2, reads: 4, writes: 0 });
  });

  it('show that selection sort is quadratic, beside another sort', async () => {
    const { out } = await gotostep('analyze selectionSort heapsort --costs --sizes 10,40,160 --runs 5');
    expect(out).toMatch(
      /Comparisons\n.*\n +selectionSort +45\.000 +780\.000 +12,720\.000 +n² .*\n +heapsort .* n log n /,
    );
    const csv = (await gotostep('analyze selectionSort heapsort --costs --sizes 4 --csv')).out.split('\n');
    expect(csv[0]).toBe('algorithm,n,count,mean,min,max,deviation,runs,exact');
    expect(csv).toContain('selectionSort,4,comparisons,6,6,6,0,24,true');
  });
});

describe('formulas', () => {
  const expecting = (formula, ...more) =>
    gotostep(['analyze', 'findMaximum', '--sizes', '4,50', '--expect', formula, ...more]);

  it('stand beside the mean', async () => {
    const { status, out } = await expecting('M4 = H(n) - 1');
    expect(status).toBe(0);
    expect(out).toMatch(/ 4 +1\.083 += 13\/12 +1\.083 +agrees exactly\n +50 +3\.\d+ +± 0\.\d+ +3\.499 +agrees/);
  });

  it.each([
    ['M4 = H(n)', 1, 'the runs disagree with M4 = H(n)'],
    ['M4 = 0 where n = 1', 1, 'could not be compared at any size'],
    ['M4 = process.exit(7)', 2, 'there is no process'],
  ])('%s fails', async (formula, status, message) => {
    expect(await expecting(formula, '--json')).toMatchObject({ status, err: expect.stringContaining(message) });
  });
});

describe('your own inputs', () => {
  const folder = folderWith({ 'mine.ts': '' });
  const mine = {
    sample: (draw, n, { step = 1 }) => [step * draw(1, n), step * n],
    measure: { gcd: (_state, result) => result },
    twice: (_state, result) => 2 * result,
  };
  const analyzed = (flags) => gotostep(`analyze euclid --sizes 5 ${flags}`, { folder, importModule: async () => mine });

  it('come from a module, as measures do', async () => {
    const { out } = await analyzed('--sample mine.ts --set step=10 --measure mine.ts --measure mine.ts#twice');
    expect(out).toMatch(
      /n = 5, step = 10: exact, from all 5 inputs\n.*\n +E1 .* 13\/5\n[^]* gcd .* 18\n +twice .* 36\n/,
    );
  });

  it.each([
    ['--sample mine.ts#other', 'mine.ts does not export "other"'],
    ['--sample keys', '--sample takes a module'],
    ['--sample mine.ts#measure', 'sample must be a function'],
    ['--set load', 'a name and a number'],
    ['--distribution nothing', 'there is no distribution "nothing"'],
    ['10,100', 'write --sizes 10,100'],
  ])('%s is refused', async (flags, message) => {
    expect(await analyzed(flags)).toEqual({ status: 2, out: '', err: expect.stringContaining(message) });
  });

  it('are not said to be all when the size fixes two parameters', async () => {
    expect((await gotostep('analyze combinations --sizes 6 --no-formulas')).out).toContain(
      'from 1 input, not from all: the size fixes n and k',
    );
  });
});

it('a race shows the measures that all in it declare', async () => {
  const { out } = await gotostep('analyze linearProbeInsert chainedInsert --distribution found --sizes 2 --set M=4');
  // The second key collides once in 4 times, and is then found at its second probe: 9/8.
  expect(out).toMatch(/^probes\n.*\n +linearProbeInsert +1\.125\n +chainedInsert +1\.125$/m);
});

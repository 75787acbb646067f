import { execFileSync } from 'node:child_process';
import * as input from 'gotostep/inputs';
import { describe, expect, it } from 'vitest';
import { doing, raise, Stack, visiting } from '../testing/forms.js';
import { gotostep, sample } from './harness.js';

const check = (name, ...more) => gotostep(['check', sample(name), ...more]);

const checkModule = (exports, ...more) =>
  gotostep(['check', sample(''), ...more], { importModule: async () => exports });

/** The words that a real shell makes of the command in a report. */
function repeatWords(report) {
  const [, command] = /repeat with: gotostep (.*)/.exec(report);
  return execFileSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' })
    .trimEnd()
    .split('\n');
}

describe('check', () => {
  it('says where its cases come from', async () => {
    expect(await gotostep('check euclid --runs 7 --seed 3')).toMatchObject({
      status: 0,
      out: expect.stringMatching(/all \d+ inputs up to size .* 7 random inputs from seed 3/),
    });
    expect(await check('sum')).toMatchObject({ status: 0, out: expect.stringContaining('only its 1 example') });
  });

  it('shows a smallest difference with both answers and the last steps', async () => {
    const { status, out } = await check('slipped');
    expect(status).toBe(1);
    expect(out).toMatch(
      /arguments: +\[-1\]\n +goto form: +returned -1\n +other form: +returned 0\n.*S1 → S2 → S1 → end/,
    );
  });

  it
    .skipIf(process.platform === 'win32')
    .each([['slipped'], ['quoting'], ['untypable'], ['knotted', '--max-steps', '50']])(
    'gives a command that repeats the difference of %s',
    async (name, ...more) => {
      const difference = (report) => /The forms differ[^]*/.exec(report)[0];
      const first = await check(name, ...more);
      const again = await gotostep(repeatWords(first.out));
      expect([again.status, difference(again.out)]).toEqual([1, difference(first.out)]);
    },
  );

  it('reports faults of the flowchart, and a run that never ends', async () => {
    const { out } = await check('knotted', '--max-steps', '50');
    expect(out).toMatch(/A can never end[^]*B can never run[^]*the goto form did not end/);
  });

  it('reports the jumps that no case took', async () => {
    expect((await check('sum', '[]')).out).toContain('No case took: S1 → S2, S2 → S1.');
  });

  it('never passes when nothing was compared', async () => {
    for (const name of ['alone', 'untried']) {
      expect(await check(name)).toMatchObject({ status: 1, out: expect.stringContaining('Nothing was compared') });
    }
    expect((await check('alone', '--flowchart')).status).toBe(0);
  });

  it('lets a generator be endless', async () => expect((await check('naturals')).status).toBe(0));

  it('checks every algorithm of a module', async () => {
    const { sum, slipped } = await import('./samples.js');
    const { status, out } = await gotostep(['check', sample('')], { importModule: async () => ({ sum, slipped }) });
    expect([status, out.split('\n').at(-1)]).toEqual([1, '1 of 2 passed. Failed: slipped.']);
  });

  it('takes a definition with no second form for a helper, if others in its module are compared', async () => {
    const { sum, alone, declared, knotted } = await import('./samples.js');
    const beside = await checkModule({ alone, sum });
    expect(beside).toMatchObject({ status: 0, out: expect.stringMatching(/^not compared {2}alone$/m) });
    expect(beside.out.split('\n').at(-1)).toBe('1 of 1 passed. Not compared: alone.');
    expect((await checkModule({ alone, declared })).out).toContain('0 of 2 passed');
    const faulty = doing(() => 0, { phases: knotted.phases });
    expect(await checkModule({ faulty, sum })).toMatchObject({
      status: 1,
      out: expect.stringContaining('Failed: faulty.'),
    });
  });

  it('does not pass when every case threw', async () => {
    const broken = () => raise(new TypeError('no'));
    const f = doing(broken, { inputs: [input.count('n')], structured: broken });
    for (const words of [[], ['3']]) {
      expect(await checkModule({ f }, ...words)).toMatchObject({
        status: 1,
        out: expect.stringMatching(/Nothing was compared: both forms threw in every case \(.*TypeError: no\)/),
      });
    }
  });

  it('does not pass what it cannot copy or compare, and says what to give', async () => {
    const argument = doing((k) => k.top(), { examples: [[new Stack(5)]], structured: (k) => k.top() + 994 });
    const result = doing(() => new Stack(5), { examples: [[]], structured: () => new Stack(999) });
    for (const f of [argument, result]) {
      expect(await checkModule({ f })).toMatchObject({
        status: 1,
        out: expect.stringMatching(/class Stack[^]*`equal`/),
      });
    }
  });

  it('holds a definition to `ensures` and `equal`', async () => {
    const root = (f) =>
      doing(f, { inputs: [input.real('x', { min: 0 })], ensures: ([x], r) => Math.abs(r * r - x) <= x * 1e-12 });
    const right = await checkModule({ f: root(Math.sqrt) });
    expect(right).toMatchObject({ status: 0, out: expect.stringMatching(/It meets `ensures` on \d+ cases\.$/) });
    expect(await checkModule({ f: root((x) => x) })).toMatchObject({
      status: 1,
      out: expect.stringMatching(/does not meet `ensures`\.\n +arguments: +0\.5\n[^]*repeat with: .* 0\.5/),
    });

    const up = (n) => [...Array(n).keys()];
    const f = visiting(up, {
      examples: [[1500]],
      structured: (n) => up(n).reverse(),
      equal: (x, y) => `${x.sort()}` === `${y.sort()}`,
    });
    expect((await checkModule({ f }, '1500')).out).toContain('--max-visits');
    expect((await checkModule({ f }, '--max-visits', '2000')).status).toBe(0);
  });

  it.each(['check', 'check euclid --all'])('refuses %s', async (line) => expect((await gotostep(line)).status).toBe(2));
});

import { structure } from 'gotostep/structure';
import { describe, expect, test } from 'vitest';
import { test as condition } from '../../src/structure/flow/condition.js';
import { plainest } from '../../src/structure/flow/plainest.js';
import { print } from '../../src/structure/flow/print.js';
import { branch, code, goto, note, sizeOf, Target } from '../../src/structure/flow/tree.js';
import { freshName } from '../../src/structure/lowering/names.js';
import { rewrite } from '../../src/structure/rewrite.js';
import {
  definitionOf,
  everyChart,
  interpret,
  isReducible,
  MODES,
  oneOfEach,
  randomChart,
  record,
  seeded,
} from './flowcharts.js';
import { IMPORTS, load } from './load.js';

const LONG = Boolean(process.env.GOTOSTEP_LONG);

/** Compares the records of every run of up to `length` events. */
function expectSameRuns(run, chart, works, length, text) {
  const oracle = interpret(chart, works);
  for (const pending = [[]]; pending.length > 0;) {
    const answers = pending.pop();
    const given = answers.length;
    const expected = record(oracle, (turn) => (answers[turn] ??= false), length);
    const found = record(run, (turn) => answers[turn], length);
    if (found !== expected) expect(found, `${JSON.stringify(chart)}\n${text}`).toBe(expected);
    for (let turn = given; turn < answers.length; turn++) pending.push([...answers.slice(0, turn), true]);
  }
}

function expectSameRandomRuns(run, chart, works, runs) {
  for (let seed = 0; seed < runs; seed++) {
    const [expected, found] = [interpret(chart, works), run].map((form) => {
      const draw = seeded(seed);
      return record(form, () => draw(2) === 0, 300);
    });
    if (found !== expected) expect(found, JSON.stringify(chart)).toBe(expected);
  }
}

/** The promises about flags and copies. `counts` holds those of each mode, but for a refusal. */
function expectKeptPromises(chart, counts) {
  const [auto, noFlags, noCopies] = counts;
  const burden = ({ size, flags }) => size + (flags > 0 ? 10 : 0);
  const added = counts.filter(Boolean).map(({ flags, copies }) => flags + copies);
  const kept =
    !noFlags?.flags &&
    noCopies.copies === 0 &&
    burden(auto) <= Math.min(noFlags ? burden(noFlags) : Infinity, burden(noCopies)) &&
    (isReducible(chart) ? added.every((n) => n === 0) : added.every((n) => n > 0));
  if (!kept) expect.fail(`${JSON.stringify(chart)}: ${JSON.stringify(counts)}`);
}

/** Converts a table without a parser or a formatter, which would take nearly all of the time. */
function convertTable(chart, works, mode) {
  const whole = new Target('function', '');
  const steps = chart.map((row, i) => {
    const body = [
      note('', i),
      ...(row.length === 1 || works(i) ? [code([`probe.work(${i});`])] : []),
      ...row.map((_, exit) =>
        exit < row.length - 1 ? branch(condition([`probe.test(${i})`]), [goto(exit)]) : goto(exit),
      ),
    ];
    return { label: `S${i}`, order: i, size: sizeOf(body), exits: [], body: () => body };
  });
  const end = () => ({ label: 'end', order: chart.length, size: 0, exits: [], body: () => [whole.break] });
  steps.forEach((step, i) => step.exits.push(...chart[i].map((to) => ({ to: steps[to] ?? end(), from: 'open' }))));
  const fresh = (name, taken) => freshName(name, (other) => taken.has(other));
  const ending = 'return "done";';
  const form = plainest(
    { start: steps[0], whole, ending, nameFlag: (label, taken) => fresh(`to${label}`, new Set(taken)) },
    mode,
  );
  return {
    flags: form.flags,
    copies: form.copies,
    size: sizeOf(form.body),
    text: print(form.body, ending, { reserved: new Set(), fresh, label: fresh }),
  };
}

/** Converts many charts as one module, in each mode, and gives each chart's functions and reports. */
function convertSources(charts, worksOf) {
  const source = IMPORTS + charts.map((chart, i) => definitionOf(`f${i}`, chart, worksOf(i))).join('');
  const results = MODES.map((mode) => rewrite(source, 'charts.ts', mode));
  const modules = results.map(({ code }) => load(code));
  return charts.map((_, i) => ({
    forms: modules.map((m) => m[`f${i}`]),
    reports: results.map(({ report }) => report[i]),
  }));
}

/** A different choice of working steps for each chart in turn. */
const worksIn = (turn) => (step) => ((turn >> (step % 4)) & 1) === 0;

describe('every flowchart of up to four labels, in all three modes', () => {
  const fours = [...everyChart(4)];
  // The long run also tries each test both ways round, and each step with and without work of its own.
  const charts = [...[1, 2, 3].flatMap((n) => [...everyChart(n)]), ...(LONG ? fours : oneOfEach(fours))];

  test('the enumeration is complete', () => {
    // Counted the long way: all tables of four steps in which each is reached, over the 3! namings of the later ones.
    const rows = [0, 1, 2, 3, 4].flatMap((a) => [0, 1, 2, 3, 4].map((b) => (a === b ? [a] : [a, b])));
    let reached = 0;
    for (let n = 0; n < 25 ** 4; n++) {
      let seen = 1;
      for (let round = 0; round < 3; round++) {
        for (let step = 0; step < 4; step++) {
          if ((seen >> step) & 1) for (const to of rows[Math.floor(n / 25 ** step) % 25]) seen |= 1 << to;
        }
      }
      if ((seen & 15) === 15) reached++;
    }
    expect(new Set(fours.map((chart) => JSON.stringify(chart))).size).toBe(reached / 6);
  });

  test('from its table', { timeout: 3_600_000 }, () => {
    charts.forEach((chart, i) => {
      for (const turn of LONG ? Array(2 ** chart.length).keys() : [i]) {
        const works = worksIn(turn);
        const forms = MODES.map((mode) => convertTable(chart, works, mode));
        expectKeptPromises(chart, forms);
        for (const text of new Set(forms.map((form) => form.text))) {
          expectSameRuns(new Function('probe', text), chart, works, 8, text);
        }
      }
    });
  });

  test(`from its source${LONG ? '' : ': a part of them, and all with GOTOSTEP_LONG=1'}`, { timeout: 3_600_000 }, () => {
    const chosen = charts.filter((chart, i) => LONG || chart.length < 3 || i % 53 === 0);
    for (let from = 0; from < chosen.length; from += 50) {
      const batch = chosen.slice(from, from + 50);
      convertSources(batch, worksIn).forEach(({ forms, reports }, i) => {
        expectKeptPromises(batch[i], reports);
        expect(reports[0].reducible).toBe(isReducible(batch[i]));
        for (const form of forms) expectSameRuns(form, batch[i], worksIn(i), 10, form);
      });
    }
  });
});

test('random flowcharts of up to 30 labels, in all three modes', { timeout: 3_600_000 }, () => {
  let [tried, refused] = [0, 0];
  for (let seed = 0; seed < (LONG ? 1300 : 26); seed++, tried++) {
    const chart = randomChart(5 + (seed % 26), seeded(seed));
    const works = worksIn(seed);
    const reports = MODES.map((mode) => {
      let result;
      try {
        result = rewrite(IMPORTS + definitionOf('f', chart, works), 'chart.ts', mode);
      } catch (error) {
        if (mode !== 'no-flags' || !/more than 2000 copies/.test(error.message)) throw error;
        return void refused++;
      }
      expectSameRandomRuns(load(result.code).f, chart, works, 60);
      return result.report[0];
    });
    expectKeptPromises(chart, reports);
  }
  expect(refused).toBeLessThan(tried / 10);
});

test('long runs of steps with a few shared targets, in all three modes', { timeout: 3_600_000 }, () => {
  for (let seed = 0; seed < (LONG ? 300 : 6); seed++) {
    const draw = seeded(seed);
    const n = 8 + draw(70);
    const shared = Array.from({ length: 1 + draw(4) }, () => draw(n + 1));
    const chart = Array.from({ length: n }, (_, i) => {
      const row = [...new Set([i + 1, ...Array.from({ length: draw(3) }, () => shared[draw(shared.length)])])];
      return draw(2) ? row : row.reverse();
    });
    const works = worksIn(seed);
    for (const mode of MODES) {
      const run = new Function('probe', convertTable(chart, works, mode).text);
      // Most tests are answered so as to go straight on, or no run would get far.
      for (let trial = 0; trial < 30; trial++) {
        const [expected, found] = [interpret(chart, works), run].map((form) => {
          const luck = seeded(trial);
          let asked = 0;
          const steered = (probe) => {
            let [last, turn] = [-1, 0];
            const test = (step) => {
              [turn, last] = [step === last ? turn + 1 : 0, step];
              asked = Number(chart[step][turn] === step + 1);
              return probe.test(step);
            };
            return form({ work: probe.work, test });
          };
          return record(steered, () => (luck(25) === 0) !== (asked === 1), 400);
        });
        if (found !== expected) expect(found, JSON.stringify(chart)).toBe(expected);
      }
    }
  }
});

test('200 labels', () => {
  const chart = randomChart(200, seeded(1));
  const { code, report } = structure(IMPORTS + definitionOf('f', chart, () => true));
  expectSameRandomRuns(load(code).f, chart, () => true, 100);
  expect(code).not.toMatch(/switch/);
  expect(report[0].size).toBeLessThan(2 * report[0].sourceSize);
});

test('no-flags refuses a flowchart whose copies would double with each label', () => {
  const complete = Array.from({ length: 24 }, (_, i) => [...Array(25).keys()].filter((to) => to !== i));
  const source = IMPORTS + definitionOf('tangle', complete, () => true);
  expect(() => structure(source, { mode: 'no-flags', file: 'tangle.ts' })).toThrow(
    /^tangle\.ts:2: without flags, tangle needs more than 2000 copies.*"no-copies"/,
  );
  expectSameRandomRuns(load(rewrite(source, 'tangle.ts', 'auto').code).tangle, complete, () => true, 50);
});

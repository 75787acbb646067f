import { analyze, reproduce, start } from 'gotostep';
import { expect, test } from 'vitest';
import { ratioNormal, reservoirSample, selectionSample } from '../../../algorithms/random/index.js';
import { createRandom, randomBelow, randomFraction } from '../../../algorithms/shared/random.js';
import { everyPossibility } from '../../../src/inputs/made-up.js';

/** A generator whose next answer to `ask` is this one. */
function answering(answer, ask) {
  for (let seed = 0; ; seed++) if (ask(createRandom(seed)) === answer) return createRandom(seed);
}

/** The step that takes a chance, into how many equally likely outcomes that falls, and how to ask for one. */
const CHANCES = {
  selectionSample: {
    a: selectionSample,
    at: 'S2',
    ways: (s) => s.N - s.t,
    ask: (random, ways) => Math.floor(ways * randomFraction(random)),
    counted: (s) => s.t,
    // (N + 1)n/(n + 1), times N!.
    total: (N, n) => (factorial(N + 1) * n) / (n + 1),
  },
  reservoirSample: {
    a: reservoirSample,
    at: 'R3',
    ways: (s) => s.t + 1,
    ask: randomBelow,
    counted: (s) => s.m,
    // n(1 + H(N) − H(n)), times N!.
    total: (N, n) => n * upTo(N).reduce((sum, t) => sum + (t > n ? factorial(N) / t : 0), factorial(N)),
  },
};

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
const factorial = (n) => upTo(n).reduce((product, k) => product * k, 1);

test.each(Object.keys(CHANCES))('over every outcome of its choices, %s has its mean and is fair', (name) => {
  const { a, at, ways, ask, counted, total } = CHANCES[name];
  for (const [N, n] of upTo(6).flatMap((items) => upTo(items).map((wanted) => [items, wanted]))) {
    const outcomes = everyPossibility((draw) => {
      const run = start(a, [upTo(N), n, { seed: 0 }]);
      for (const { state } = run; !run.done; run.step()) {
        if (run.label !== at) continue;
        state.random = answering(draw(0, ways(state) - 1), (random) => ask(random, ways(state)));
      }
      return run;
    }, 1000);
    // Each chance is a multiple of 1/N!, so these sums are of integers.
    let sum = 0;
    const shares = new Map();
    for (const { value: run, oneIn } of outcomes) {
      sum += (counted(run.state) * factorial(N)) / oneIn;
      shares.set(`${run.result}`, (shares.get(`${run.result}`) ?? 0) + factorial(N) / oneIn);
    }
    expect(sum).toBe(total(N, n));
    expect(new Set(shares.values())).toEqual(new Set([factorial(n) * factorial(N - n)]));
    const [{ formulas }] = reproduce(a, { sizes: [N], parameters: { k: n }, runs: 1 });
    expect(formulas[0].sizes[0].expected).toBeCloseTo(sum / factorial(N), 12);
  }
});

test('a choice of more than there are names k', () => {
  const { sizes } = analyze(selectionSample, { distribution: 'choose', sizes: [3], parameters: { k: 4 } });
  expect(sizes[0].cutOff).toContain('k must be an integer from 0 to 3');
});

test('the steps of the ratio method run 1.369, 1.369, 0.467 and 0.232 times', () => {
  const runs = process.env.GOTOSTEP_LONG ? 1_000_000 : 100_000;
  const counts = { R1: 0, R2: 0, R3: 0, R4: 0 };
  for (let seed = 0; seed < runs; seed++) {
    for (const run = start(ratioNormal, [{ seed }]); !run.done; run.step()) counts[run.label]++;
  }
  // No count deviates by more than 0.85, so this is four standard errors, and the rounding.
  const allowed = 3.4 / Math.sqrt(runs) + 0.0005;
  for (const [label, mean] of Object.entries({ R1: 1.369, R2: 1.369, R3: 0.467, R4: 0.232 }))
    expect(Math.abs(counts[label] / runs - mean), label).toBeLessThan(allowed);
});

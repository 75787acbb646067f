// Times `profile` with costs and without, for each named entry, on the largest inputs that `analyze` would give it.
import { type AnyAlgorithm, profile, StepLimitError } from 'gotostep';
import { catalogEntries } from 'gotostep/algorithms';
import { sourceOf } from '../../src/analysis/source.js';
import { seededDraw } from '../../src/inputs/made-up.js';
import { type Contender, duel, sink } from '../timing.js';

/** Each round takes about so many steps, in at most so many runs. */
const [STEPS, RUNS] = [30_000, 20];

function stepsOf(a: AnyAlgorithm, args: unknown[], costs: boolean): number {
  try {
    return (sink.value = profile(a, args, { costs, calls: true, maxSteps: STEPS })).steps;
  } catch (error) {
    if (error instanceof StepLimitError) return STEPS;
    throw error;
  }
}

function contenders(a: AnyAlgorithm): Contender[] {
  const source = sourceOf(a, {});
  const make = (seed: number): unknown[] => source.make(seededDraw(seed), source.sizes.at(-1)!);
  const runs = Math.min(RUNS, Math.ceil(STEPS / stepsOf(a, make(0), false)));
  return [true, false].map((costs) => () => {
    const all = Array.from({ length: runs }, (_, seed) => make(seed));
    return () => all.forEach((args) => stepsOf(a, args, costs));
  });
}

const names = process.argv.slice(2);
const chosen = catalogEntries.filter(({ name }) => names.includes(name));
console.log(
  JSON.stringify(Object.fromEntries(chosen.map(({ name, algorithm }) => [name, duel(contenders(algorithm))]))),
);

import type { AnyAlgorithm } from '../core/definition.js';
import type { Case } from './case.js';
import { randomCases, smallCases } from './declared-cases.js';
import { type Listed, listedCases } from './given-cases.js';

export interface CaseOptions {
  /** 1 by default. */
  readonly seed?: number;
  /** How many random cases. 200 by default. */
  readonly runs?: number;
  /** The size of the largest random case. 40 by default. */
  readonly maxSize?: number;
  /** The most small cases to try. 500 by default. */
  readonly small?: number;
  /** Argument lists to try in place of made-up ones, or a function that makes them anew each time. */
  readonly cases?: Listed;
}

export interface OwnCases {
  readonly cases: Iterable<Case>;
  /** Where the cases come from, in words. */
  readonly origin: string;
}

export function examplesOf(a: AnyAlgorithm): Case[] {
  const { examples = [] } = a.definition as { examples?: Listed };
  return [...listedCases(examples)];
}

export const onlyGiven = (cases: Listed): OwnCases & { cases: Case[] } => ({
  cases: [...listedCases(cases)],
  origin: 'only the arguments given',
});

/** Every small input, the examples, then seeded random inputs; without `inputs`, the examples alone. */
export function ownCases(
  a: AnyAlgorithm,
  { seed = 1, runs = 200, maxSize = 40, small = 500, cases }: CaseOptions = {},
): OwnCases {
  if (cases) return onlyGiven(cases);
  const { inputs } = a;
  const examples = examplesOf(a);
  const counted = `${examples.length} example${examples.length === 1 ? '' : 's'}`;
  if (!inputs) return { cases: examples, origin: `only its ${counted}, since it declares no inputs` };

  const least = smallCases(inputs, small);
  const exhaustive = least.size < 0 ? [] : [`all ${least.cases.length} inputs up to size ${least.size}`];
  const given = [...exhaustive, ...(examples.length > 0 ? [counted] : [])].join(', ');
  return {
    cases: {
      *[Symbol.iterator]() {
        yield* least.cases;
        yield* examples;
        yield* randomCases(inputs, seed, runs, maxSize);
      },
    },
    origin: `${given}${given && ' and '}${runs} random inputs from seed ${seed}`,
  };
}

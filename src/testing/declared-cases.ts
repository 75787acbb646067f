import type { Draw, Input } from '../core/input.js';
import { everyPossibility, replay, seededDraw, variedArguments } from '../inputs/made-up.js';
import { type Case, nearerZero, shorter } from './case.js';

/**
 * A case shrinks by lowering or dropping the answers that made it, not by editing its values. So a smaller case is
 * still one that the declaration could make: a sorted list stays sorted, and a balanced tree stays balanced.
 */
function drawnCase(inputs: readonly Input[], size: number, source: Draw): Case & { answers: number[] } {
  const answers: number[] = [];
  const draw: Draw = (min, max) => {
    const answer = source(min, max);
    answers.push(answer - min);
    return answer;
  };
  const args = variedArguments(inputs, draw, size);
  return {
    args,
    answers,
    again: () => variedArguments(inputs, replay(answers), size),
    *smaller() {
      for (const fewer of simpler(answers)) {
        const less = drawnCase(inputs, size, replay(fewer));
        if (precedes(less.answers, answers)) yield less;
      }
    },
  };
}

function precedes(a: readonly number[], b: readonly number[]): boolean {
  const at = a.findIndex((answer, i) => answer !== b[i]);
  return a.length === b.length ? at >= 0 && a[at] < b[at] : a.length < b.length;
}

function* simpler(answers: readonly number[]): Generator<number[]> {
  for (let i = 0; i < answers.length; i++) {
    for (const lower of nearerZero(BigInt(answers[i]))) yield answers.with(i, Number(lower));
  }
  yield* shorter(answers);
  // Taking an item out of the middle of a list means dropping its answers and lowering the length drawn before them.
  for (let length = 0; length < Math.min(answers.length, 6); length++) {
    if (answers[length] === 0) continue;
    const less = answers.with(length, answers[length] - 1);
    for (const width of [1, 2, 3]) for (let i = length + 1; i < answers.length; i++) yield less.toSpliced(i, width);
  }
}

const LARGEST_SMALL = 6;

/** Every argument list of the largest size that has at most `most` of them, the plainest first. */
export function smallCases(inputs: readonly Input[], most: number): { size: number; cases: Case[] } {
  let found = { size: -1, cases: [] as Case[] };
  for (let size = 0; size <= LARGEST_SMALL; size++) {
    const all = everyPossibility((draw) => drawnCase(inputs, size, draw), most);
    if (!all) break;
    const weight = (answers: readonly number[]): number => answers.reduce((sum, answer) => sum + answer + 2, 0);
    found = { size, cases: all.sort((a, b) => weight(a.answers) - weight(b.answers)).map(({ value }) => value) };
  }
  return found;
}

/** Seeded random argument lists, of sizes that grow to `maxSize`. */
export function* randomCases(inputs: readonly Input[], seed: number, count: number, maxSize: number): Generator<Case> {
  const draw = seededDraw(seed);
  for (let i = 1; i <= count; i++) yield drawnCase(inputs, Math.ceil((maxSize * i) / count), draw);
}

import type { Draw, Input } from '../core/input.js';

/** Answers at random, the same way for the same seed. */
export function seededDraw(seed: number): Draw {
  // A counter that steps by the golden ratio, put through MurmurHash3's final mix.
  const mix = (word: number): number => {
    word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
    word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
    return (word ^ (word >>> 16)) >>> 0;
  };
  let counter = mix(seed) ^ mix(Math.floor(seed / 2 ** 32) + 1);
  const word = (): number => mix((counter = (counter + 0x9e3779b9) | 0));
  return (min, max) => min + Math.floor(((word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53) * (max - min + 1));
}

/** Gives these answers, each counted from `min`, and the plainest once they run out. */
export function replay(answers: readonly number[]): Draw {
  let used = 0;
  return (min, max) => Math.min(max, min + (answers[used++] ?? 0));
}

function makeArguments(inputs: readonly Input[], make: (input: Input, earlier: unknown[]) => unknown): unknown[] {
  const args: unknown[] = [];
  for (const input of inputs) args.push(make(input, args));
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  return args;
}

/** Typical arguments of the given size. */
export function sampleArguments(inputs: readonly Input[], draw: Draw, size: number): unknown[] {
  return makeArguments(inputs, (input, earlier) => input.sample(draw, size, earlier));
}

/** Any right arguments up to the given size. */
export function variedArguments(inputs: readonly Input[], draw: Draw, size: number): unknown[] {
  return makeArguments(inputs, (input, earlier) => {
    const limit = Math.min(size, input.checkUpTo ?? size);
    return input.vary ? input.vary(draw, limit, earlier) : input.sample(draw, draw(0, limit), earlier);
  });
}

export interface Possibility<T> {
  readonly value: T;
  /** The answers that gave it. */
  readonly answers: readonly number[];
  /** Random draws give these answers once in so many times. */
  readonly oneIn: number;
}

class TooMany extends Error {}

/** Calls `make` with every series of answers in turn, or returns nothing if there are more than `most`. */
export function everyPossibility<T>(make: (draw: Draw) => T, most: number): Possibility<T>[] | undefined {
  const found: Possibility<T>[] = [];
  // The answers, counted from `min`, turn over like an odometer whose wheels depend on the wheels before them.
  const answers: number[] = [];
  const spans: number[] = [];
  for (;;) {
    let used = 0;
    let oneIn = 1;
    let value: T;
    try {
      value = make((min, max) => {
        spans[used] = max - min;
        // A maker that draws until it gets something new would draw the plainest answer for ever.
        if ((oneIn *= max - min + 1) > most * 1000) throw new TooMany();
        return min + (answers[used++] ??= 0);
      });
    } catch (error) {
      if (error instanceof TooMany) return undefined;
      throw error;
    }
    if (found.push({ value, answers: [...answers], oneIn }) > most) return undefined;
    while (used > 0 && answers[used - 1] >= spans[used - 1]) used--;
    if (used === 0) return found;
    answers.length = used;
    answers[used - 1]++;
  }
}

import type { AnyAlgorithm } from 'gotostep';
import type { Form, Workload } from './workload.js';

/** Makes a job ready, untimed, and returns the part to time. */
export type Contender = () => () => unknown;

const PATIENCE_MS = 4000;

/** The milliseconds of each contender in each round. They take turns, so that a busy moment falls on all alike. */
function timeRounds(contenders: readonly Contender[], rounds: number): number[][] {
  const times: number[][] = [];
  const begun = performance.now();
  while (times.length < rounds && (times.length < 3 || performance.now() - begun < PATIENCE_MS)) {
    times.push(
      contenders.map((contender) => {
        const job = contender();
        const start = performance.now();
        job();
        return performance.now() - start;
      }),
    );
  }
  return times;
}

/** The best time of each contender. */
export function race(contenders: readonly Contender[], rounds: number = 9): number[] {
  const times = timeRounds(contenders, rounds);
  return contenders.map((_, i) => Math.min(...times.map((round) => round[i])));
}

/**
 * The two times of the round with the median ratio, leaving out the first third, in which the engine optimizes. A
 * shared machine changes speed from one second to the next, so best times from different rounds give unsteady ratios.
 */
export function duel(contenders: readonly Contender[]): number[] {
  const times = timeRounds(contenders, 10);
  const warm = times.slice(Math.floor(times.length / 3)).sort(([a, b], [c, d]) => a / b - c / d);
  return warm[warm.length >> 1];
}

/** Keeps the last answer alive, so that the engine cannot leave out the work that made it. */
export const sink: { value?: unknown } = {};

let drivers = 0;

/** A calling loop of its own, as in a user's program. It names each argument, since spreading would pad both times. */
function driver(kind: string, arity: number): Form {
  const call = `form(${Array.from({ length: arity }, (_, i) => `args[${i}]`).join(', ')})`;
  const use =
    kind === 'generator'
      ? `let left = take; for (const item of ${call}) { sink.value = item; if (--left === 0) break; }`
      : `sink.value = ${call};`;
  const loop = `for (let i = 0; i < calls.length; i++) { const args = calls[i]; ${use} } // ${drivers++}`;
  return new Function('form', 'calls', 'take', 'sink', loop) as Form;
}

/** One form of an entry on its workload. */
export function working(form: Form, kind: string, { calls, take = 2 ** 30 - 1 }: Workload): Contender {
  let drive: Form | undefined;
  return () => {
    const made = calls();
    const loop = (drive ??= driver(kind, made[0].length));
    return () => loop(form, made, take, sink);
  };
}

/** Several forms of an entry on its workload. Unless the entry changes its arguments, all rounds get the same ones. */
export function onWork({ kind, inPlace }: AnyAlgorithm, forms: readonly Form[], work: Workload): Contender[] {
  let made: unknown[][] | undefined;
  const calls = inPlace ? work.calls : (): unknown[][] => (made ??= work.calls());
  return forms.map((form) => working(form, kind, { ...work, calls }));
}

export const geometricMean = (ratios: readonly number[]): number =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

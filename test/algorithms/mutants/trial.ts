// What all trials have in common: a mutant meets the probes that reach it, the cheapest first, until one notices.
import { finishesWithin } from '../../../src/testing/time-limit.js';
import type { Slip } from './jumps.js';
import type { Measured, Switch } from './switchboard.js';

export type Mutant = { readonly slip: Slip } | Switch;

/** How a mutant was noticed, or that it was not. */
export type Verdict = 'fails' | 'loops' | 'stalls' | 'loses a jump' | 'crashes' | 'survives' | 'unreached';

/** A mutant that needs more than this counts as one that never ends. Time is for what fuel misses: a growing bigint. */
export const fuelFor = ({ ticks }: Measured): number => 30 * ticks + 10_000;
const timeFor = ({ ms }: Measured): number => 30 * ms + 250;

/** Not the clock's time, so that a busy machine notices no more than an idle one. */
export function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function firstToNotice<P extends Measured>(
  probes: readonly P[],
  notices: (probe: P) => Verdict | undefined,
): [Verdict, P] | undefined {
  let [next, began, verdict] = [0, 0, undefined];
  const goOn = (): void => {
    for (; next < probes.length; next++) {
      began = cpuMs();
      if ((verdict = notices(probes[next]))) return;
    }
  };
  // A time limit costs more than most probes, so one guards many. The probe that it stops may not be to blame.
  for (let limit = 400; !finishesWithin(limit, goOn); limit *= 2)
    if (next < probes.length && cpuMs() - began > timeFor(probes[next])) return ['stalls', probes[next]];
  return verdict && [verdict, probes[next]];
}

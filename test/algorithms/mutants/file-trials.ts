// Tries mutants on the quick tests of one ordinary test file.
import { finishesWithin } from '../../../src/testing/time-limit.js';
import { $m, type Measured, type Switch } from './switchboard.js';
import { cpuMs, firstToNotice, fuelFor, type Verdict } from './trial.js';

/** A longer test is left out, since every survivor would have to run it. That can only lower the score. */
const MOST_TICKS = 300_000;
const MOST_MS = 200;

type Probe = Measured & { readonly test: () => unknown };

function passes(test: () => unknown): boolean {
  try {
    test();
    return $m.fuel >= 0;
  } catch {
    return false;
  }
}

function probeOf(test: () => unknown): Probe | undefined {
  for (let limit = 2 * MOST_MS; ; limit *= 2) {
    let ok: boolean | undefined;
    const began = cpuMs();
    const measured = $m.measure(() => finishesWithin(limit, () => (ok = passes(test))), MOST_TICKS);
    const ms = cpuMs() - began;
    if (ok === false || ms > MOST_MS) return undefined;
    if (ok) return { ...measured, ms, test };
  }
}

export class FileTrials {
  private readonly probes: Probe[];

  constructor(tests: readonly (() => unknown)[]) {
    this.probes = tests.flatMap((test) => probeOf(test) ?? []).sort((a, b) => a.ticks - b.ticks);
  }

  try(mutant: Switch): Verdict {
    const sites = mutant.near ?? [mutant.site];
    const probes = this.probes.filter(({ reached }) => sites.some((site) => reached.has(site)));
    if (probes.length === 0) return 'unreached';
    $m.turnTo(mutant);
    const found = firstToNotice(probes, (probe) => {
      $m.fuel = fuelFor(probe);
      return passes(probe.test) ? undefined : $m.fuel < 0 ? 'loops' : 'fails';
    });
    $m.turnTo();
    if (!found) return 'survives';
    const [verdict, probe] = found;
    if (passes(probe.test)) return verdict;
    // The test cannot be run twice, so its failure tells nothing.
    this.probes.splice(this.probes.indexOf(probe), 1);
    return this.try(mutant);
  }
}

// Tries mutants on what catalog.test.ts asks of one entry.
import type { AnyAlgorithm } from 'gotostep';
import type { Exit } from '../../../src/core/program.js';
import { equal } from '../../../src/values/equal.js';
import type { Standard } from '../standard.js';
import { definitionsOf, withSlip } from './jumps.js';
import { behaviour, jumpsTaken, type Question, questionsFor } from './questions.js';
import { $m, type Measured } from './switchboard.js';
import { firstToNotice, fuelFor, type Mutant, type Verdict } from './trial.js';

/** One form on one argument list, and what it does there unmutated. */
interface Probe extends Measured {
  readonly question: Question;
  readonly structured: boolean;
  readonly expected: unknown;
  readonly jumps: ReadonlySet<Exit> | undefined;
}

export class EntryTrials {
  private readonly probes: Probe[];
  private readonly passed = new Set<Question>();

  constructor(
    private readonly entry: AnyAlgorithm,
    standard: Standard,
  ) {
    const probe = (question: Question, structured: boolean): Probe => {
      let expected;
      const measured = $m.measure(() => (expected = behaviour(entry, structured, question)));
      const jumps = !structured && question.kind === 'case' ? jumpsTaken(entry, question) : undefined;
      return { question, structured, expected, ...measured, jumps };
    };
    this.probes = questionsFor(entry, standard)
      .flatMap((question) => [probe(question, false), probe(question, true)])
      .sort((a, b) => a.ticks - b.ticks);
  }

  try(mutant: Mutant): Verdict {
    const probes = this.reaching(mutant);
    if (probes.length === 0) return 'unreached';
    const a = 'slip' in mutant ? withSlip(this.entry, mutant.slip) : this.entry;
    if ('site' in mutant) $m.turnTo(mutant);
    const found = firstToNotice(probes, (probe) => this.notices(a, probe));
    const losesJump = !found && 'site' in mutant && this.losesJump(probes);
    $m.turnTo();
    if (!found) return losesJump ? 'loses a jump' : 'survives';
    this.checkUnmutated('slip' in mutant ? withSlip(this.entry) : a, found[1]);
    return found[0];
  }

  private reaching(mutant: Mutant): Probe[] {
    if ('site' in mutant) return this.probes.filter(({ reached }) => mutant.near || reached.has(mutant.site));
    const { callee, from, to } = mutant.slip;
    const { exits } = definitionsOf(this.entry)
      .get(callee)
      .nodes.find(({ label }) => label === from);
    const exit = exits.find(({ jump }) => jump.next === to);
    return this.probes.filter(({ structured, jumps }) => !structured && (jumps?.has(exit) ?? true));
  }

  private notices(a: AnyAlgorithm, probe: Probe): Verdict | undefined {
    $m.fuel = fuelFor(probe);
    const seen = behaviour(a, probe.structured, probe.question);
    if ($m.fuel < 0) return 'loops';
    if (equal(seen, probe.expected)) return undefined;
    $m.fuel = 10 * fuelFor(probe);
    try {
      probe.question.ask(a);
    } catch {
      return 'fails';
    }
  }

  /** The suite also wants each declared jump taken. */
  private losesJump(affected: readonly Probe[]): boolean {
    const changed = new Set(affected);
    const cases = this.probes.filter(({ jumps }) => jumps);
    const wanted = new Set(cases.flatMap(({ jumps }) => [...jumps]));
    const take = (jumps: Iterable<Exit>): void => [...jumps].forEach((exit) => wanted.delete(exit));
    const run = (probe: Probe): void => {
      $m.fuel = fuelFor(probe);
      take(jumpsTaken(this.entry, probe.question));
      changed.delete(probe);
    };
    for (const probe of cases) if (!changed.has(probe)) take(probe.jumps);
    // A case that took a jump before most likely takes it still.
    for (const probe of cases) if (changed.has(probe) && [...wanted].some((exit) => probe.jumps.has(exit))) run(probe);
    for (const probe of cases) if (changed.has(probe) && wanted.size > 0) run(probe);
    return wanted.size > 0;
  }

  /** A failure counts only if it goes away with the mutant. */
  private checkUnmutated(a: AnyAlgorithm, { question, structured, expected }: Probe): void {
    if (!equal(behaviour(a, structured, question), expected))
      throw new Error('a mutant has left a mark on later calls');
    if (!this.passed.has(question)) question.ask(a);
    this.passed.add(question);
  }
}

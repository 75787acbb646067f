import type { Report } from '../../testing/search.js';
import { writtenOf } from '../../testing/written.js';
import { counted } from '../../values/counted.js';
import { argumentsOf } from '../arguments.js';
import { Failure, messageOf, placeOf } from '../failure.js';
import type { Host } from '../host.js';
import type { Subject } from '../resolve.js';
import type { Rival } from '../rival.js';
import { shellQuote } from '../shell.js';
import { printableLines } from '../table.js';
import { type CheckOptions, repeatCommand, type Verdict } from './verdict.js';

/** Whether there is anything to hold an algorithm to, without a rival. */
export const isCheckable = ({ algorithm }: Subject): boolean =>
  (algorithm.structured ?? algorithm.ensures ?? writtenOf(algorithm)) !== undefined;

/** Runs an algorithm on cases: against the rival, or else against its structured form, or else alone. */
export async function checkCases(
  host: Host,
  subject: Subject,
  rival: Rival | undefined,
  words: readonly string[],
  options: CheckOptions,
): Promise<Verdict> {
  const { name, algorithm, spec, file } = subject;
  const isAlone = !rival && !algorithm.structured;
  if (options.distinct && !rival && !(isAlone && isCheckable(subject)))
    throw new Failure('--distinct needs --against, or a .steps file', 2);
  if (!rival && !isCheckable(subject)) {
    const advice =
      'Give the definition "structured" or "ensures", name another with --against, or check only the --flowchart.';
    return { ok: false, lines: [`Nothing was compared: there is no other form. ${advice}`] };
  }
  const args = words.length > 0 || options.column ? await argumentsOf(subject, words, host, options) : undefined;
  const { checkAgainst, checkForms, checkRuns, formatReport } = await import('../../testing/index.js');
  const { seed, runs, maxSize, maxSteps, maxVisits, distinct } = options;
  const settings = {
    seed,
    runs,
    maxSize,
    maxSteps,
    maxVisits,
    distinct,
    calls: true,
    cases: args && [args],
    shrink: !args,
  };
  const check = (): Report & { origin: string } => {
    if (!rival) return isAlone ? checkRuns(algorithm, settings) : checkForms(algorithm, settings);
    const names = name === rival.name ? ([spec, rival.spec] as const) : ([name, rival.name] as const);
    return checkAgainst(algorithm, rival.call, { ...settings, names });
  };
  let report: ReturnType<typeof check>;
  try {
    report = host.work(name, {}, check);
  } catch (error) {
    if (error instanceof Failure) throw error;
    const place = placeOf(error, file) || placeOf(error, rival?.file);
    return { ok: false, lines: [`The cases could not be made: ${messageOf(error)}${place}`] };
  }

  const lines = [
    ...(report.origin === '' ? [] : [`Cases: ${report.origin}.`]),
    printableLines(formatReport(report, repeatCommand(host, subject, report, options, words))),
  ];
  if (isAlone && report.ok && !algorithm.ensures) {
    const command = `${host.command} check ${shellQuote(spec)} --against OTHER`;
    lines.push(`Its answers were compared with nothing. To compare them, type: ${command}`);
  } else if (report.cases === 0 && !algorithm.inputs && !algorithm.examples?.length && !args) {
    lines.push('Give the definition "inputs" or "examples", or type arguments after its name.');
  }
  const untaken = report.uncovered.map((jump) => jump.join(' → ')).join(', ');
  return { ok: report.ok, lines, brief: counted(report.cases, 'case') + (untaken && `; no case took ${untaken}`) };
}

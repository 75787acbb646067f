import { format } from '../values/format.js';
import type { AgainstReport } from './check-against.js';
import type { RunsReport } from './check-runs.js';
import type { LastStep } from './observe.js';
import type { Counterexample, Report } from './search.js';

type AnyReport = Report & Partial<AgainstReport & RunsReport>;

const cases = (count: number): string => `${count} case${count === 1 ? '' : 's'}`;

const named = ({ algorithm, label }: LastStep): string => (algorithm === undefined ? label : `${algorithm} ${label}`);

function agreement(report: AnyReport): string[] {
  const { names, alone, ensured, cases: count, cutOff, maxVisits, threw, firstError, uncovered } = report;
  const who = names ? names.join(' and ') : 'The forms';
  return [
    alone
      ? `It ${ensured ? 'meets `ensures`' : 'runs without an error'} on ${cases(count)}.`
      : `${who} agree on ${cases(count)}.`,
    ...(threw > 0
      ? [`In ${cases(threw)} both threw, so no answers were compared (${threw > 1 ? 'the first: ' : ''}${firstError}).`]
      : []),
    ...(cutOff > 0
      ? [`In ${cases(cutOff)} only the first ${maxVisits} items were ${alone ? 'made' : 'compared'}.`]
      : []),
    ...(uncovered.length > 0 ? [`No case took: ${uncovered.map((jump) => jump.join(' → ')).join(', ')}.`] : []),
  ];
}

function disagreement({ names, alone }: AnyReport, found: Counterexample, repeat: string | undefined): string[] {
  const steps = found.lastSteps;
  const path = steps.length === 0 ? 'none' : [...steps.map(named), steps.at(-1)!.next].join(' → ');
  const [ours, theirs] = names ?? [alone ? 'the run' : 'goto form', 'other form'];
  const rows = [
    ['arguments', found.args.map((arg) => format(arg, 2000)).join(', ')],
    [ours, found.goto],
    ...(alone ? [] : [[theirs, found.other]]),
    ...(found.where ? [['where', found.where]] : []),
    [
      'last steps',
      `${steps[0]?.step > 1 ? '… ' : ''}${path}${steps.length > 0 ? ` (step ${steps.at(-1)?.step})` : ''}`,
    ],
    ...(repeat ? [['repeat with', repeat]] : []),
  ];
  const width = Math.max('repeat with'.length, ...rows.map(([what]) => what.length)) + 2;
  const who = names ? names.join(' and ') : 'The forms';
  const isUndecided = found.kind === 'incomparable' || found.kind === 'copy';
  const verdict =
    alone || found.kind === 'ensures' ? 'A run failed' : `${who} ${isUndecided ? 'cannot be compared' : 'differ'}`;
  return [
    `${verdict}: ${found.reason}.`,
    ...rows.map(([what, text]) => `  ${`${what}:`.padEnd(width)}${text}`),
    ...(found.remedy ? [found.remedy] : []),
  ];
}

/** A report as lines of text. `repeat` may be a command to show in place of the report's own call. */
export function formatReport(report: Report, repeat: string | undefined = report.repeat): string {
  const { counterexample: found, alone, fault = 'there were no cases', notes = [], advice = [] } = report as AnyReport;
  const verdict =
    !report.ok && !found
      ? [`Nothing was ${alone ? 'run to its end' : `compared: ${fault}`}.`]
      : found
        ? disagreement(report, found, repeat)
        : agreement(report);
  return [...verdict, ...notes, ...advice].join('\n');
}

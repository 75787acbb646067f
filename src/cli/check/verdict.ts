import { LONGEST_REPEAT } from '../../testing/repeat.js';
import type { Report } from '../../testing/search.js';
import type { ArgumentOptions } from '../arguments.js';
import type { Host } from '../host.js';
import type { Subject } from '../resolve.js';
import { commandLine, shellQuote } from '../shell.js';

export interface CheckOptions extends ArgumentOptions {
  readonly all?: boolean;
  readonly flowchart?: boolean;
  readonly against?: string;
  readonly distinct?: boolean;
  readonly seed: number;
  readonly runs?: number;
  readonly maxSize?: number;
  readonly maxSteps?: number;
  readonly maxVisits?: number;
}

export interface Verdict {
  readonly ok: boolean;
  readonly lines: readonly string[];
  /** The verdict in a few words, if it is a pass. */
  readonly brief?: string;
}

/** The command that shows a report's failure again. */
export function repeatCommand(
  host: Host,
  subject: Subject,
  report: Report,
  options: CheckOptions,
  words: readonly string[],
): string {
  const { seed, runs, maxSize, distinct, against, maxSteps, maxVisits } = options;
  const flag = (name: string, value: unknown): string[] => (value === undefined ? [] : [name, String(value)]);
  const command = `${host.command} check`;
  // What is typed is a new value, which would not show what a copy does to the original.
  const args = report.counterexample?.kind === 'copy' ? [] : (report.counterexample?.args ?? []);
  const direct = args.some((arg) => arg !== undefined) ? commandLine(command, subject, args) : undefined;
  const search = [...flag('--seed', seed), ...flag('--runs', runs), ...flag('--max-size', maxSize)];
  if (distinct) search.push('--distinct');
  const typed = [...words, ...(options.column ?? []).flatMap((name) => flag('--column', name))];
  const again = [command, ...[subject.spec, ...(words.length > 0 ? typed : search)].map(shellQuote)].join(' ');
  const always = [
    ...flag('--against', against),
    ...flag('--max-steps', maxSteps),
    ...flag('--max-visits', maxVisits),
  ].map(shellQuote);
  return [direct && direct.length <= LONGEST_REPEAT ? direct : again, ...always].join(' ');
}

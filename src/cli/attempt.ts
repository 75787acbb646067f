import type { AnyAlgorithm } from '../core/definition.js';
import { needsBigints, widened } from '../readers/bigints.js';
import { Failure, Interrupted, isNamed, messageOf, placeOf, statusOf } from './failure.js';
import type { Host } from './host.js';
import { Meter, type RunOptions } from './meter.js';
import type { Subject } from './resolve.js';
import { commandLine } from './shell.js';
import { counted, grouped } from '../values/counted.js';

export function requireGenerator({ name, algorithm }: Subject, option: string): void {
  if (algorithm.kind !== 'generator')
    throw new Failure(`${option} is for generators, but ${name} returns one result`, 2);
}

/** Does a task that runs the algorithm, with progress and Ctrl-C. What goes wrong comes out as a `Failure` that says where. */
export function attempt<T>(
  host: Host,
  subject: Subject,
  options: RunOptions,
  task: (meter: Meter) => T,
  form: 'goto' | 'structured' = 'goto',
): T {
  const { name, algorithm, file } = subject;
  if (options.limit !== undefined) requireGenerator(subject, '--limit');
  const meter = new Meter(options);
  const { steps, items } = meter;
  const visits = algorithm.kind === 'generator';
  const gauge = { steps: form === 'goto' ? steps : undefined, items: visits ? items : undefined };
  try {
    return host.work(name, gauge, () => task(meter));
  } catch (error) {
    if (error instanceof Interrupted) {
      const after = steps[0] > 0 ? ` after ${counted(steps[0], 'step')}` : '';
      throw new Interrupted(`interrupted${after}${visits ? `, with ${grouped(items[0])} found so far` : ''}`);
    }
    if (error instanceof Failure) throw error;
    const early = isNamed(error, 'InputError') ? '' : `${form === 'goto' ? 'setup' : 'the structured form'} failed: `;
    const message =
      meter.inText(error, file) ?? (meter.place(error) ?? early) + messageOf(error) + placeOf(error, file);
    throw new Failure(message, statusOf(error), { cause: error });
  }
}

/** If a run was refused because its numbers outgrew safe integers, the same arguments as bigints. */
export const asBigints = (error: unknown, a: AnyAlgorithm, args: readonly unknown[]): unknown[] | undefined =>
  error instanceof Failure && needsBigints(error.cause) ? widened(a, args) : undefined;

/** Adds to a refusal the command that gives the exact answer, where there is one. */
export function withAdvice(error: unknown, command: string, subject: Subject, args: readonly unknown[]): unknown {
  const wide = asBigints(error, subject.algorithm, args);
  const line = wide && commandLine(command, subject, wide);
  return line ? new Failure(`${messageOf(error)}\nType: ${line}`, statusOf(error), { cause: error }) : error;
}

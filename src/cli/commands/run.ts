import { type Command, Option } from 'commander';
import { isEndless } from '../../analysis/check.js';
import type { AnyAlgorithm } from '../../core/definition.js';
import { visitsOf } from '../../core/generator.js';
import type { Restate } from '../../core/input.js';
import { start } from '../../core/start.js';
import { writeArgument } from '../../readers/write-argument.js';
import { writtenOf } from '../../testing/written.js';
import { USES_BIGINTS } from '../../readers/bigints.js';
import { clone } from '../../values/clone.js';
import { equal } from '../../values/equal.js';
import { type ArgumentOptions, callOf, columnOption } from '../arguments.js';
import { asBigints, attempt, requireGenerator, withAdvice } from '../attempt.js';
import type { Meter, RunOptions } from '../meter.js';
import { Failure } from '../failure.js';
import type { Host } from '../host.js';
import { algorithmArgument, callArguments, examples, limitOption, maxStepsOption } from '../options.js';
import { resolveAlgorithm, type Subject } from '../resolve.js';
import { toJson, toText } from '../values.js';

interface Options extends RunOptions, ArgumentOptions {
  readonly form: 'goto' | 'structured';
  readonly count?: boolean;
  readonly json?: boolean;
  readonly updated?: boolean;
  readonly restate: Restate;
}

/** A text is printed bare, unless it would take more than one line. */
const lineOf = (value: unknown, { json }: Options): string =>
  json ? toJson(value) : typeof value === 'string' && !/\p{Cc}/u.test(value) ? value : toText(value);

function call(host: Host, subject: Subject, args: unknown[], options: Options): unknown {
  const { form, limit = Infinity, count, restate } = options;
  const { algorithm } = subject;
  const begin = (meter: Meter): unknown => {
    const runner = meter.watch(start(algorithm, args));
    if (algorithm.kind === 'generator') return visitsOf(runner);
    runner.rush();
    return runner.run.result;
  };
  const task = (meter: Meter): unknown => {
    const { items } = meter;
    const answer = form === 'goto' ? begin(meter) : algorithm.structured?.(...args);
    if (algorithm.kind === 'algorithm') return restate(answer);
    if (limit === 0) return 0;
    for (const item of answer as Iterable<unknown>) {
      if (!count) host.print(lineOf(restate(item), options));
      if (++items[0] === limit) break;
    }
    return items[0];
  };
  return attempt(host, subject, options, task, form);
}

function checkOptions(subject: Subject, { form, count, limit, maxSteps, updated }: Options): void {
  const { name, algorithm } = subject;
  const refuse = (message: string): never => {
    throw new Failure(message, 2);
  };
  if (count) requireGenerator(subject, '--count');
  if (count && (limit ?? maxSteps) === undefined && isEndless(algorithm))
    refuse(`${name} never ends: --count needs --limit`);
  if (updated && algorithm.kind === 'generator') refuse(`--updated is not for generators such as ${name}`);
  if (form === 'goto') return;
  if (writtenOf(algorithm))
    refuse(`a text has only its steps: "gotostep structure ${subject.spec}" writes them as loops`);
  if (!algorithm.structured) refuse(`${name} has no structured form: give the definition "structured"`);
  if (maxSteps !== undefined) refuse('--max-steps counts steps, which only the goto form has');
}

function runGenerator(host: Host, subject: Subject, args: unknown[], options: Options): void {
  let count: unknown;
  try {
    count = call(host, subject, args, options);
  } catch (error) {
    throw withAdvice(error, `${host.command} run`, subject, args);
  }
  if (options.count) host.print(String(count));
  else if (count === 0 && options.limit !== 0) host.note(`${subject.name} found nothing.`);
}

/** The text that reads back as an argument, so that it can go into the next command. */
function typed({ inputs }: AnyAlgorithm, args: readonly unknown[], i: number): string {
  try {
    return writeArgument(inputs?.[i], args[i]);
  } catch {
    return toText(args[i]);
  }
}

function runAlgorithm(host: Host, subject: Subject, args: unknown[], options: Options): void {
  const { algorithm } = subject;
  // A user need not declare it, but the catalog does, which spares a large sort a copy of its keys.
  const mayChange = algorithm.inPlace ?? subject.file !== undefined;
  const before = mayChange ? clone(args) : args;
  let result: unknown;
  try {
    result = call(host, subject, args, options);
  } catch (error) {
    const wide = asBigints(error, algorithm, before);
    if (!wide) throw error;
    host.note(USES_BIGINTS);
    const again = call(host, subject, (args = clone(wide)), options);
    return report(host, algorithm, { result: again, before: wide, args }, options);
  }
  report(host, algorithm, { result, before, args }, options);
}

interface Outcome {
  readonly result: unknown;
  readonly before: readonly unknown[];
  readonly args: readonly unknown[];
}

function report(host: Host, algorithm: AnyAlgorithm, { result, before, args }: Outcome, options: Options): void {
  const changed = [...args.keys()].filter((i) => !equal(before[i], args[i]));
  if (options.updated) {
    // Inserting a key that is there changes nothing, but the next command still needs the tree.
    for (const i of changed.length > 0 ? changed : args.length > 0 ? [0] : []) {
      host.print(options.json ? toJson(args[i]) : typed(algorithm, args, i));
    }
    if (result !== undefined) host.note(`Result: ${toText(result, 2000)}`);
    return;
  }
  if (result !== undefined || options.json || changed.length === 0) host.print(lineOf(result, options));
  if ((result ?? null) === null && changed.length === 0 && algorithm.returns)
    host.note(`It returns ${algorithm.returns}.`);
  for (const i of changed) {
    const text = toText(args[i], 2000);
    const name = algorithm.inputs?.[i]?.name ?? `argument ${i + 1}`;
    host.note(`${name} is now ${text}${text.endsWith('…') ? ' (--updated prints all of it)' : ''}`);
  }
}

export function register(program: Command, host: Host): void {
  program
    .command('run')
    .description("print the result, or a generator's items, one a line")
    .addArgument(algorithmArgument())
    .addArgument(callArguments())
    .addOption(columnOption())
    .addOption(new Option('--form <FORM>', 'the form to run').choices(['goto', 'structured']).default('goto'))
    .addOption(limitOption())
    .option('--count', 'print only how many items a generator visits')
    .addOption(maxStepsOption())
    .option('--updated', 'print the tree or table that the call updates, in place of the result')
    .option('--json', 'print one JSON value, or one a line for a generator')
    .addHelpText(
      'after',
      examples(
        'run euclid 544 -119',
        'run mine.steps 30',
        'run heapsort "503 087 512"',
        'run permutations a,b,c --limit 4',
        'run heapsort @prices.csv --column price',
        'run satCdcl @problem.cnf',
        'run exactCover @problem.dlx --count',
        'run treeInsert 5,3,8 4 --updated > tree.json',
      ),
    )
    .action(async (spec: string, words: string[], options: Options) => {
      const subject = await resolveAlgorithm(spec, host);
      checkOptions(subject, options);
      const { args, restate } = await callOf(subject, words, host, options);
      (subject.algorithm.kind === 'generator' ? runGenerator : runAlgorithm)(host, subject, args, {
        ...options,
        restate,
      });
    });
}

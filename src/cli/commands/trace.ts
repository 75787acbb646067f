import { type Command, InvalidArgumentError, Option } from 'commander';
import { calleesOf } from '../../core/callees.js';
import { start } from '../../core/start.js';
import { Tracer } from '../../trace/tracer.js';
import { type ArgumentOptions, callOf, columnOption } from '../arguments.js';
import { attempt, withAdvice } from '../attempt.js';
import { Failure } from '../failure.js';
import type { Host } from '../host.js';
import type { RunOptions } from '../meter.js';
import {
  addCallsOptions,
  algorithmArgument,
  callArguments,
  examples,
  limitOption,
  maxStepsOption,
} from '../options.js';
import { resolveAlgorithm } from '../resolve.js';
import { csvText } from '../trace/csv.js';
import { exporter, jsonText } from '../trace/export.js';
import { namedObjects, VERSIONS, wholeValues } from '../trace/lines.js';
import { TraceTable } from '../trace/table.js';
import { type Showing, type TraceWriter, wanting } from '../trace/writer.js';
import { toText } from '../values.js';

interface Options extends RunOptions, ArgumentOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly formatVersion?: string;
  readonly only?: string[];
}

function writerFor(host: Host, tracer: Tracer, showing: Showing, { json, csv, formatVersion }: Options): TraceWriter {
  if (!json && !csv) return new TraceTable(host, showing, tracer.runner);
  const lines = formatVersion === '2' ? namedObjects(showing) : wholeValues(tracer, showing);
  if (json) return exporter(host, lines, jsonText(lines, formatVersion !== undefined));
  const [header, row] = csvText(showing, lines);
  host.print(header);
  return exporter(host, lines, row);
}

async function trace(host: Host, spec: string, words: string[], options: Options): Promise<void> {
  const { json, csv, limit = Infinity, calls = !json && !csv } = options;
  if (options.formatVersion === '2' && !json && !csv) throw new Failure('--format-version 2 needs --json or --csv', 2);
  const subject = await resolveAlgorithm(spec, host);
  const { args, restate } = await callOf(subject, words, host, options);
  let writer: TraceWriter | undefined;
  try {
    const result = attempt(host, subject, { ...options, calls }, (meter) => {
      const { items } = meter;
      const run = start(subject.algorithm, args);
      const tracer = new Tracer(meter.watch(run), calls);
      const inCalls = calls && calleesOf(subject.algorithm).size > 0;
      writer = writerFor(host, tracer, { run, inCalls, wants: wanting(options.only, run) }, options);
      const hasEnough = (): boolean => items[0] + run.visits.length >= limit;
      while (!run.done && items[0] < limit) {
        tracer.step((step) => writer!.add(step), hasEnough);
        items[0] += run.visits.length;
      }
      return run.result;
    });
    writer?.finish?.();
    if (!json && !csv && result !== undefined) host.print(`\nResult: ${toText(restate(result))}`);
  } catch (error) {
    // The steps that led to a fault are the ones most wanted.
    writer?.finish?.();
    throw withAdvice(error, `${host.command} trace`, subject, args);
  }
}

function names(text: string, earlier: string[] = []): string[] {
  const given = text.split(/[\s,;]+/).filter((name) => name !== '');
  if (given.length === 0) throw new InvalidArgumentError('It must name a variable.');
  return [...earlier, ...given];
}

export function register(program: Command, host: Host): void {
  addCallsOptions(program.command('trace'), 'the default with --json and --csv')
    .description('print a table of the steps and of what each one changed')
    .addArgument(algorithmArgument())
    .addArgument(callArguments())
    .addOption(columnOption())
    .addOption(maxStepsOption())
    .addOption(limitOption())
    .option('--only <NAMES>', 'show only these variables, or these fields of nodes: v,u', names)
    .addOption(new Option('--json', 'print one JSON object a step').conflicts('csv'))
    .option('--csv', 'print one row a step, for a spreadsheet')
    .addOption(
      new Option(
        '--format-version <N>',
        'the version of the JSON or CSV, named on each line; 2 writes each object once',
      ).choices(VERSIONS),
    )
    .addHelpText(
      'after',
      examples(
        'trace euclid 544 119',
        'trace heapsort 503,87,512 --only K,j',
        'trace heapsort 503,87,512 --csv > steps.csv',
        'trace queens 8 --limit 1 --json',
      ),
    )
    .action((spec: string, words: string[], options: Options) => trace(host, spec, words, options));
}

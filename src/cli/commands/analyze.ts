import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Analysis } from '../../analysis/analyze.js';
import { isEndless } from '../../analysis/check.js';
import type { Entrant } from '../../analysis/csv.js';
import { measuresOf, ownSample } from '../analysis/own.js';
import { Watch } from '../analysis/watch.js';
import { Failure } from '../failure.js';
import type { Host } from '../host.js';
import { addCallsOptions, costsOption, examples, integer, seedOption } from '../options.js';
import { resolveAlgorithm, type Subject } from '../resolve.js';
import { printable } from '../table.js';

interface Options {
  readonly sizes?: number[];
  readonly seed: number;
  readonly runs: number;
  readonly timeLimit: number;
  readonly calls?: boolean;
  readonly costs?: boolean;
  readonly jumps?: boolean;
  readonly distribution?: string;
  readonly set?: Record<string, number>;
  readonly sample?: string;
  readonly measure?: string[];
  readonly expect?: string[];
  readonly formulas: boolean;
  readonly json?: boolean;
  readonly csv?: boolean;
}

async function subjectsOf(specs: readonly string[], host: Host): Promise<Map<string, Subject>> {
  const subjects = new Map<string, Subject>();
  for (const spec of new Set(specs)) {
    if (/^[\d,\s]+$/.test(spec))
      throw new Failure(`analyze makes its own inputs: for their sizes, write --sizes ${spec}`, 2);
    const subject = await resolveAlgorithm(spec, host);
    const { name, algorithm } = subject;
    if (isEndless(algorithm)) throw new Failure(`${name} never ends, so it has no counts to analyze: try "profile"`, 2);
    subjects.set(subjects.has(name) ? spec : name, subject);
  }
  return subjects;
}

/** The measures that all in a race declare. Their steps differ, so these are the counts that can be compared. */
function commonMeasures(subjects: readonly Subject[]): string[] | undefined {
  const [first, ...others] = subjects.map(({ algorithm }) => Object.keys(algorithm.measures ?? {}));
  const common = first.filter((name) => others.every((names) => names.includes(name)));
  return others.length > 0 && common.length > 0 ? common : undefined;
}

/** Says what the figures lack, and fails if there are none or if a formula is not borne out. */
function conclude(host: Host, entrants: readonly Entrant[], published: readonly Analysis[]): void {
  const own = entrants.map(({ analysis }) => analysis);
  for (const { name, analysis } of entrants)
    for (const reason of analysis.notCounted ?? [])
      host.note(printable(entrants.length > 1 ? `${name}: ${reason}` : reason));
  if ([...own, ...published].some(({ sizes }) => sizes.some(({ outOfTime }) => outOfTime)))
    host.note('Some sizes were cut off: choose smaller --sizes, or raise --time-limit.');
  const empty = entrants.find(({ analysis }) => analysis.sizes.every(({ runs }) => runs === 0));
  if (empty) throw new Failure(`no size gave any figures${entrants.length > 1 ? ` for ${empty.name}` : ''}`);
  const wrong = [...own, ...published].flatMap(({ formulas = [] }) => formulas).find(({ agrees }) => agrees === false);
  if (wrong) throw new Failure(`the runs disagree with ${printable(wrong.formula)}`);
  const untried = own.flatMap(({ formulas = [] }) => formulas).find(({ agrees }) => agrees === null);
  if (untried) throw new Failure(`${printable(untried.formula)} could not be compared at any size`);
}

async function analyzeCommand(host: Host, specs: string[], options: Options): Promise<void> {
  const subjects = await subjectsOf(specs, host);
  const [first] = subjects.values();
  // These bring in the arithmetic of formulas, which the other commands can do without.
  const [{ raceWith }, { reproduceWith }, { analysisCsv }, report] = await Promise.all([
    import('../../analysis/race.js'),
    import('../../analysis/reproduce.js'),
    import('../../analysis/csv.js'),
    import('../analysis/report.js'),
  ]);
  const watch = new Watch(host);
  const { sizes, seed, runs, distribution, expect, costs, json, csv } = options;
  const common = {
    sizes,
    seed,
    runs,
    distribution,
    parameters: options.set,
    timeLimit: 1000 * options.timeLimit,
    onProgress: watch.onProgress,
  };
  const sample = options.sample === undefined ? undefined : await ownSample(options.sample, host);
  const named = options.measure ?? commonMeasures([...subjects.values()]);
  const measure = named && (await measuresOf(named, first.algorithm, host));
  const settings = { ...common, sample, measure, expect, costs, calls: options.calls ?? !(json || csv) };

  const algorithms = Object.fromEntries([...subjects].map(([name, { algorithm }]) => [name, algorithm]));
  const analyses = watch.during([...subjects.keys()].join(', '), () =>
    raceWith(algorithms, settings, (name) => watch.tooling(subjects.get(name)!)),
  );
  const entrants = [...subjects].map(([name, { algorithm }]) => ({ name, algorithm, analysis: analyses[name] }));
  const isRace = entrants.length > 1;
  const wantsPublished = options.formulas && !isRace && !sample && !expect && !csv;
  const published = (
    wantsPublished ? watch.during(first.name, () => reproduceWith(first.algorithm, common, watch.tooling(first))) : []
  ).filter(({ formulas }) => formulas!.length > 0);

  if (csv) host.print(analysisCsv(entrants));
  else if (json) {
    const brief = published.map(({ distribution: on, sizeIs, formulas }) => ({ distribution: on, sizeIs, formulas }));
    host.print(
      JSON.stringify(isRace ? analyses : { ...entrants[0].analysis, ...(brief.length > 0 && { analyses: brief }) }),
    );
  } else {
    const others = Object.entries(isRace || sample || distribution ? {} : (first.algorithm.distributions ?? {}));
    const sections = [
      isRace ? report.raceReport(entrants) : report.analysisReport(entrants[0], options.jumps),
      ...(expect ? entrants : []).map(({ name, analysis }) =>
        report.formulasReport(analysis, isRace ? name : undefined),
      ),
      ...published.map((analysis) => report.formulasReport(analysis)),
      ...(others.length > 0 ? [report.distributionsReport(others)] : []),
    ];
    host.print(sections.join('\n\n'));
  }
  await watch.note();
  conclude(host, entrants, published);
}

const more = (text: string, earlier: string[] = []): string[] => [...earlier, text];

function setting(text: string, earlier: Record<string, number> = {}): Record<string, number> {
  const pairs = text.split(/\s*,\s*(?=\p{L})/u).map((pair) => {
    const [, name, above, below = '1'] = /^\s*(\p{L}\w*)\s*=\s*([^/\s]+)(?:\/(\S+))?\s*$/u.exec(pair) ?? [];
    if (Number.isFinite(+above / +below)) return [name, +above / +below];
    throw new InvalidArgumentError('It must be a name and a number, such as load=0.9.');
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}

export function register(program: Command, host: Host): void {
  addCallsOptions(program.command('analyze'), 'the default with --json and --csv')
    .description('count the steps on inputs of several sizes, fit their growth, and hold formulas to them')
    .argument('<ALG...>', 'an id, a name or a file of your own; several are run on the same inputs, side by side')
    .option('--sizes <LIST>', 'the sizes; by default 10,100,1000, or small ones for a slow algorithm', (text) =>
      text
        .trim()
        .split(/[\s,;]+/)
        .map(integer()),
    )
    .addOption(costsOption())
    .option('--jumps', 'show the jumps too')
    .option('--expect <FORMULA>', 'fail unless the mean is as this says: "M4 = H(n) - 1"; may be repeated', more)
    .option('--distribution <NAME>', "take the inputs from one of the algorithm's distributions")
    .option('--set <NAME=VALUE>', 'a parameter of the distribution, or of your sample: load=0.9', setting)
    .option('--sample <FILE>', 'a module that exports your own inputs: sample = (draw, n) => args')
    .option('--measure <FILE|NAME>', 'a module that exports measure = { name: (state, result) => number }', more)
    .option('--no-formulas', "leave out the algorithm's own formulas")
    .addOption(seedOption())
    .option('--runs <N>', 'how many random inputs of each size', integer(1), 100)
    .option('--time-limit <SECONDS>', 'cut off a size that takes longer', integer(1), 5)
    .option('--json', 'print one JSON value')
    .addOption(new Option('--csv', 'print a row for each algorithm, size and count').conflicts('json'))
    .addHelpText(
      'after',
      examples(
        'analyze quicksort',
        'analyze findMaximum --sizes 3,5,7 --expect "M4 = H(n) - 1"',
        'analyze linearProbeInsert --distribution absent --set load=0.9',
        'analyze heapsort quicksort shellsort --costs',
      ),
    )
    .action((specs: string[], options: Options) => analyzeCommand(host, specs, options));
}

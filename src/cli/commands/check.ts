import { type Command, Option } from 'commander';
import { check, isEndless } from '../../analysis/check.js';
import { columnOption } from '../arguments.js';
import { checkCases, isCheckable } from '../check/cases.js';
import type { CheckOptions, Verdict } from '../check/verdict.js';
import { Failure } from '../failure.js';
import type { Host } from '../host.js';
import { algorithmArgument, callArguments, examples, integer, seedOption } from '../options.js';
import { loadCatalog, resolveAlgorithm, resolveAll, type Subject, subjectOf } from '../resolve.js';
import { isItself, resolveRival } from '../rival.js';
import { printable } from '../table.js';

function checkFlowchart({ algorithm }: Subject): Verdict {
  const endless = isEndless(algorithm);
  const faults = check(algorithm).filter(
    (fault) => !endless || fault.kind !== 'endless' || fault.algorithm !== undefined,
  );
  if (faults.length > 0) return { ok: false, lines: faults.map(({ message }) => printable(`Fault: ${message}.`)) };
  const ending = endless ? 'This generator never ends' : 'Every step can lead to the end';
  return { ok: true, lines: [`Every step can be reached. ${ending}.`], brief: 'flowchart sound' };
}

async function subjectsOf(
  host: Host,
  spec: string | undefined,
  words: readonly string[],
  { all, against }: CheckOptions,
): Promise<Subject[]> {
  if (Boolean(all) === (spec !== undefined))
    throw new Failure('name one algorithm, or give --all for the whole catalog', 2);
  if (spec === undefined) return (await loadCatalog()).map(subjectOf);
  return words.length > 0 || against !== undefined ? [await resolveAlgorithm(spec, host)] : resolveAll(spec, host);
}

async function checkCommand(
  host: Host,
  spec: string | undefined,
  words: string[],
  options: CheckOptions,
): Promise<void> {
  const subjects = await subjectsOf(host, spec, words, options);
  const rival = options.against === undefined ? undefined : await resolveRival(options.against, host);
  if (rival && isItself(subjects[0], rival))
    throw new Failure(`--against names ${rival.name} itself, which proves nothing: name another`, 2);
  // In a module whose other definitions are checked, one with nothing to be held to is a helper.
  const hasHelpers = !options.flowchart && !rival && subjects.some(isCheckable);
  const failed: string[] = [];
  const helpers: string[] = [];
  for (const subject of subjects) {
    const { name, algorithm } = subject;
    const isHelper = hasHelpers && !isCheckable(subject);
    const verdicts = [checkFlowchart(subject)];
    if (isHelper) verdicts.push({ ok: true, lines: ['It has neither "structured" nor "ensures".'] });
    else if (!options.flowchart) verdicts.push(await checkCases(host, subject, rival, words, options));
    const ok = verdicts.every((verdict) => verdict.ok);
    if (!ok) failed.push(name);
    else if (isHelper) helpers.push(name);
    const word = !ok ? 'FAILED' : isHelper ? 'not compared' : 'ok    ';
    const heading = `${word}  ${printable(name)}${algorithm.id ? ` (${algorithm.id})` : ''}`;
    const lines = verdicts.flatMap((verdict) => verdict.lines).join('\n');
    const brief = options.all && ok && verdicts.at(-1)?.brief;
    host.print(brief ? `${heading}: ${brief}` : `${heading}\n${lines.replace(/^/gm, '  ')}`);
  }
  if (subjects.length > 1) {
    const tried = subjects.length - helpers.length;
    const listed = (what: string, names: string[]): string =>
      names.length > 0 ? ` ${what}: ${names.join(', ')}.` : '';
    host.print(
      `\n${tried - failed.length} of ${tried} passed.${listed('Failed', failed)}${listed('Not compared', helpers)}`,
    );
  }
  if (failed.length > 0) throw new Failure('');
}

export function register(program: Command, host: Host): void {
  program
    .command('check')
    .description('find faults in the flowchart, then compare the steps with the structured form, or with another')
    .addArgument(algorithmArgument('[ALG]'))
    .addArgument(callArguments('by default every small input, the examples and random inputs'))
    .addOption(columnOption().conflicts(['all', 'flowchart']))
    .addOption(
      new Option(
        '--against <OTHER>',
        'compare with a catalog entry, a .steps file, or a function: other.ts#name',
      ).conflicts(['all', 'flowchart']),
    )
    .option('--distinct', 'with --against or a .steps file: leave out the inputs that hold equal keys')
    .option('--all', 'check the whole catalog')
    .option('--flowchart', 'check only the flowchart')
    .addOption(seedOption())
    .option('--runs <N>', 'how many random inputs (default: 200)', integer())
    .option('--max-size <N>', 'the size of the largest random input (default: 40)', integer(1))
    .option('--max-steps <N>', 'take a longer run for one that never ends (default: 10000000)', integer(1))
    .option('--max-visits <N>', 'compare so many items of a generator (default: 1000)', integer(1))
    .addHelpText(
      'after',
      examples(
        'check mine.ts',
        'check mine.ts 3,1,2',
        'check mine.steps --against heapsort',
        'check mine.ts --against other.ts#gcd',
        'check quicksort --seed 7 --runs 1000',
        'check --all',
      ),
    )
    .action((spec: string | undefined, words: string[], options: CheckOptions) =>
      checkCommand(host, spec, words, options),
    );
}

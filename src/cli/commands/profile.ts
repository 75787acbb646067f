import type { Command } from 'commander';
import { isEndless } from '../../analysis/check.js';
import { COSTS, type Costs, memsOf } from '../../analysis/costs/costs.js';
import { type Counted, countRun } from '../../analysis/count.js';
import { type Kirchhoff, kirchhoff, type Unknown } from '../../analysis/kirchhoff.js';
import type { Counts, Profile } from '../../analysis/tally.js';
import { Uncounted } from '../../analysis/uncounted.js';
import { calleesOf } from '../../core/callees.js';
import type { AnyAlgorithm } from '../../core/definition.js';
import type { Frame } from '../../core/frames.js';
import { counted, grouped } from '../../values/counted.js';
import { type ArgumentOptions, argumentsOf, columnOption } from '../arguments.js';
import { attempt, withAdvice } from '../attempt.js';
import type { Host } from '../host.js';
import type { RunOptions } from '../meter.js';
import {
  addCallsOptions,
  algorithmArgument,
  callArguments,
  costsOption,
  examples,
  limitOption,
  maxStepsOption,
} from '../options.js';
import { resolveAlgorithm } from '../resolve.js';
import { printable, table } from '../table.js';
import { noteUncounted } from '../uncounted.js';

interface Options extends RunOptions, ArgumentOptions {
  readonly costs?: boolean;
  readonly json?: boolean;
}

const ENDLESS_ITEMS = 1000;

/** One definition's counts, each beside its formula, and what the formulas' letters stand for. */
function section({ phases }: AnyAlgorithm, { labels, jumps }: Counts, law: Kirchhoff, total: string): string {
  const rows = Object.entries(phases).flatMap(([label, { title }]) => [
    [label, title, grouped(labels[label]), law.labels[label].text],
    ...Object.entries(jumps[label]).map(([next, times]) => [
      '',
      `  → ${next}`,
      grouped(times),
      law.jumps[label][next].text,
    ]),
  ]);
  const steps = Object.values(labels).reduce((sum, times) => sum + times, 0);
  const counts = table([['step', 'title', 'times', 'formula'], ...rows, ['', total, grouped(steps)]], 'llrl');
  if (law.unknowns.length === 0)
    return `${counts}\n\nBy Kirchhoff's law no count is free: the flowchart fixes them all.`;

  const meaning = ({ name, label, next }: Unknown): string[] =>
    next === undefined
      ? [`${name} =`, grouped(labels[label]), `times ${label} runs`]
      : [`${name} =`, grouped(jumps[label][next]), `times ${label} goes to ${next}`];
  const free = law.unknowns.length === 1 ? 'one count fixes' : `${law.unknowns.length} counts fix`;
  return `${counts}\n\nBy Kirchhoff's law ${free} all the others:\n${table(law.unknowns.map(meaning), 'lrl', '  ')}`;
}

function report(algorithm: AnyAlgorithm, counts: Profile): string {
  const law = kirchhoff(algorithm, { calls: counts.calls !== undefined, counts });
  const callees = counts.calls ? [...calleesOf(algorithm)] : [];
  const hasOthers = callees.some(([callee]) => callee !== algorithm);
  const sections = callees.map(([callee, name]) => {
    const its = counts.calls![name];
    const times = counted(its.calls, 'time');
    if (callee === algorithm) return `These counts include the calls of itself, which it made ${times}.`;
    const heading = `${printable(name)}, ${callee.kind === 'generator' ? 'called or pulled' : 'called'} ${times}:`;
    return `${heading}\n${section(callee, its, law.calls![name], 'Its steps')}`;
  });
  const self = callees.findIndex(([callee]) => callee === algorithm);
  if (self > 0) sections.unshift(...sections.splice(self, 1));
  return [
    section(algorithm, counts, law, hasOthers ? 'Its own steps' : 'All steps'),
    ...sections,
    ...(hasOthers ? [`All steps, with those of the calls: ${grouped(counts.steps)}`] : []),
  ].join('\n\n');
}

function costsReport({ costs, stepCosts = {} }: Counted): string[] {
  if (!costs) return [];
  const cells = (its: Costs): string[] =>
    [...COSTS.map((name) => its[name]), memsOf(its)].map((count) => (count === null ? 'not counted' : grouped(count)));
  const steps = Object.entries(stepCosts).filter(([, its]) => COSTS.some((name) => its[name]));
  const outside = steps.reduce((left, [, { comparisons }]) => left - comparisons!, costs.comparisons ?? 0);
  const rows = [
    ['step', ...COSTS, 'mems'],
    ...(outside > 0 ? [['setup', grouped(outside)]] : []),
    ...steps.map(([label, its]) => [label, ...cells(its)]),
    ['In all', ...cells(costs)],
  ];
  return [`Costs:\n${table(rows, 'lrrrr', '  ')}`];
}

async function profile(host: Host, spec: string, words: string[], options: Options): Promise<void> {
  const subject = await resolveAlgorithm(spec, host);
  const { algorithm } = subject;
  const args = await argumentsOf(subject, words, host, options);
  const { calls = !options.json } = options;
  let { limit = Infinity } = options;
  const boundIfEndless = (a: AnyAlgorithm): void => {
    if (limit < Infinity || !isEndless(a)) return;
    limit = ENDLESS_ITEMS;
    host.note(
      `${subject.name} never ends, so these are the counts for ${grouped(limit)} items. --limit sets another number.`,
    );
  };
  boundIfEndless(algorithm);
  const endless = new Set([...calleesOf(algorithm).keys()].filter(isEndless));
  const uncounted = new Uncounted();
  let counts: Counted;
  try {
    counts = attempt(host, subject, { ...options, calls }, (meter) =>
      countRun(algorithm, args, { calls, costs: options.costs }, (run, counter) => {
        // A generator that hands on the visits of an endless one is endless from then on.
        const enters = (frame: Frame): void => {
          if (endless.has(frame.algorithm) && !frame.items && frame === run.stack.at(-1))
            boundIfEndless(frame.algorithm);
        };
        const runner = meter.watch(run, uncounted, { enters }, counter);
        uncounted.during(() => {
          while (!run.done && meter.items[0] < limit) {
            runner.stepInto();
            meter.items[0] += run.visits.length;
          }
        });
      }),
    );
  } catch (error) {
    throw withAdvice(error, `${host.command} profile`, subject, args);
  }
  host.print(options.json ? JSON.stringify(counts) : [report(algorithm, counts), ...costsReport(counts)].join('\n\n'));
  for (const reason of counts.notCounted ?? []) host.note(printable(reason));
  await noteUncounted(host, subject, uncounted);
}

export function register(program: Command, host: Host): void {
  addCallsOptions(program.command('profile'))
    .description("count each step and jump of one run, and relate the counts by Kirchhoff's law")
    .addArgument(algorithmArgument())
    .addArgument(callArguments())
    .addOption(columnOption())
    .addOption(maxStepsOption())
    .addOption(limitOption())
    .addOption(costsOption())
    .option('--json', 'print { steps, labels, jumps }')
    .addHelpText(
      'after',
      examples('profile euclid 544 119', 'profile heapsort @keys.txt --costs', 'profile queens 8 --json'),
    )
    .action((spec: string, words: string[], options: Options) => profile(host, spec, words, options));
}

import type { Command } from 'commander';
import { graph } from '../../analysis/graph.js';
import { formulaOf } from '../../core/analyses.js';
import { calleesOf, declaredBy } from '../../core/callees.js';
import type { AnyAlgorithm } from '../../core/definition.js';
import { signature } from '../../inputs/signature.js';
import { writtenOf } from '../../testing/written.js';
import { format } from '../../values/format.js';
import { madeUpExample } from '../arguments.js';
import type { Host } from '../host.js';
import { algorithmArgument, examples } from '../options.js';
import { resolveAlgorithm, type Subject } from '../resolve.js';
import { commandLine } from '../shell.js';
import { printable, printableLines, table } from '../table.js';

/** Each step as the text has it, and below it where it may go. The parts of a split step share one text. */
function writtenSteps(a: AnyAlgorithm): string {
  const { text, steps } = writtenOf(a)!;
  const jumps = new Map(graph(a).nodes.map(({ label, to }) => [label, `→ ${to.join(', ') || 'nowhere'}`]));
  const lines = steps.flatMap(({ label, from, to }, i) => {
    const [isFirst, isLast] = [steps[i - 1]?.from !== from, steps[i + 1]?.from !== from];
    const words = isFirst ? [`  ${text.slice(from, to).replace(/\s*\n\s*/g, '\n      ')}`] : [];
    return jumps.has(label) ? [...words, `      ${isFirst && isLast ? '' : `${label} `}${jumps.get(label)}`] : words;
  });
  return printableLines(lines.join('\n'));
}

function sections(subject: Subject): string[] {
  const { name, algorithm } = subject;
  const { id, title, returns, cost, aliases = [], departs = [], inputs = [], kind } = algorithm;
  const facts = [
    ['Call', signature(name, algorithm)],
    [kind === 'generator' ? 'Visits' : 'Returns', returns ?? ''],
    ['Cost', cost ?? ''],
    [
      'Calls',
      [...declaredBy(algorithm)].map(([callee, its]) => (callee === algorithm ? 'itself' : its.name)).join(', '),
    ],
    ['Also', [aliases].flat().join('; ')],
  ];
  const parameters = inputs.map(({ name: parameter, expects, optional, reads }) => [
    parameter,
    `${expects}${optional ? '; optional' : ''}${reads === 'nothing' ? '; cannot be typed' : ''}`,
  ]);
  const departures = [departs].flat().map((sentence) => [sentence]);
  const formulas = (algorithm.analyses ?? []).map((claim) => [
    claim.says,
    formulaOf(claim),
    claim.on ? `on ${claim.on}` : '',
  ]);
  const distributions = Object.entries(algorithm.distributions ?? {}).map(([its, { says }]) => [its, says]);
  const steps = (of: AnyAlgorithm): string => {
    if (writtenOf(of)) return writtenSteps(of);
    const rows = graph(of).nodes.map((node) => [node.label, node.title, `→ ${node.to.join(', ') || 'nowhere'}`]);
    return table(rows, '', '  ');
  };
  const callees = [...calleesOf(algorithm)].filter(([callee]) => callee !== algorithm);
  const example = algorithm.examples?.[0] ?? madeUpExample(algorithm);
  const call =
    example && (commandLine('gotostep run', subject, example) ?? `${name}(${format(example, 500).slice(1, -1)})`);
  return [
    printable(`${id ? `${id}  ` : ''}${title ?? name}`),
    table(facts.filter(([, fact]) => fact !== '')),
    ...(parameters.length > 0 ? [`Parameters\n${table(parameters, '', '  ')}`] : []),
    ...(departures.length > 0 ? [`Departs from the book\n${table(departures, '', '  ')}`] : []),
    `Steps\n${steps(algorithm)}`,
    ...callees.map(([callee, its]) => `Steps of ${printable(its)}\n${steps(callee)}`),
    ...(formulas.length > 0 ? [`Means, which "analyze" checks\n${table(formulas, '', '  ')}`] : []),
    ...(distributions.length > 0 ? [`Distributions of inputs\n${table(distributions, '', '  ')}`] : []),
    ...(call ? [`Example\n  ${call}`] : []),
  ];
}

export function register(program: Command, host: Host): void {
  program
    .command('show')
    .description('show the steps, their jumps, the parameters and an example')
    .addArgument(algorithmArgument())
    .addHelpText('after', examples('show heapsort', 'show 7.2.1.2L', 'show mine.steps', 'show mine.ts'))
    .action(async (spec: string) => host.print(sections(await resolveAlgorithm(spec, host)).join('\n\n')));
}

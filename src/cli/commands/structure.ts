import { relative } from 'node:path';
import { type Command, Option } from 'commander';
import type { DefinitionReport, Mode } from '../../structure/index.js';
import { Destination, outOption } from '../destination.js';
import { Failure, isNamed } from '../failure.js';
import type { Host } from '../host.js';
import { algorithmArgument, examples } from '../options.js';
import { readText } from '../read-text.js';
import { locate } from '../resolve.js';
import { isSteps, StepsFile } from '../steps.js';

function summary({ name, reducible, flags, copies, labels, depth, size, sourceSize }: DefinitionReport): string {
  const count = (n: number, one: string, many = `${one}s`): string => `${n} ${n === 1 ? one : many}`;
  const counts = [count(flags, 'flag'), count(copies, 'copy', 'copies'), count(labels, 'label'), `depth ${depth}`];
  const kind = reducible ? 'reducible' : 'irreducible';
  return `${name}: ${kind}, ${counts.join(', ')}, ${count(size, 'statement')} (the phases have ${sourceSize})`;
}

async function convert(spec: string, { mode, out }: { mode: Mode; out?: string }, host: Host): Promise<void> {
  const { file, name, entry } = await locate(spec, host);
  const path = relative(host.folder, file);
  const destination = new Destination(host, out, file);
  const text = isSteps(file) ? await StepsFile.open(file, path, name) : undefined;
  const source = text ? text.translate(host) : readText(file, path);
  // A line number in an error would be the translation's, not the text's.
  const shownAs = text ? `the translation of ${path}` : path;

  const { structureFile } = await import('../../structure/file.js');
  let result: ReturnType<typeof structureFile>;
  try {
    result = structureFile(source, file, {
      mode,
      shownAs,
      only: text ? undefined : name,
      inCatalog: entry !== undefined,
      destination: destination.file,
    });
  } catch (error) {
    throw isNamed(error, 'StructureError') ? new Failure(error.message, 2) : error;
  }
  if (result.report.length === 0) {
    const wanted = `const ${name ?? 'name'} = algorithm({ … })`;
    throw new Failure(`${shownAs} has no "${wanted}", with algorithm or generator imported from gotostep`, 2);
  }

  destination.write(result.code);
  for (const report of result.report) host.note(summary(report));
}

export function register(program: Command, host: Host): void {
  const modes = new Option('--mode <MODE>', 'for a loop with several entries: copy steps, use flags, or the plainer');
  program
    .command('structure')
    .description('rewrite the steps as ordinary loops')
    .addArgument(algorithmArgument())
    .addOption(modes.choices(['auto', 'no-flags', 'no-copies']).default('auto'))
    .addOption(outOption())
    .addHelpText(
      'after',
      examples(
        'structure heapsort',
        'structure queens --mode no-copies',
        'structure mine.steps',
        'structure mine.ts --out mine-loops.ts',
      ),
    )
    .action((spec: string, options: { mode: Mode; out?: string }) => convert(spec, options, host));
}

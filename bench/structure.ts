import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { catalogEntries } from 'gotostep/algorithms';
import { type DefinitionReport, structure } from 'gotostep/structure';
import { locate } from '../src/cli/resolve.js';
import { seededDraw } from '../src/inputs/made-up.js';
import { structureFile } from '../src/structure/file.js';
import { apart, scratchFolder } from './apart.js';
import { figure, limit, printTable } from './report.js';
import { chosen } from './settings.js';
import { geometricMean } from './timing.js';

/** A definition whose every step works, and then goes on to the next or jumps. */
function flowchart(labels: number, jumpFrom: (step: number) => number): string {
  const label = (step: number): string => (step >= labels ? 'END' : `'S${Math.max(step, 0)}'`);
  const phases = Array.from({ length: labels }, (_, i) => {
    const target = label(jumpFrom(i));
    const body = `s.x = (s.x * 31 + ${i}) % 1009; if (s.x % 3 === 0) return ${target};`;
    return `S${i}: phase('Step', [${target}, ${label(i + 1)}], (s) => { ${body} }),`;
  });
  return `import { algorithm, END, phase } from 'gotostep';
    export const f = algorithm({ setup: (x: number) => ({ x }), phases: { ${phases.join('\n')} }, result: (s) => s.x });`;
}

/** The slowest of some flowcharts of 200 labels, in seconds. Each is converted once, and the first starts Prettier. */
function timeLargeFlowcharts(): number {
  const draw = seededDraw(1);
  const shapes: Record<string, (step: number) => number> = {
    'jumps of up to five steps': (i) => i + draw(-5, 5),
    'jumps anywhere': () => draw(0, 200),
    '100 nested loops': (i) => 199 - i,
  };
  const rows = Object.entries(shapes).map(([shape, jumpFrom]) => {
    const source = flowchart(200, jumpFrom);
    const start = performance.now();
    const [{ flags, copies }] = structure(source).report;
    return { shape, flags, copies, seconds: (performance.now() - start) / 1000 };
  });
  printTable(
    ['200 labels', 'flags', 'copies', 'seconds'],
    rows.map(({ shape, flags, copies, seconds }) => [shape, `${flags}`, `${copies}`, figure(seconds)]),
  );
  return Math.max(...rows.map(({ seconds }) => seconds));
}

type Row = DefinitionReport & { readonly generated: number; readonly byHand: number };

/** What `gotostep structure` makes of the catalog: how plain it is, and how fast against the hand-written loops. */
export async function main(wanted: readonly string[] = []): Promise<boolean> {
  const entries = chosen(catalogEntries, wanted);
  const seconds = timeLargeFlowcharts();

  // The catalog stands in for users' own definitions here, so neither side is compiled.
  const [job, folder] = [await apart<[number, number]>('structure', 'sources'), scratchFolder()];
  const rows: Row[] = [];
  for (const { name } of entries) {
    const { file } = await locate(name, { folder });
    const options = { mode: 'auto', shownAs: file, only: name, inCatalog: true } as const;
    const { code, report } = structureFile(readFileSync(file, 'utf8'), file, options);
    const compiled = join(folder, `${name}.cjs`);
    writeFileSync(compiled, transformSync(code, { loader: 'ts', format: 'cjs', target: 'node20' }).code);
    const [generated, byHand] = job(name, compiled);
    rows.push({ ...report.find((each) => each.name === name)!, generated, byHand });
  }

  const counts = ['flags', 'copies', 'labels', 'depth', 'size', 'sourceSize'] as const;
  printTable(
    ['entry', 'reducible', ...counts, 'generated ms', 'by hand ms', 'ratio'],
    rows.map((row) => [
      row.name,
      row.reducible ? 'yes' : 'no',
      ...counts.map((count) => `${row[count]}`),
      ...[row.generated, row.byHand, row.generated / row.byHand].map(figure),
    ]),
  );
  const total = (some: readonly Row[], count: (typeof counts)[number]): number =>
    some.reduce((sum, row) => sum + row[count], 0);
  const reducible = rows.filter((row) => row.reducible);
  const depths = rows.map(({ depth }) => depth).sort((a, b) => a - b);
  const largest = rows.reduce((a, b) => (a.size / a.sourceSize >= b.size / b.sourceSize ? a : b));
  console.log(`${reducible.length} of ${rows.length} flowcharts are reducible.`);
  console.log(`The most growth is in ${largest.name}: ${figure(largest.size / largest.sourceSize)} times.\n`);
  return [
    limit(
      'flags and copies on reducible flowcharts',
      total(reducible, 'flags') + total(reducible, 'copies'),
      'at most',
      0,
    ),
    limit("size ÷ the phases' statements", total(rows, 'size') / total(rows, 'sourceSize'), 'at most', 1.3),
    limit('median depth', depths[depths.length >> 1], 'at most', 4),
    limit(
      'generated ÷ by hand, geometric mean',
      geometricMean(rows.map((row) => row.generated / row.byHand)),
      'at most',
      1.1,
    ),
    limit('seconds for 200 labels', seconds, 'at most', 2),
  ].every(Boolean);
}

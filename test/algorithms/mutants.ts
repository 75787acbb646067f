// Makes one slip at a time in the catalog, and counts those that the suite notices. See docs/standard.md.
// Usage: npm run mutants [-- NAME...]
import { readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { catalogFolder, onDisk, readSource } from '../../src/source/files.js';
import { slipsOf } from './mutants/jumps.js';
import { withPool } from './mutants/pool.js';
import { report, type Row } from './mutants/report.js';
import { describe, type Site, Sites } from './mutants/sites.js';
import { table } from './table.js';

const wanted = process.argv.slice(2);
const unknown = wanted.filter((name) => !table.some((row) => row.name === name));
if (unknown.length > 0) {
  console.error(`The catalog has no entry ${unknown.join(', ')}.`);
  process.exit(2);
}

const indexOf = (topic: string): string => join(catalogFolder, topic, 'index.ts');
const sites = new Sites(onDisk, readSource);
const entries = table
  .filter(({ name }) => wanted.length === 0 || wanted.includes(name))
  .map((entry) => ({ ...entry, reaches: sites.of(indexOf(entry.topic), entry.name) }));

const sitesBeside = ({ module }: Site): number[] =>
  sites.all.filter((site) => site.module === module).map(({ id }) => id);

// A helper's mutant is one row, which any entry that reaches it may notice.
const rowsAt = sites.all.map((site): Row[] =>
  site.changes.map((change, variant) => ({
    mutant: { site: site.id, variant, near: site.atLoad ? sitesBeside(site) : undefined },
    kind: change.kind,
    form: site.inGotoForm ? 'goto' : 'structured',
    file: site.module.file,
    line: site.path.node.loc.start.line,
    change: describe(site, change),
    verdict: 'unreached',
  })),
);
const jobs = entries.map(({ name, topic, a, reaches }) => {
  const jumps = [...slipsOf(a)].map((slip): Row => ({
    mutant: { slip },
    kind: 'jump',
    form: 'goto',
    ...sites.placeOfPhase(indexOf(topic), name, slip.from),
    change: `${name}: ${slip.callee && `${slip.callee} `}${slip.from} → ${slip.instead} for ${slip.to}`,
    verdict: 'unreached',
  }));
  return { judge: name, rows: [...jumps, ...reaches.flatMap(({ id }) => rowsAt[id])] };
});

// The catalog's test is taken apart by entry, and that of independence runs none.
const topics = new Set(['.', 'shared', ...entries.map(({ topic }) => topic)]);
const testFiles = readdirSync(new URL('.', import.meta.url), { recursive: true, encoding: 'utf8' })
  .flatMap((file) => /^(.*)\.test\.ts$/.exec(file.replaceAll(sep, '/'))?.[1] ?? [])
  .filter((name) => topics.has(dirname(name)) && !['catalog', 'independence'].includes(name))
  // Those that run every entry take the longest.
  .sort((a, b) => a.split('/').length - b.split('/').length);

const faults = await withPool(sites.all, async (share) => {
  // The longest first, so that the cores finish together.
  await share(jobs.toSorted((a, b) => b.rows.length - a.rows.length));
  await share(testFiles.map((judge) => ({ judge, rows: rowsAt.flat() })));
});

const { lines, ok } = report([...new Set(jobs.flatMap(({ rows }) => rows))]);
console.log([...lines, ...faults].join('\n'));
process.exitCode = ok && faults.length === 0 ? 0 : 1;

import { relative } from 'node:path';
import { table } from '../../../src/cli/table.js';
import { grouped } from '../../../src/values/counted.js';
import type { Mutant, Verdict } from './trial.js';

export interface Row {
  readonly mutant: Mutant;
  readonly kind: string;
  /** Which form it changes. A helper of both counts for the goto form. */
  readonly form: 'goto' | 'structured';
  readonly file: string;
  readonly line: number;
  readonly change: string;
  verdict: Verdict;
}

const REQUIRED = { jumps: 95, others: 90 };

export const isNoticed = ({ verdict }: Row): boolean => verdict !== 'survives' && verdict !== 'unreached';

function score(title: string, rows: readonly Row[], required = 0): { cells: string[]; ok: boolean } {
  const noticed = rows.filter(isNoticed).length;
  const ok = rows.length > 0 && 100 * noticed >= required * rows.length;
  // Rounded down, so that a score that fails never looks as if it passed.
  const percent = rows.length > 0 ? `${(Math.floor((1000 * noticed) / rows.length) / 10).toFixed(1)}%` : '';
  const failure = ok || required === 0 ? '' : `FAILED: below ${required}%`;
  return { cells: [title, `${grouped(noticed)} of ${grouped(rows.length)}`, percent, failure], ok };
}

function partsOf(rows: readonly Row[], key: 'kind' | 'form' | 'verdict'): [string, Row[]][] {
  return [...new Set(rows.map((row) => row[key]))]
    .sort()
    .map((each) => [each, rows.filter((row) => row[key] === each)]);
}

export function report(rows: readonly Row[]): { lines: string[]; ok: boolean } {
  const survivors = rows
    .filter((row) => !isNoticed(row))
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line)
    .map(
      (row) =>
        `${relative('.', row.file)}:${row.line}  ${row.change}${row.verdict === 'unreached' ? '  (no case gets here)' : ''}`,
    );
  const ofSource = rows.filter(({ kind }) => kind !== 'jump');
  const jumps = score(
    'Jumps',
    rows.filter(({ kind }) => kind === 'jump'),
    REQUIRED.jumps,
  );
  const others = score('Operators and constants', ofSource, REQUIRED.others);
  const details = [
    ...partsOf(ofSource, 'kind').map(([kind, some]) => score(`  ${kind}`, some)),
    ...partsOf(ofSource, 'form').map(([form, some]) => score(`  in ${form} forms`, some)),
  ];
  const verdicts = partsOf(rows, 'verdict').map(([verdict, some]) => `${verdict} ${grouped(some.length)}`);
  const scores = table(
    [jumps, others, ...details].map(({ cells }) => cells),
    'lrr',
  );
  return { lines: [...survivors, '', scores, '', `Verdicts: ${verdicts.join(', ')}.`], ok: jumps.ok && others.ok };
}

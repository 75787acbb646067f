import type { AnyAlgorithm } from '../core/definition.js';
import { textCell } from '../values/csv.js';
import type { Analysis, SizeAnalysis } from './analyze.js';
import { type Column, columnsOf } from './figures.js';
import type { Statistics } from './statistics.js';

/** An algorithm's analysis, under the name that the user knows it by. */
export interface Entrant {
  readonly name: string;
  readonly algorithm: AnyAlgorithm;
  readonly analysis: Analysis;
}

/** The counts that an analysis has, be they figures or `null`. */
export function columnsIn({ algorithm, analysis }: Omit<Entrant, 'name'>): Column[] {
  const size = analysis.sizes.find(({ runs }) => runs > 0) ?? {};
  const measures = Object.keys('measures' in size ? size.measures! : {});
  return columnsOf(algorithm, measures).filter((column) => column.of(size) !== undefined);
}

/** One count of one algorithm at one size. */
export interface CsvRow extends Pick<SizeAnalysis, 'size' | 'runs' | 'exact'> {
  readonly algorithm: string;
  readonly count: string;
  readonly figure: Partial<Statistics> | null | undefined;
}

/** What could not be counted has empty cells. */
export function rowsCsv(rows: readonly CsvRow[]): string {
  const lines = rows.map(({ algorithm, size, count, figure, runs, exact }) => {
    const { mean, min, max, deviation } = figure ?? {};
    return [textCell(algorithm), size, textCell(count), mean, min, max, deviation, runs, exact].join();
  });
  return ['algorithm,n,count,mean,min,max,deviation,runs,exact', ...lines].join('\n');
}

/** A row for each algorithm, size and count. */
export function analysisCsv(entrants: readonly Entrant[]): string {
  return rowsCsv(
    entrants.flatMap((entrant) => {
      const columns = columnsIn(entrant);
      return entrant.analysis.sizes.flatMap((size) =>
        (size.runs > 0 ? columns : []).map(({ name, of }) => ({
          ...size,
          algorithm: entrant.name,
          count: name,
          figure: of(size),
        })),
      );
    }),
  );
}

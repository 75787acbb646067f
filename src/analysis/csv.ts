import type { AnyAlgorithm } from '../core/definition.js';
import { textCell } from '../values/csv.js';
import type { Analysis } from './analyze.js';
import { type Column, columnsOf } from './figures.js';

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

/** A row for each algorithm, size and count. What could not be counted has empty cells. */
export function analysisCsv(entrants: readonly Entrant[], wants: (column: Column) => boolean = () => true): string {
  const rows = entrants.flatMap((entrant) => {
    const columns = columnsIn(entrant).filter(wants);
    return entrant.analysis.sizes.flatMap((size) =>
      (size.runs > 0 ? columns : []).map((column) => {
        const { mean, min, max, deviation } = column.of(size) ?? {};
        return [
          textCell(entrant.name),
          size.size,
          textCell(column.name),
          mean,
          min,
          max,
          deviation,
          size.runs,
          size.exact,
        ];
      }),
    );
  });
  return ['algorithm,n,count,mean,min,max,deviation,runs,exact', ...rows.map((row) => row.join())].join('\n');
}

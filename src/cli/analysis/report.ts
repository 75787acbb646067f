// An analysis as tables.
import type { Analysis, SizeAnalysis } from '../../analysis/analyze.js';
import { columnsIn, type Entrant } from '../../analysis/csv.js';
import type { SizeVerdict, Verdict } from '../../analysis/expectation.js';
import type { Column } from '../../analysis/figures.js';
import type { Statistics } from '../../analysis/statistics.js';
import type { Distribution, Parameters } from '../../core/analyses.js';
import { counted, grouped, twoPlaces } from '../../values/counted.js';
import { printable, table } from '../table.js';

const NOT_COUNTED = 'not counted';
/** A longer fraction tells a reader nothing. */
const LONGEST_FRACTION = 30;

const decimal = (value: number, least: number = 3): string =>
  value.toLocaleString('en-US', { minimumFractionDigits: least, maximumFractionDigits: 3 });

const fraction = (exactMean: string = ''): string => (exactMean.length > LONGEST_FRACTION ? '' : exactMean);

const settingsOf = (parameters: Parameters = {}): string[] =>
  Object.entries(parameters).map(([name, value]) => `${printable(name)} = ${decimal(value, 0)}`);

const inputsOf = ({ distribution, sizeIs }: Analysis): string =>
  printable(`${distribution ? `on ${distribution.says}, ` : ''}where n is the ${sizeIs}`);

const isTotal = ({ kind }: Column): boolean => kind === 'steps' || kind === 'cost' || kind === 'measure';

/** The first two cells of a count's row. */
const headOf = ({ kind, name, title }: Column): string[] =>
  kind === 'label'
    ? [name, title]
    : ['', kind === 'jump' ? `  ${name.slice(name.lastIndexOf('→'))}`.replace('→', '→ ') : title];

function runsOf({ runs, exact, narrow, cutOff }: SizeAnalysis, seed: number): string {
  if (runs === 0) return cutOff!;
  if (narrow) return `from ${counted(runs, 'input')}, not from all: ${narrow}`;
  if (exact) return `exact, from ${runs === 1 ? 'the only input' : `all ${grouped(runs)} inputs`}`;
  return `${counted(runs, 'random input')} from seed ${seed}${cutOff ? ` (${cutOff})` : ''}`;
}

function sizeSection(columns: readonly Column[], size: SizeAnalysis, seed: number): string {
  const heading = `${[`n = ${grouped(size.size)}`, ...settingsOf(size.parameters)].join(', ')}: ${runsOf(size, seed)}`;
  if (size.runs === 0) return heading;
  const cells = ({ min, mean, max, deviation, exactMean }: Statistics): string[] => [
    decimal(min, 0),
    decimal(mean),
    decimal(max, 0),
    decimal(deviation),
    fraction(exactMean),
  ];
  const rows = columns.map((column) => {
    const found = column.of(size);
    return [...headOf(column), ...(found ? cells(found) : ['', NOT_COUNTED])];
  });
  const head = ['step', 'title', 'min', 'mean', 'max', 'deviation', size.exact ? 'exact mean' : ''];
  return `${heading}\n${table([head, ...rows], 'llrrrrr', '  ')}`;
}

function fitOf(column: Column, { growth, exponents }: Analysis): string[] {
  const [fit, exponent] = [growth && column.of(growth), exponents && column.of(exponents)];
  return [fit ?? '', typeof exponent === 'number' ? twoPlaces(exponent) : ''];
}

const NEEDS_SIZES = 'A fit of the growth needs figures at three sizes above 0.';

/** One algorithm's counts at each size, and their growth. */
export function analysisReport(entrant: Entrant, showsJumps: boolean = false): string {
  const { analysis } = entrant;
  const columns = columnsIn(entrant).filter(({ kind }) => kind !== 'stepCost' && (kind !== 'jump' || showsJumps));
  const fits = columns.map((column) => [...headOf(column), ...fitOf(column, analysis)]);
  return [
    `How often each step runs, ${inputsOf(analysis)}.`,
    ...analysis.sizes.map((size) => sizeSection(columns, size, analysis.seed)),
    analysis.growth
      ? `Growth of the mean (a fit, not a proof):\n${table([['step', 'title', 'growth', 'exponent'], ...fits], 'lllr', '  ')}`
      : NEEDS_SIZES,
    ...(analysis.growth && !analysis.growth.costs
      ? ['A step may hold a loop: --costs counts the work inside it.']
      : []),
  ].join('\n\n');
}

/** For each total, a table with a row for each algorithm. */
export function raceReport(entrants: readonly Entrant[]): string {
  const [{ analysis: first }] = entrants;
  const totals = new Map(
    entrants.flatMap(columnsIn).flatMap((column) => (isTotal(column) ? [[column.name, column]] : [])),
  );
  const sections = [...totals.values()].map((column) => {
    const cell = (size: SizeAnalysis): string => {
      const found = column.of(size);
      return found ? decimal(found.mean) : size.runs === 0 ? 'no figures' : NOT_COUNTED;
    };
    const rows = entrants.map(({ name, analysis }) => [name, ...analysis.sizes.map(cell), ...fitOf(column, analysis)]);
    const head = ['', ...first.sizes.map(({ size }) => `n = ${grouped(size)}`)];
    const hasFits = entrants.some(({ analysis }) => analysis.growth);
    const align = `l${'r'.repeat(first.sizes.length)}lr`;
    return `${printable(column.title)}\n${table([[...head, ...(hasFits ? ['growth', 'exponent'] : [])], ...rows], align, '  ')}`;
  });
  const origins = first.sizes.flatMap(({ size }, i) => {
    const said = entrants.map(({ analysis }) => runsOf(analysis.sizes[i], analysis.seed));
    const odd = entrants.flatMap(({ name }, k) => (said[k] === said[0] ? [] : [`${printable(name)}: ${said[k]}`]));
    return `n = ${grouped(size)}: ${[said[0], ...odd].join('; ')}`;
  });
  return [`Means ${inputsOf(first)}.\n${origins.join('\n')}`, ...sections].join('\n\n');
}

function verdictSection({ formula, says, sizes }: Verdict, analysis: Analysis): string {
  const row = ({ size, mean, error, exactMean, expected, agrees, reason }: SizeVerdict, i: number): string[] => [
    grouped(size),
    ...Object.values(analysis.sizes[i].parameters ?? {}).map((value) => decimal(value, 0)),
    mean === null ? '' : decimal(mean),
    error === null ? '' : error > 0 ? `± ${decimal(error)}` : fraction(exactMean) && `= ${exactMean}`,
    expected === null ? '' : decimal(expected),
    agrees === null
      ? `not compared: ${mean === null ? (analysis.sizes[i].cutOff ?? reason) : reason}`
      : !agrees
        ? 'DISAGREES'
        : exactMean && !/[≈~]/.test(formula)
          ? 'agrees exactly'
          : 'agrees',
  ];
  const names = Object.keys(analysis.sizes[0].parameters ?? {});
  const rows = [['n', ...names, 'measured', '', 'formula'], ...sizes.map(row)];
  return `  ${printable(says ? `${says}: ${formula}` : formula)}\n${table(rows, `r${'r'.repeat(names.length)}rlrl`, '    ')}`;
}

/** Each formula beside the means. `whose` names the algorithm, where there are several. */
export function formulasReport(analysis: Analysis, whose?: string): string {
  const { formulas = [], distribution } = analysis;
  const flag = distribution ? ` (--distribution ${printable(distribution.name)})` : '';
  const heading = `Formulas for the mean${whose ? ` of ${printable(whose)}` : ''}, ${inputsOf(analysis)}${flag}:`;
  return [heading, ...formulas.map((verdict) => verdictSection(verdict, analysis))].join('\n\n');
}

export function distributionsReport(distributions: readonly (readonly [string, Distribution])[]): string {
  const rows = distributions.map(([name, { says, parameters = {} }]) => {
    const names = Object.keys(parameters);
    return [name, names.length > 0 ? `${says} (--set ${names.join(', ')})` : says];
  });
  return `Other inputs, for --distribution:\n${table(rows, '', '  ')}`;
}

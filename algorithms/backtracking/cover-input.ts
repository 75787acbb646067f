import { type Draw, type Input, InputError } from 'gotostep';
import { custom, describe, listOf, mustBe, permutation, pick } from 'gotostep/inputs';
import { type CoverExtras, type ExactCoverProblem, MAX_ENTRIES, MAX_ITEMS } from './cover-problem.js';
import { linksOf } from './dancing-links.js';
import { parseDlx, parsePlainDlx, writeDlx } from './parse-dlx.js';

const EXPECTS = 'an object { primary, secondary?, options }, as parseDlx makes from the DLX text format';
const COLORS = ['', ':A', ':B'];

/** To pass over these would be to answer another question. */
function extrasFault(entry: string, { multiplicities, costs }: CoverExtras): string | undefined {
  if (multiplicities !== undefined) {
    const odd = [multiplicities].flat().find((each) => each?.min !== 1 || each.max !== 1);
    const example =
      odd?.name === undefined ? '' : `, but ${describe(odd.name)} has the multiplicity ${odd.min}:${odd.max}`;
    return `${entry} cannot use multiplicities: it covers each primary item exactly once${example}`;
  }
  if (costs === undefined) return undefined;
  return `${entry} cannot use costs: it finds every solution, not the cheapest. Take the costs, such as "|3", out of the options`;
}

/** Checks the shape alone. The names are checked as they are looked up, which saves looking them up twice. */
function shapeFault(entry: string, value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return mustBe('problem', EXPECTS, value);
  const { primary, secondary = [], options, multiplicities, costs, ...rest } = value as Record<string, unknown>;
  if (!Array.isArray(primary)) return mustBe('primary', 'a list of strings', primary);
  if (!Array.isArray(secondary)) return mustBe('secondary', 'a list of strings', secondary);
  if (!Array.isArray(options)) return mustBe('options', 'a list of lists of strings', options);
  if ((multiplicities ?? costs) !== undefined) return extrasFault(entry, value);
  const [stray] = Object.keys(rest);
  if (stray !== undefined)
    return `problem has a field ${describe(stray)}, but takes only primary, secondary and options`;
  if (primary.length + secondary.length > MAX_ITEMS) return `there are more than ${MAX_ITEMS} items, the limit`;
  let entries = 0;
  for (let k = 0; k < options.length; k++) {
    if (!Array.isArray(options[k])) return mustBe(`options[${k}]`, 'a list of strings', options[k]);
    entries += options[k].length;
    if (entries > MAX_ENTRIES) return `the options have more than ${MAX_ENTRIES} entries, the limit`;
  }
  return undefined;
}

const nameOf = (i: number): string => String.fromCharCode(97 + (i % 26)) + (i < 26 ? '' : Math.floor(i / 26));

/** The items, shuffled and cut into options: one solution. */
function partition(draw: Draw, items: readonly string[], least: number): string[][] {
  const order = permutation(draw, items.length);
  const options: string[][] = [];
  while (order.length > 0) {
    const taken = order.splice(-draw(least, 3));
    options.push(taken.sort((a, b) => a - b).map((i) => items[i]));
  }
  return options;
}

/** Two planted solutions and some options that mislead. With colours, the first solution agrees on them. */
function sample(draw: Draw, size: number, colored: boolean): ExactCoverProblem {
  const items = listOf(size, nameOf);
  const primary = items.slice(0, size - (colored ? size >> 2 : 0));
  const secondary = items.slice(primary.length);
  const [first, second, third] = listOf(3, () => partition(draw, primary, 2));
  const options = [...first, ...second, ...third.slice(0, (third.length + 1) >> 1)];
  if (secondary.length > 0) {
    options.forEach((option, k) => option.push(pick(draw, secondary) + COLORS[k < first.length ? 1 : draw(1, 2)]));
  }
  return { primary, secondary, options: permutation(draw, options.length).map((k) => options[k]) };
}

function vary(draw: Draw, size: number, colored: boolean): ExactCoverProblem {
  const primary = listOf(draw(0, size <= 6 ? size : 4 + (size >> 3)), nameOf);
  const secondary = listOf(draw(0, Math.min(3, size >> 1)), (i) => 'xyz'[i]);
  const some = (items: string[]): string[] => items.filter(() => (size <= 6 ? draw(0, 1) === 1 : draw(0, 3) === 3));
  const options = listOf(draw(0, size <= 6 ? size : size >> 1), () => some(primary));
  if (size > 6) for (let planted = draw(0, 2); planted > 0; planted--) options.push(...partition(draw, primary, 1));
  for (const option of options) {
    for (const item of some(secondary)) option.push(colored ? item + pick(draw, COLORS) : item);
  }
  return { primary, secondary, options };
}

/** The parameter of both exact cover entries. */
export function coverProblem(colored: boolean): Input<ExactCoverProblem> {
  const entry = colored ? 'exactCoverWithColors' : 'exactCover';
  return custom<ExactCoverProblem>('problem', {
    type: '{ primary: string[], secondary?: string[], options: string[][] }',
    shape: 'single',
    expects: EXPECTS,
    sizeIs: 'items',
    checkUpTo: 40,
    check: (value) => shapeFault(entry, value),
    checkTyped(problem) {
      try {
        linksOf(problem, colored);
        return undefined;
      } catch (error) {
        if (error instanceof InputError) return error.message;
        throw error;
      }
    },
    parse: parseDlx,
    parseWith: (text, { note, uncorrected }) =>
      uncorrected ? parsePlainDlx(text) : parseDlx(text, { onWarning: note }),
    write: writeDlx,
    sample: (draw, size) => sample(draw, size, colored),
    vary: (draw, size) => vary(draw, size, colored),
  });
}

// Figures, fits and verdicts, as a reader would say them.
import { counted, grouped, twoPlaces } from '../../../values/counted.js';
import type { Checked, Count, SizeFacts } from '../../counts.js';

export const figure = (value: number): string =>
  value.toLocaleString('en-US', {
    ...(Math.abs(value) < 1
      ? { maximumSignificantDigits: 3 }
      : { maximumFractionDigits: Math.abs(value) < 1000 ? 2 : 0 }),
    ...(Math.abs(value) >= 1e15 && { notation: 'scientific' }),
  });

/** `a, b and c`. */
export const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items[0];

/** The items, in groups of those for which `say` has the same words. */
export function groups<T>(items: readonly T[], say: (item: T) => string): [words: string, items: T[]][] {
  const all = new Map<string, T[]>();
  for (const item of items) all.set(say(item), [...(all.get(say(item)) ?? []), item]);
  return [...all];
}

export const atSizes = (items: readonly { size: number }[]): string =>
  `n = ${listed(items.map(({ size }) => String(size)))}`;

export const fitOf = ({ growth }: Count): string => (growth === 'none' ? 'no shape fits' : (growth ?? '–'));

export const exponentOf = ({ exponent }: Count): string => (typeof exponent === 'number' ? twoPlaces(exponent) : '–');

/** Where the figures of one size come from. */
export function originOf({ runs, exact, narrow, cutOff }: SizeFacts): string {
  if (runs === 0) return cutOff!;
  if (narrow) return `not all inputs, since ${narrow}`;
  if (exact) return runs === 1 ? 'the only input was tried' : 'every input was tried';
  return cutOff ?? counted(runs, 'random input');
}

/** A formula's verdict in a word, and then its grounds. */
export function verdictOf({ agrees, sizes, isApproximate }: Checked, facts: readonly SizeFacts[]): [string, string] {
  const all = sizes.map((each, i) => ({ ...each, facts: facts[i] }));
  const passed = groups(
    all.filter((each) => each.agrees === null),
    ({ reason, facts: { runs, cutOff } }) => (runs === 0 ? cutOff! : reason!),
  ).map(([why, which]) => `Not compared at ${atSizes(which)}: ${why}.`);
  if (agrees === null) return ['No verdict.', passed.join(' ')];
  if (!agrees) {
    const wrong = all.filter((each) => each.agrees === false);
    const { size, mean, error, expected } = wrong.at(-1)!;
    // Two figures that differ must not be rounded to the same.
    const say = figure(mean!) === figure(expected!) ? String : figure;
    const measured = `the mean is ${say(mean!)}${error ? ` ± ${figure(error)}` : ''}`;
    const where = wrong.length > 1 ? `It is off at ${atSizes(wrong)}. ` : '';
    return ['Disagrees.', `${where}At n = ${size} ${measured}, but the formula gives ${say(expected!)}.`];
  }
  const right = groups(
    all.filter((each) => each.agrees),
    ({ facts: { exact, narrow } }) =>
      isApproximate
        ? `Within 5%${exact || narrow ? '' : ', allowing for chance,'}`
        : exact
          ? 'Exactly, over every input,'
          : narrow
            ? 'Exactly, on the inputs tried,'
            : 'Within chance',
  ).map(([how, which]) => `${how} at ${atSizes(which)}.`);
  return [isApproximate ? 'Agrees roughly.' : 'Agrees.', [...right, ...passed].join(' ')];
}

export const tickText = (value: number): string =>
  Math.abs(value) >= 1e15
    ? figure(value)
    : Math.abs(value) >= 1e5
      ? value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 4 })
      : Number.isInteger(value)
        ? grouped(value)
        : figure(value);

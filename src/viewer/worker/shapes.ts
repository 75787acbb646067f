// The runners pay no heed to most attributes, so a definition is made whatever they hold. The page must know better.
import { calleesOf } from '../../core/callees.js';
import type { AnyAlgorithm } from '../../core/definition.js';
import { describe } from '../../core/describe.js';
import { isObject } from '../../values/kinds.js';
import { spotsOf, withSpots } from '../places.js';
import type { Spot } from '../protocol.js';
import { causeOf } from '../text.js';
import { attributeAt } from './outlines.js';

type Test = (value: any) => boolean;

interface Shape {
  /** What it must be, with an example. */
  readonly whole: readonly [words: string, holds: Test];
  /** The same for each of its items or fields. */
  readonly each?: readonly [words: string, holds: Test];
}

const isText: Test = (value) => typeof value === 'string';
const isFunction: Test = (value) => typeof value === 'function';
const isRecord: Test = (value) => isObject(value) && !Array.isArray(value);

const list = (example: string, each?: Shape['each']): Shape => ({
  whole: [`a list, as in ${example}`, Array.isArray],
  each,
});
const record = (example: string, each?: Shape['each']): Shape => ({
  whole: [`an object, as in ${example}`, isRecord],
  each,
});
const fn = (example: string): Shape => ({ whole: [`a function, as in ${example}`, isFunction] });

const SHAPES: Partial<Record<keyof AnyAlgorithm & string, Shape>> = {
  inputs: list("[integer('n')]", [
    "a parameter, such as integer('n') from gotostep/inputs",
    (input) => isRecord(input) && isFunction(input.check),
  ]),
  examples: list('[[544, 119]]', ['a list of arguments, as in [[544, 119]]', Array.isArray]),
  pictures: list("[{ kind: 'bars', of: 'K' }]"),
  aliases: list("['union find']", ['a string', isText]),
  fromOne: list("['K']", ["the name of a field, such as 'K'", isText]),
  analyses: list("[{ formula: 'M4 = H(n) - 1', says: 'changes' }]", [
    "an object such as { formula: 'M4 = H(n) - 1', says: 'changes' }",
    (claim) => isText(claim?.formula),
  ]),
  distributions: record("{ sorted: { says: 'keys in order', sample } }", [
    "an object such as { says: 'keys in order', sample: (draw, n) => args }",
    (distribution) => isFunction(distribution?.sample),
  ]),
  measures: record('{ depth: (s) => s.depth }'),
  result: fn('(s) => s.count'),
  inWords: fn("(result) => (result ? 'prime' : 'composite')"),
};

function misshapen(name: string, value: unknown, { whole, each }: Shape): string | undefined {
  if (value === undefined) return undefined;
  if (!whole[1](value)) return `"${name}" must be ${whole[0]}, not ${describe(value)}.`;
  const [key, item] = Object.entries(value as object).find(([, part]) => each && !each[1](part)) ?? [];
  if (key === undefined) return undefined;
  const which = Array.isArray(value) ? `Item ${Number(key) + 1}` : describe(key);
  return `${which} of "${name}" must be ${each![0]}, not ${describe(item)}.`;
}

/** Reads an attribute, which for `examples` and `calls` runs a function of the user's. */
function faultIn(a: AnyAlgorithm, name: string, check: () => string | undefined): string | undefined {
  let [words, spots]: [string | undefined, Spot[]] = [undefined, []];
  try {
    words = check();
  } catch (error) {
    [words, spots] = [`"${name}" fails. ${causeOf(error)}`, spotsOf(error)];
  }
  return words && withSpots(words, spots.length > 0 ? spots : attributeAt(a, name));
}

function ownFaults(a: AnyAlgorithm): (string | undefined)[] {
  return Object.entries(SHAPES).map(([name, shape]) =>
    faultIn(a, name, () => misshapen(name, Reflect.get(a, name), shape)),
  );
}

/** Why a definition, or one that it calls, cannot be shown. Nothing if it can. */
export function flawOf(a: AnyAlgorithm): string | undefined {
  const flaws = [faultIn(a, 'calls', () => void calleesOf(a))];
  flaws.push(...[...new Set([a, ...(flaws[0] ? [] : calleesOf(a).keys())])].flatMap(ownFaults));
  return flaws.filter(Boolean).join('\n') || undefined;
}

import type { Input } from '../core/input.js';
import { counted } from '../values/counted.js';
import { isList } from '../values/kinds.js';
import { alike, type Fields, isRecord } from './alike.js';
import type { Case } from './case.js';
import { weakestConditions } from './conditions.js';
import { Matching } from './matching.js';
import type { Limits } from './observe.js';
import { attempt, type Counterexample, isDifference, type Trials } from './search.js';
import type { Sides } from './shared-cases.js';
import type { Side } from './side.js';
import { declarationOf } from './written.js';

const EQUAL_KEYS =
  'If it assumes distinct keys, or may find any of several equal ones, use --distinct (in code, `distinct: true`).';

/** If the failures are confined to inputs that an algorithm might well exclude, says how to exclude them. */
export function assumptionAdvice<C extends Case>(
  side: Side,
  trials: Trials<C>,
  cases: readonly C[],
  found: Counterexample,
  limits: Limits,
): string[] {
  const deadline = performance.now() + limits.timeout;
  const outcome = weakestConditions(side, cases, found.args, (input) => {
    if (performance.now() > deadline) return 'fails';
    const verdict = attempt(trials, input, limits);
    return !verdict ? 'passes' : isDifference(verdict) ? 'fails' : 'passed over';
  });
  if (!outcome) return [];
  const stated = outcome.conditions.flatMap(({ text }) => text ?? []).join(' and ');
  const isDistinct = outcome.conditions.some(({ text }) => text === undefined);
  const scope = [isDistinct && 'without equal keys', stated && `where ${stated}`].filter(Boolean).join(', ');
  const declare = side.written ? `add \`where ${stated}\` to Input:` : `declare that in the inputs of ${side.name}`;
  return [
    `All ${counted(outcome.cases, 'case')} ${scope} pass.`,
    ...(stated ? [`If the algorithm assumes it, ${declare}`.replace(/[^:]$/, '$&.')] : []),
    ...(isDistinct ? [EQUAL_KEYS] : []),
  ];
}

const isWide = (value: unknown): boolean => typeof value === 'bigint' || typeof value === 'string';

/** How to declare a parameter as numbers only, if it was given a bigint or a string and need not have been. */
function narrowing(input: Input, args: readonly unknown[], i: number): string | undefined {
  const arg = args[i];
  const takes = (value: unknown): boolean => input.check(value, args.with(i, value)) === undefined;
  if (input.holdsKeys && isList(arg) && isWide(arg[0]) && takes(Array.from(arg, (_, k) => k))) {
    return `${input.name} may hold bigints or strings, as it does here. If it is meant for numbers, declare that: input.keys('${input.name}', { of: 'number' }), and likewise for sortedKeys.`;
  }
  if (input.holdsKeys || typeof arg !== 'bigint' || !takes(Number(BigInt.asIntN(50, arg)))) return undefined;
  return `${input.name} may be a bigint, as it is here. If it is meant for numbers, declare that: input.integer('${input.name}').`;
}

/** If only bigints and strings fail, where the declaration allows numbers too, says how to leave them out. */
export function kindAdvice<C extends Case>(
  inputs: readonly Input[] | undefined,
  trials: Trials<C>,
  cases: Iterable<C>,
  found: Counterexample,
  limits: Limits,
): string[] {
  const remedies = (args: readonly unknown[]): string[] =>
    inputs?.flatMap((input, i) => narrowing(input, args, i) ?? []) ?? [];
  const advice = remedies(found.args);
  if (advice.length === 0) return [];
  const deadline = performance.now() + limits.timeout;
  let passed = 0;
  for (const input of cases) {
    if (remedies(input.args).length > 0) continue;
    const verdict = attempt(trials, input, limits);
    if (isDifference(verdict) || performance.now() > deadline) return [];
    if (!verdict) passed++;
  }
  return passed === 0 ? [] : [`All ${counted(passed, 'case')} with numbers alone pass.`, ...advice];
}

/** Says what `Output:` would give a text the other side's shape. `results` has the text's result first in each pair. */
export function outputAdvice(sides: Sides, results: readonly (readonly [unknown, unknown])[]): string[] {
  const matching = new Matching(sides, 0);
  const [text, other] = [sides[matching.text], sides[1 - matching.text]];
  const pairs = results.filter((pair): pair is [Fields, unknown] => isRecord(pair[0]) && pair[1] !== null);

  /** The variable that held a part of the other's result in every case, as `Output:` would spell it. */
  const holder = (part: string): string => {
    // Without `Output:`, a text does not tell which of its variables are positions, so any might count from 1.
    const holds = (field: string, shift: number): boolean =>
      pairs.every(([ours, whole]) => {
        const wanted = part === '' ? whole : (whole as Fields | undefined)?.[part];
        const value = matching.part(ours[field], field, wanted, part);
        return shift === 0 ? alike(value, wanted) : typeof value === 'number' && alike(value - shift, wanted);
      });
    const holders = (shift: number): string[] =>
      Object.keys(pairs[0]?.[0] ?? {}).filter((field) => holds(field, shift));
    const [only, ...others] = holders(0).length > 0 ? holders(0) : holders(1);
    if (only === undefined || others.length > 0) return '…';
    return isList(pairs[0][0][only]) ? (declarationOf(text.written!, only)?.spelling ?? `${only}[…]`) : only;
  };
  const record = results.map(([, theirs]) => theirs).find(isRecord);
  const named = (field: string): string => (holder(field) === field ? field : `${field} = ${holder(field)}`);
  const output = record ? Object.keys(record).map(named).join(', ') : holder('');
  const returns = other.algorithm?.returns;
  return [
    ...(returns ? [`${other.name} returns ${returns}.`] : []),
    `To compare them, write \`Output: ${output}\` in ${text.name}${output.includes('…') ? ', with its own variables' : ''}.`,
  ];
}

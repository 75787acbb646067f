import type { Input } from '../core/input.js';
import { counted } from '../values/counted.js';
import { format } from '../values/format.js';
import { isList } from '../values/kinds.js';
import { isLiteral } from '../values/literal.js';
import type { Case } from './case.js';
import { randomCases, smallCases } from './declared-cases.js';
import { type CaseOptions, examplesOf, onlyGiven } from './own-cases.js';
import type { PassedOver } from './search.js';
import type { Side } from './side.js';

export type Sides = readonly [Side, Side];

/** A case that both sides accept. `args` are the first one's; the other may need its integers as another type. */
export interface SharedCase extends Case {
  readonly theirs: readonly unknown[];
  smaller(): Iterable<SharedCase>;
}

export interface SharedCaseOptions extends CaseOptions {
  /** Whether to pass over the inputs in which a list holds equal keys. */
  readonly distinct?: boolean;
}

export const hasEqualKeys = (args: readonly unknown[]): boolean =>
  args.some((arg) => isList(arg) && new Set(Array.from(arg)).size < arg.length);

/** Makes a test of whether an argument list is met for the first time. What its text does not tell in full is new. */
export function firstTimes(): (args: readonly unknown[]) => boolean {
  const met = new Set<string>();
  return (args) => !isLiteral(args) || met.size < met.add(format(args, Infinity)).size;
}

/** Says why the parameters do not correspond, if that shows in the declarations. */
export function misfit(sides: Sides): string | undefined {
  const [ours, theirs] = sides.map(({ inputs }) => inputs);
  const tooFew = sides.some(({ inputs }, i) => inputs && inputs.length < sides[1 - i].least);
  const isSingle = (input: Input): boolean | undefined => input.shape && input.shape === 'single';
  const at = (ours ?? []).findIndex((input, i) => {
    const kinds = theirs?.[i] && !(input.optional && theirs[i].optional) ? [input, theirs[i]].map(isSingle) : [];
    return kinds.includes(true) && kinds.includes(false);
  });
  if (!tooFew && at < 0) return undefined;
  const calls = sides.map((side) => side.signature).join(' against ');
  return `the parameters do not correspond${tooFew ? '' : `, from parameter ${at + 1} on`}: ${calls}`;
}

/** How many arguments both get. An optional parameter is left out if the other lacks it, or has no like of it. */
function commonLength(sides: Sides): number {
  const least = Math.max(...sides.map((side) => side.least));
  const [ours, theirs] = sides.map(({ inputs }) => inputs);
  if (ours && theirs) {
    const unlike = ours.findIndex((input, i) => i >= least && input.reads !== theirs[i]?.reads);
    return unlike < 0 ? ours.length : unlike;
  }
  return ours || theirs ? least : Infinity;
}

/** Each side's declarations, held to the sizes that the other can bear too. */
function makersOf(sides: Sides, length: number): (readonly Input[])[] {
  const limit = (i: number): number => Math.min(...sides.map(({ inputs }) => inputs?.[i]?.checkUpTo ?? Infinity));
  return sides.flatMap(({ inputs }) =>
    inputs ? [inputs.slice(0, length).map((input, i) => ({ ...input, checkUpTo: limit(i) }))] : [],
  );
}

function madeUp(sides: Sides, length: number, options: CaseOptions): { cases: Case[]; origin: string } {
  const { seed = 1, runs = 200, maxSize = 40, small = 500 } = options;
  const makers = makersOf(sides, length);
  const examples = sides.flatMap(({ algorithm }) => (algorithm ? examplesOf(algorithm) : []));
  const random = makers.map((inputs, i) => [...randomCases(inputs, seed + i, runs, maxSize)]);
  const cases = [
    ...makers.flatMap((inputs) => smallCases(inputs, small).cases),
    ...examples,
    // By turns, so that sizes only grow.
    ...(random[0] ?? []).flatMap((_, i) => random.map((each) => each[i])),
  ];
  const given = counted(examples.length, 'example');
  if (makers.length === 0) return { cases, origin: `only ${given}, since neither declares inputs` };
  const from = makers.length === 2 ? 'both sides' : sides.find(({ inputs }) => inputs)!.name;
  const parts = `small inputs${examples.length > 0 ? `, ${given}` : ''} and random inputs from seed ${seed}`;
  return { cases, origin: `${parts}, made up for ${from}` };
}

/** The different inputs that both sides accept, small ones first. */
export function sharedCases(
  sides: Sides,
  options: SharedCaseOptions,
  passOver: (why: PassedOver) => void,
): { cases: SharedCase[]; origin: string } {
  const length = commonLength(sides);
  const anyIntegers = sides.some(({ written }) => written);
  const cut = (args: readonly unknown[]): readonly unknown[] => {
    const kept = args.slice(0, length);
    return kept.slice(0, kept.findLastIndex((arg) => arg !== undefined) + 1);
  };
  const share = (input: Case): SharedCase | PassedOver => {
    const { again } = input;
    const given = cut(input.args);
    const [args, theirs] = sides.map((side) => side.take(given, anyIntegers));
    if (typeof args === 'string') return refusedBy(sides[0], args);
    if (typeof theirs === 'string') return refusedBy(sides[1], theirs);
    if (options.distinct && hasEqualKeys(args)) return { kind: 'passed over', reason: 'with equal keys', detail: '' };
    return {
      args,
      theirs,
      again: again && args === given && theirs === given ? () => cut(again()) : undefined,
      *smaller() {
        for (const less of input.smaller()) {
          const shared = share(less);
          if ('args' in shared) yield shared;
        }
      },
    };
  };

  const { cases: all, origin } = options.cases ? onlyGiven(options.cases) : madeUp(sides, length, options);
  const isNew = firstTimes();
  const cases: SharedCase[] = [];
  for (const input of all) {
    const shared = share(input);
    if (!isNew('args' in shared ? shared.args : cut(input.args))) continue;
    if ('args' in shared) cases.push(shared);
    else passOver(shared);
  }
  return { cases, origin };
}

export const refusedBy = ({ name }: Side, detail: string): PassedOver => ({
  kind: 'passed over',
  reason: `that ${name} refuses`,
  detail,
});

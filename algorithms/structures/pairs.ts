import type { Input } from 'gotostep';
import * as input from 'gotostep/inputs';

export type Pairs<T> = readonly (readonly [T, T])[];

interface PairsParts<T> extends Pick<
  Input<Pairs<T>>,
  'type' | 'expects' | 'sample' | 'vary' | 'countsFromZero' | 'resultFromOne'
> {
  /** What each half of a pair must be, given the arguments. */
  member(args: readonly any[]): string;
  accepts(member: unknown, args: readonly any[]): boolean;
  /** Whether `null` may stand in place of a pair. */
  readonly orNull?: boolean;
}

/** A parameter that is a list of pairs. Typed text may have one pair a line. */
export function pairs<T>(name: string, { member, accepts, orNull, ...parts }: PairsParts<T>): Input<Pairs<T>> {
  return input.custom(name, {
    shape: 'rows',
    holdsNames: true,
    sizeIs: 'length',
    check(value, args) {
      if (!Array.isArray(value)) return input.mustBe(name, parts.expects, value);
      for (let i = 0; i < value.length; i++) {
        const pair: unknown = value[i];
        if (pair === null && orNull) continue;
        if (!Array.isArray(pair)) return input.mustBe(`${name}[${i}]`, orNull ? 'a pair or null' : 'a pair', pair);
        if (pair.length !== 2) return `${name}[${i}] must be a pair, but its length is ${pair.length}`;
        const side = !accepts(pair[0], args) ? 0 : !accepts(pair[1], args) ? 1 : -1;
        if (side >= 0) return input.mustBe(`${name}[${i}][${side}]`, member(args), pair[side]);
      }
      return undefined;
    },
    ...parts,
  });
}

export function isIndex(value: unknown, length: number): boolean {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < length;
}

import type { Draw, Input } from 'gotostep';
import * as input from 'gotostep/inputs';
import type { Int } from 'gotostep/inputs';

/** A radix sort looks at every digit, each at a cost that grows with the key's length. */
const MOST_BITS = 1024;

/** The least and the greatest key; two zeros if there is none. */
export function extremes(keys: ArrayLike<Int>): [least: Int, greatest: Int] {
  let least = keys.length > 0 ? keys[0] : 0;
  let greatest = least;
  for (let i = 1; i < keys.length; i++) {
    const key = keys[i];
    if (key < least) least = key;
    else if (key > greatest) greatest = key;
  }
  return [least, greatest];
}

function keyFault(keys: ArrayLike<unknown>, i: number): string {
  const key = keys[i];
  if (typeof key !== 'bigint' && !Number.isInteger(key)) return input.mustBe(`keys[${i}]`, 'an integer', key);
  if (typeof key !== typeof keys[0])
    return `keys[${i}] is a ${typeof key} but keys[0] is not: keys must be of one kind`;
  return typeof key === 'bigint'
    ? `keys[${i}] is too long: a key may have ${MOST_BITS} bits, its sign included`
    : `keys[${i}] is ${key}, too large for a number to hold exactly: pass bigints`;
}

/** Keys near zero, near the ends of the 32-bit and the safe range, and bigints beyond them. */
function anyIntegers(draw: Draw, size: number, wide: boolean): Int[] {
  if (size <= 6) return input.listOf(draw(0, size), () => draw(0, size) - (size >> 1));
  const centre = input.pick(draw, [0, size, 2 ** 31, -(2 ** 32), 2 ** 53 - 1 - size, size + 1 - 2 ** 53]);
  const scattered = wide && draw(0, 2) === 2;
  const keys = input.listOf(draw(0, size), () =>
    scattered ? (1 - 2 * draw(0, 1)) * draw(0, 2 ** draw(0, 53) - 1) + 0 : centre + draw(-size, size),
  );
  return draw(0, 3) < 3 ? keys : keys.map((key) => BigInt(key) * (wide ? 4099n : 1n));
}

/** A list of safe integers or of bigints. With `span`, the greatest may exceed the least by no more than that. */
export function integerKeys(span: number = Infinity): Input<ArrayLike<Int>> {
  const expects = `a list of integers${span < Infinity ? ` that differ by at most ${span}` : ''}`;
  return input.custom<ArrayLike<Int>>('keys', {
    type: 'Int[]',
    shape: 'list',
    expects,
    reads: 'list',
    sizeIs: 'length',
    check(keys) {
      if (!input.isList(keys)) return input.mustBe('keys', expects, keys);
      const big = typeof keys[0] === 'bigint';
      for (let i = 0, n = keys.length; i < n; i++) {
        const key = keys[i];
        const fits = big ? typeof key === 'bigint' && BigInt.asIntN(MOST_BITS, key) === key : Number.isSafeInteger(key);
        if (!fits) return keyFault(keys, i);
      }
      if (span === Infinity) return undefined;
      const [least, greatest] = extremes(keys as ArrayLike<Int>);
      if (BigInt(greatest) - BigInt(least) <= span) return undefined;
      return `keys run from ${least} to ${greatest}, but may differ by at most ${span}: radixListSort takes any range`;
    },
    needsBigints: (keys) => input.isList(keys) && Array.from(keys).some(input.isUnsafe),
    sample: (draw, size) => input.permutation(draw, size, 1),
    vary: (draw, size) => anyIntegers(draw, size, span === Infinity),
  });
}

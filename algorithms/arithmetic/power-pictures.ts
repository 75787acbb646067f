import type { Picture } from 'gotostep';
import type { Int } from 'gotostep/inputs';
import { bitLength } from '../shared/int.js';

type Power = Record<'n' | 'N', Int> & { modulus?: Int };

/** From A2 until A5, N has lost a bit for which Z has not yet been squared. */
const isBehind = (last: string | undefined): boolean => last === 'A2' || last === 'A3' || last === 'A4';

/** The powers of x that Z and Y are, and the bit of n that Z stands for. */
function exponents({ n, N }: Power, last: string | undefined, next: string | undefined): object {
  const read = bitLength(n) - bitLength(N);
  const bit = read - Number(isBehind(last));
  return {
    bit,
    ofZ: 1n << BigInt(bit),
    ofY: BigInt.asUintN(next === 'A3' ? bit : read, BigInt(n)),
    width: Math.max(1, bitLength(n)),
  };
}

function invariant({ modulus }: Power, last: string | undefined, next: string | undefined): string {
  const rest = !isBehind(last) ? '{Z}^{N}' : `${next === 'A3' ? '{Z} × ' : ''}({Z}²)^{N}`;
  return modulus === undefined ? `{x}^{n} = {Y} × ${rest}` : `{x}^{n} ≡ {Y} × ${rest} mod {modulus:}`;
}

export const powerPictures: Picture[] = [
  {
    kind: 'bits',
    title: 'Exponents in binary: Y gathers the squares Z for which n has a 1',
    of: ['n', 'ofZ', 'ofY'],
    names: { ofZ: 'Z is x to the', ofY: 'Y is x to the' },
    bit: 'bit',
    width: 'width',
    view: (s: Power, _, { last, next }) => exponents(s, last, next),
  },
  {
    kind: 'equations',
    title: 'What stays true',
    of: 'sum',
    view: (s: Power, _, { last, next }) => ({ sum: invariant(s, last, next) }),
  },
];

// Pictures of the methods for the greatest common divisor that go beyond Euclid's.
import type { LineMark, NumberLine, Picture } from 'gotostep';
import type { Int } from 'gotostep/inputs';
import { abs, bitLength, minus, quotient, times } from '../shared/int.js';
import type { GcdWithCoefficients } from './bezout.js';
import { lengths } from './euclid-pictures.js';
import { numeral, operandText } from './written.js';

export const combinationInWords = ({ a, b, d }: GcdWithCoefficients, m: Int, n: Int): string =>
  `gcd ${numeral(d)} = ${numeral(a)} × ${operandText(m)} + ${operandText(b)} × ${operandText(n)}`;

/** The fields of a remainder and of its two coefficients, each with its name after a colon if it has another. */
type Row = readonly [remainder: string, first: string, second: string];

interface Extended {
  /** The fields of the two arguments. */
  readonly given: readonly [string, string];
  readonly dividend: Row;
  readonly divisor: Row;
  /** The step that divides, if it does not also shift. */
  readonly dividing?: string;
}

const fieldOf = (term: string): string => term.split(':')[0];

/** Each remainder as so many of the one argument and so many of the other. */
export function extendedPictures({ given, dividend, divisor, dividing }: Extended): Picture[] {
  const [c, d] = [dividend[0], divisor[0]];
  const view: Picture['view'] = (s, _, { last, next }) => {
    const sizes = given.map((field) => abs(s[field]));
    const [m, n] = given.map((field, k) => (s[field] < 0 ? `sizes[${k}]:|${field}|` : field));
    const sum = ([r, a, b]: Row): string => `{${r}} = {${a}} × {${m}} + {${b}} × {${n}}`;
    if (last === undefined) {
      const lines = given.map((field): NumberLine => ({ marks: [{ to: field }] }));
      return { sizes, lines, sums: sum(['wanted:gcd', 'wanted:', 'wanted:']), wanted: NaN };
    }
    const isDivided = s[d] > 0 && next !== dividing && (s[c] > 0 || next !== undefined);
    const sums = [sum(dividend), sum(divisor)];
    if (!isDivided) return { sizes, lines: lengths(c, d, false), sums };
    const q = quotient(s[c], s[d]);
    const rest = dividend.map((term, k) => minus(s[fieldOf(term)], times(q, s[fieldOf(divisor[k])])));
    sums.push(sum([dividing ? 'r' : 'rest[0]:rest', 'rest[1]:', 'rest[2]:']));
    const how = `the third line is the first, less ${numeral(q)} × the second`;
    return { sizes, lines: lengths(c, d, true), sums, rest, how };
  };
  return [
    {
      kind: 'equations',
      of: 'sums',
      note: 'how',
      view: (...at) => ({ how: '', ...view(...at) }),
      title: `Each remainder, made from ${given.join(' and ')}`,
    },
    { kind: 'line', of: 'lines', view, title: 'The dividend, measured by the divisor' },
  ];
}

export const binaryGcdPictures: Picture[] = [
  {
    kind: 'bits',
    title: 'In binary: halving drops a 0 from the right',
    of: ['u', 'v', 't'],
    names: { t: '|t|' },
    width: 'width',
    view: ({ t }, _, { first }) => ({
      ...(t < 0 && { t: abs(t) }),
      width: Math.max(1, bitLength(first.u), bitLength(first.v)),
    }),
  },
  {
    kind: 'line',
    title: 'A positive t will replace u, and a negative t will replace v',
    of: 'lines',
    view: (): { lines: NumberLine[] } => ({
      lines: [{ marks: [{ to: 'u' }] }, { marks: [{ to: 'v' }] }, { marks: [{ to: 't', tone: 'other' }] }],
    }),
  },
  {
    kind: 'equations',
    title: 'What stays true',
    of: 'sum',
    view: (_state, _, { first }) => ({
      first,
      // In a callee, `first` is the present state, and its twos may have been set aside.
      sum: `${first.k === 0 ? 'gcd({first.u:}, {first.v:}) =' : 'The gcd is'} 2^{k} × gcd({u}, {v})`,
    }),
  },
];

type Lehmer = Record<'u' | 'v', bigint> & Record<'shift' | 'uHat' | 'vHat' | 'A' | 'B' | 'C' | 'D', number>;

/** Whether the leading bits are in hand: from the step after L1 until L4 has used them. */
const isLeading = (next: string | undefined): boolean => next === 'L2' || next === 'L3' || next === 'L4';

function bitsOf(s: Lehmer, field: 'u' | 'v', next: string | undefined): NumberLine {
  const length = bitLength(s[field]);
  const low = Math.min(length, s.shift);
  const marks: LineMark[] = isLeading(next)
    ? [
        { to: low, tone: 'faded', label: `${low} bits left out` },
        { from: low, to: length, label: `${length - low} leading bits` },
      ]
    : [{ to: length, label: `${length} bits`, shows: field }];
  return { name: field, marks };
}

/** The two quotients that the leading bits give. The quotient of the long numbers lies between them. */
const boundsOf = (s: Lehmer): number[] => [(s.uHat + s.A) / (s.vHat + s.C), (s.uHat + s.B) / (s.vHat + s.D)];

function lehmerSums(s: Lehmer, next: string | undefined): string[] {
  const isFound = next === undefined && (s.u === 0n || s.v % s.u === 0n);
  if (!isLeading(next)) return [isFound ? 'The gcd is {u}' : 'The gcd is that of {u} and {v}'];
  const [one, other] = boundsOf(s).map(Math.floor);
  const verdict =
    one === other && Number.isFinite(one)
      ? 'They agree, so this quotient is certain.'
      : s.B === 0
        ? 'They differ at once: the long numbers must be divided.'
        : 'They differ: u and v are to become Au + Bv and Cu + Dv.';
  return [
    '({uHat} + {A}) / ({vHat} + {C}) → {quotients[0]:quotient}',
    '({uHat} + {B}) / ({vHat} + {D}) → {quotients[1]:quotient}',
    verdict,
  ];
}

export const lehmerPictures: Picture[] = [
  {
    kind: 'line',
    title: 'The lengths of u and v, in bits',
    of: 'lines',
    to: 'longest',
    view: (s: Lehmer, _, { next, first }) => ({
      lines: [bitsOf(s, 'u', next), bitsOf(s, 'v', next)],
      longest: bitLength(first.u),
    }),
  },
  {
    kind: 'equations',
    title: 'The next quotient lies between two that need only the leading bits',
    of: 'sums',
    view: (s: Lehmer, _, { next }) => ({ sums: lehmerSums(s, next), quotients: boundsOf(s).map(Math.floor) }),
  },
];

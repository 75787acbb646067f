// Pictures of the four operations, laid out as on paper, each with the sum that its last step did.
import type { Picture } from 'gotostep';

type Columns = Record<'u' | 'v' | 'w', number[]> & Record<'b' | 'n' | 'j' | 'k', number>;

const PAPER = 'As on paper';

/** Addition and subtraction. `working` is the step that does one column. */
export function columnPictures(sign: '+' | '−', working: string): Picture[] {
  const carry = sign === '+' ? 'carry' : 'borrow';
  return [
    {
      kind: 'digits',
      title: PAPER,
      of: ['u', 'v', 'w'],
      names: { v: `${sign} v`, k: `${carry} k` },
      rules: ['w'],
      pointers: ['j'],
      held: ['k'],
      marks: 'marks',
      note: 'note',
      view: ({ b, j, k, signs }: Columns & { signs: number }, _, { last, next }) => ({
        marks: (place: number, row: string) =>
          row === 'w' && next !== undefined && place >= j + Number(last === working) ? 'faded' : '',
        note: `radix ${b}${signs !== 0 || (next === undefined && k < 0) ? '; a negative number stands as its complement' : ''}`,
      }),
    },
    {
      kind: 'equations',
      title: 'This column',
      of: 'sum',
      view({ u, v, w, b, j, k }: Columns, _, { last, next }) {
        const digits = `{u[${j}]} ${sign} {v[${j}]}`;
        if (next === undefined) return { sum: `The last ${carry} is {k}` };
        if (last !== working) return { sum: `${digits} + {k:${carry} k} = ?` };
        const old = k * b + w[j] - u[j] - (sign === '+' ? v[j] : -v[j]);
        return { old, sum: `${digits} + {old:old k} = {k:${carry} k} × {b} + {w[${j}]}` };
      },
    },
  ];
}

type Product = Columns & Record<'i' | 'm', number>;

function productSum(
  { u, v, w, b, i, j, k, m, n }: Product,
  last: string | undefined,
  next: string | undefined,
): object {
  const digits = `{u[${i}]} × {v[${j}]}`;
  if (next === 'M4') return { sum: `${digits} + {w[${i + j}]} + {k:carry k} = ?` };
  if (last === 'M4') {
    const old = k * b + w[i + j] - u[i] * v[j];
    return { old, sum: `${digits} + {old:old w[${i + j}] + k} = {k:carry k} × {b} + {w[${i + j}]}` };
  }
  if (last === 'M5') return { sum: `The last carry {k} goes into {w[${j + m}]}` };
  return { sum: j < n ? `Add u × {v[${j}]} to w, from place {j}` : 'Every row has been added in.' };
}

export const productPictures: Picture[] = [
  {
    kind: 'digits',
    title: PAPER,
    of: ['u', 'v', 'w'],
    names: { v: '× v', k: 'carry k', place: 'i + j' },
    rules: ['w'],
    pointers: ['i', 'j', 'place'],
    held: ['k'],
    marks: 'marks',
    note: 'note',
    view({ b, i, j, negative }: Product & { negative: boolean }, _, { last, next }) {
      const isInRow = next === 'M4' || last === 'M4';
      const chosen: Record<string, number> = isInRow ? { u: i, v: j } : { v: j };
      return {
        place: isInRow ? i + j : undefined,
        marks: (place: number, row: string) => (chosen[row] === place ? 'chosen' : ''),
        note: `radix ${b}${negative ? '; the minus sign is set aside' : ''}`,
      };
    },
  },
  {
    kind: 'equations',
    title: 'These two digits',
    of: 'sum',
    view: (s: Product, _, { last, next }) => productSum(s, last, next),
  },
];

type Division = Record<'u' | 'v' | 'q', number[]> &
  Record<'b' | 'm' | 'n' | 'j' | 'qHat', number> &
  Record<'borrow' | 'uNegative' | 'vNegative', boolean>;

/** Of a longer divisor, the multiple is not worked out for the picture. */
const MOST_DIGITS = 10_000;

function multipleOf({ v, b, qHat }: Division): number[] {
  let carry = 0;
  const digits = v.map((digit) => {
    const total = digit * qHat + carry;
    carry = Math.floor(total / b);
    return total - carry * b;
  });
  return [...digits, carry];
}

function divisionSums(s: Division, last: string | undefined, next: string | undefined): object {
  const { u, v, b, n, j, qHat, borrow } = s;
  const guess = `({u[${j + n}]} × {b} + {u[${j + n - 1}]}) / {v[${n - 1}]} →`;
  if (next === 'D3') return { sums: `${guess} ?` };
  if (last === 'D3') {
    const first = Math.floor((u[j + n] * b + u[j + n - 1]) / v[n - 1]);
    return {
      first,
      sums: first === qHat ? `${guess} {qHat}` : `${guess} {first:guess} which the next digits lower to {qHat}`,
    };
  }
  const sums: Record<string, string> = {
    D1: `u and v are multiplied by {d} so that v begins with {v[${n - 1}]}`,
    D4: `{qHat} × v is taken away, ${borrow ? 'and u went below 0' : 'and that was not too much'}`,
    D5: borrow ? '{qHat} was 1 too large' : `{q[${j}]} is the next digit of the quotient`,
    D6: `v is added back, and {q[${j}]} is the right digit`,
    D7: 'What is left of u is {d} times the remainder',
    D8: 'u has been divided by {d}, and is now the remainder',
  };
  return { sums: last === undefined ? 'The guesses will be good once v begins with a large digit.' : sums[last] };
}

export const divisionPictures: Picture[] = [
  {
    kind: 'digits',
    title: PAPER,
    of: ['u', 'v', 'multiple', 'q'],
    names: { multiple: 'qHat × v', leading: 'j + n' },
    shifts: { v: 'shift', multiple: 'shift' },
    rules: ['q'],
    pointers: ['leading', 'j'],
    held: ['qHat'],
    marks: 'marks',
    note: 'note',
    view(s: Division, _, { last, next }) {
      const hasBegun = last !== undefined && last !== 'D1';
      const hasGuess = hasBegun && next !== 'D3' && s.j >= 0;
      const written = !hasBegun ? s.m + 1 : last === 'D5' || last === 'D6' ? s.j : s.j + 1;
      return {
        shift: hasBegun ? Math.max(0, s.j) : s.m,
        leading: hasBegun && s.j >= 0 ? s.j + s.n : undefined,
        multiple: hasGuess && s.n <= MOST_DIGITS ? multipleOf(s) : [],
        ...(!hasGuess && { qHat: undefined }),
        ...(!hasBegun && { j: undefined }),
        marks: (place: number, row: string) => (row === 'q' && place < written ? 'faded' : ''),
        note: `radix ${s.b}${s.uNegative || s.vNegative ? '; the signs are set aside' : ''}`,
      };
    },
  },
  {
    kind: 'equations',
    title: 'Each digit is guessed from the leading digits',
    of: 'sums',
    view: (s: Division, _, { last, next }) => divisionSums(s, last, next),
  },
];

// Pictures of repeated division. A bundle of `euclid` carries them, so they are kept short.
import type { NumberLine, Picture, PlotShape } from 'gotostep';
import type { Int } from 'gotostep/inputs';

/** The dividend and the divisor as lengths, and the one measured off by the other if `isDivided`. */
export const lengths = (m: string, n: string, isDivided: boolean): NumberLine[] => [
  { marks: [{ to: m, unit: isDivided ? n : 0 }] },
  { marks: [{ to: n }] },
];

/** Cuts squares from the rectangle of the first two numbers, down to those whose side is `least`. */
function squares(first: Int, second: Int, least: Int): PlotShape[] {
  const [width, height] = (first < second ? [second, first] : [first, second]).map(BigInt);
  const shapes: PlotShape[] = [];
  // What is left reaches from (x, y) to the far corner.
  let [x, y] = [0n, 0n];
  for (;;) {
    const [across, up] = [width - x, height - y];
    const side = across < up ? across : up;
    // A square of less than a thousandth of the width could not be seen.
    if (side < least || side * 999n <= width) {
      return [
        {
          box: [
            [x, y],
            [width, height],
          ],
          label: width < 1e9 ? `${across} × ${up}` : '',
          tone: 'other',
        },
        ...shapes,
      ];
    }
    shapes.push({
      box: [
        [x, y],
        [x + side, y + side],
      ],
      label: width < 1e9 ? `${side}` : '',
      tone: side > least ? 'faded' : 'plain',
    });
    if (across < up) y += side;
    else x += side;
  }
}

/** `m` and `n` name the two numbers. They are shown divided, except before the step `dividing`, which makes `r`. */
export function euclidPictures(m: string, n: string, dividing: string = ''): Picture[] {
  const isDivided = (s: Record<string, Int>, next?: string): boolean => s[n] > 0 && next !== dividing;
  return [
    {
      kind: 'plot',
      title: 'The last square cut off is the gcd',
      of: 'shapes',
      equal: true,
      axes: false,
      height: 130,
      view: (s, _, { next, first }) => ({
        shapes: squares(first[m], first[n], BigInt(s[n]) + (isDivided(s, next) ? 0n : 1n)),
      }),
    },
    {
      kind: 'line',
      title: `${m}, measured by ${n}`,
      of: 'lines',
      view: (s, _, { next }) => ({ lines: lengths(m, n, isDivided(s, next)) }),
    },
    {
      kind: 'equations',
      title: 'In numbers',
      of: 'sum',
      view: (s, _, { next, first }) =>
        isDivided(s, next)
          ? {
              sum: `{${m}} = {q:} × {${n}} + {${dividing ? 'r' : 'rest'}}`,
              q: BigInt(s[m]) / BigInt(s[n]),
              rest: s[m] % s[n],
            }
          : { sum: `gcd({first.${m}:}, {first.${n}:}) = gcd({${m}}, {${n}})`, first },
    },
  ];
}

import type { Picture, PlotPoint, PlotShape } from 'gotostep';

interface Ring {
  readonly Y: Uint32Array;
  readonly j: number;
  readonly k: number;
}

/** Place 55 is at the top, and the places rise clockwise. */
function onRing(place: number, radius: number = 1): PlotPoint {
  const turn = (2 * Math.PI * place) / 55;
  return [radius * Math.sin(turn), radius * Math.cos(turn)];
}

function ring({ j, k }: Ring): PlotShape[] {
  const places = Array.from({ length: 55 }, (_, i) => i + 1);
  const marker = (name: string, place: number, tone: 'plain' | 'other'): PlotShape[] => {
    const [x, y] = onRing(place, 1.2);
    return [
      { circle: onRing(place), radius: 0.08, tone, key: name, shows: name },
      { text: `${name} = ${place}`, at: [1.08 * Number(x), y], key: `name ${name}` },
    ];
  };
  return [
    { curve: [onRing(j, 0.74), onRing(k, 0.74)], arrow: true, tone: 'other' },
    ...marker('j', j, 'other'),
    ...marker('k', k, 'plain'),
    ...places.map((place): PlotShape => {
      const [x, y] = onRing(place);
      return { x, y, tone: 'faded', shows: `Y[${place}]` };
    }),
    ...places
      .filter((place) => place % 5 === 0)
      .map((place): PlotShape => ({ text: `${place}`, at: onRing(place, 0.84), tone: 'faded' })),
  ];
}

export const additivePictures: Picture[] = [
  {
    kind: 'plot',
    title: 'Y, a ring of the last 55 numbers',
    of: 'shapes',
    x: [-1.5, 1.5],
    y: [-1.3, 1.3],
    axes: false,
    equal: true,
    height: 270,
    view: (s: Ring) => ({ shapes: ring(s) }),
  },
  {
    kind: 'equations',
    title: 'The sum, modulo 2³²',
    of: 'sums',
    view: ({ Y, j, k }: Ring, _, { last }) => ({
      old: (Y[k] - Y[j]) >>> 0,
      sums: [
        last === 'A1' ? '{old:55 back}' : `{Y[${k}]:55 back: Y[k]}`,
        `+ {Y[${j}]:24 back: Y[j]}`,
        last === 'A1' ? `= {Y[${k}]:new Y[k]}` : '= {unknown:new Y[k]}',
      ],
      unknown: NaN,
    }),
  },
];

import type { Picture, PlotPoint, PlotShape } from 'gotostep';

type Year = Record<'Y' | 'G' | 'X' | 'Z' | 'E' | 'N', number>;

const WEEKDAYS = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'];
const EQUINOX = 21;

export const dateInWords = (month: number, day: number): string => `${day} ${month === 3 ? 'March' : 'April'}`;

/** Days count from 1 March, on into April. `done` is how many steps have run. */
function calendar({ Y, E, N }: Year, done: number): PlotShape[] {
  // The calendar is there from the start, before E4 has worked out its weekdays. They repeat every 400 years.
  const firstWeekday = (new Date(Date.UTC(2000 + (Y % 400), 2, 1)).getUTCDay() + 6) % 7;
  const placeOf = (day: number): [number, number] => {
    const cell = day > 31 ? day - 32 + ((firstWeekday + 31) % 7) : day - 1 + firstWeekday;
    return [(day > 31 ? 8 : 0) + (cell % 7), -Math.floor(cell / 7)];
  };
  const around = (day: number): PlotPoint[] => {
    const [x, y] = placeOf(day);
    return [-0.46, 0.46].flatMap((dx) => [dx, -dx].map((dy): PlotPoint => [x + dx, y + dy]));
  };
  const dateOf = (day: number): string => (day > 31 ? dateInWords(4, day - 31) : dateInWords(3, day));
  const days = Array.from({ length: 61 }, (_, i) => i + 1);
  const moon = 44 - E < EQUINOX ? 74 - E : 44 - E;
  const sundays = days.filter((day) => done >= 4 && (day + firstWeekday) % 7 === 0);

  const shapes: PlotShape[] = [
    ...sundays.map((day): PlotShape => ({ region: around(day), tone: 'faded', key: `Sunday ${day}`, shows: 'D' })),
    { region: around(EQUINOX), dashed: true, label: 'spring: 21 March', key: 'spring' },
  ];
  if (done >= 6) {
    shapes.push({
      circle: placeOf(moon),
      radius: 0.44,
      tone: 'other',
      label: `full moon: ${dateOf(moon)}`,
      key: 'moon',
      shows: done === 6 ? 'N' : [],
    });
  }
  if (done >= 7)
    shapes.push({ region: around(N), tone: 'good', label: `Easter: ${dateOf(N)}`, key: 'Easter', shows: ['N', 'day'] });
  return [
    ...shapes,
    { text: 'March', at: [3, 1.8] },
    { text: 'April', at: [11, 1.8] },
    ...[0, 8].flatMap((x) => WEEKDAYS.map((text, k): PlotShape => ({ text, at: [x + k, 0.95], tone: 'faded' }))),
    ...days.map((day): PlotShape => ({ text: `${day > 31 ? day - 31 : day}`, at: placeOf(day), key: day })),
  ];
}

function sums({ G, X, Z, E }: Year, done: number): string[] {
  const isRaised = (11 * G + 20 + Z - X - E) % 30 !== 0;
  return [
    ['Easter of {Y} is the Sunday after the first full moon of spring.'],
    ['{G:golden number G} = {Y} mod 19 + 1'],
    ['{C:century C} = ⌊{Y} / 100⌋ + 1'],
    ['{X:leap days dropped X} = ⌊3 × {C} / 4⌋ − 12', '{Z:drift of the moon Z} = ⌊(8 × {C} + 5) / 25⌋ − 5'],
    ['{D} = ⌊5 × {Y} / 4⌋ − {X} − 10', 'Day N of March is a Sunday if 7 divides D + N.'],
    [`{E:age of the moon E} = (11 × {G} + 20 + {Z} − {X}) mod 30${isRaised ? ' + 1' : ''}`],
    [44 - E < EQUINOX ? '{N} = 44 − {E} + 30, since a moon before 21 March is too early' : '{N} = 44 − {E}'],
    ['{N} is the first Sunday after the full moon, as a day of March.'],
    ['Day {N} of March is day {day} of month {month}'],
  ][done];
}

/** The steps run in order, once each. */
const stepsDone = (last: string | undefined): number => Number(last?.slice(1) ?? 0);

export const easterPictures: Picture[] = [
  {
    kind: 'plot',
    title: 'The calendar of that year',
    of: 'shapes',
    x: [-0.6, 14.6],
    y: [-5.6, 2.2],
    axes: false,
    equal: true,
    width: 620,
    height: 200,
    view: (s: Year, _, { last }) => ({ shapes: calendar(s, stepsDone(last)) }),
  },
  {
    kind: 'equations',
    title: 'What the last step worked out',
    of: 'sums',
    view: (s: Year, _, { last }) => ({ sums: sums(s, stepsDone(last)) }),
  },
];

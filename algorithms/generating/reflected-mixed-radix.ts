import { END, generator, phase } from 'gotostep';
import { amounts } from './parameters.js';
import { filled, upTo } from './tables.js';
import { focusView, reflectedView, tuplesPicture } from './tuple-pictures.js';

/**
 * Visits every tuple whose digits lie below the given radices, changing one digit by 1 at a time. Each digit sweeps up
 * and down in turn. TAOCP 7.2.1.1, Algorithm H.
 * @see https://github.com/USNavalResearchLaboratory/TrackerComponentLibrary/blob/1ab8fecb420783532c1031938d9b269ff80f2577/Mathematical_Functions/Combinatorics/genAllMixRadGrayCode.m
 */
export const reflectedMixedRadix = generator({
  id: '7.2.1.1H',
  title: 'Reflected Gray code for any radices',
  aliases: ['loopless mixed-radix Gray code'],
  returns: 'each tuple; the last digit changes most often',
  cost: 'O(1) a tuple, and O(n) to copy it',
  inputs: [amounts('radices', 4, 4)],
  examples: [[[2, 3, 3]]],
  pictures: [
    {
      kind: 'digits',
      title: 'Digits, radices, directions and focus pointers',
      of: ['a', 'm', 'o', 'f'],
      pointers: ['j'],
      arrows: 'arrows',
      view: focusView,
    },
    tuplesPicture('Each digit sweeps up and down', reflectedView),
  ],
  setup(radices: ArrayLike<number>) {
    // The book's radices are 2 or more. A digit of radix 1 stays 0, so it is left out until a tuple is handed over.
    const places = movingPlaces(radices);
    const n = places.length;
    return {
      n, // the number of digits that move
      m: places.map((place) => radices[place]), // their radices, the last one first
      a: filled(0, n - 1, 0), // the digits, all zero
      o: filled(0, n - 1, 1), // their directions, all upward
      f: upTo(n + 1), // the focus pointers; f[0] names the next digit to move
      j: 0, // the digit to move
      places, // where each digit stands in a tuple
      width: radices.length, // the length of a tuple
    };
  },
  phases: {
    H1: phase('Start from zero', ['H2', END], (s) => {
      // Nothing lies below a radix of 0.
      if (s.m.includes(0)) return END;
      s.a.fill(0);
      s.o.fill(1);
      for (let j = 0; j <= s.n; j++) s.f[j] = j;
    }),
    H2: phase('Visit the tuple', ['H3'], (_s, visit) => {
      visit();
    }),
    H3: phase('Read off the digit to move', ['H4'], (s) => {
      s.j = s.f[0];
      s.f[0] = 0;
    }),
    H4: phase('Move it, if there is one', ['H5', END], (s) => {
      if (s.j === s.n) return END;
      s.a[s.j] += s.o[s.j];
    }),
    H5: phase('At an end, turn round and pass the focus on', ['H2'], (s) => {
      if (s.a[s.j] === 0 || s.a[s.j] === s.m[s.j] - 1) {
        s.o[s.j] = -s.o[s.j];
        s.f[s.j] = s.f[s.j + 1];
        s.f[s.j + 1] = s.j + 1;
      }
      return 'H2';
    }),
  },
  yields: (s) => (s.n === s.width ? s.a.toReversed() : scattered(s.a, s.places, s.width)),

  structured(radices: ArrayLike<number>): Generator<number[], void, undefined> {
    return sweep(Array.from(radices));
  },
});

function* sweep(radices: readonly number[]): Generator<number[], void, undefined> {
  const wheels = movingPlaces(radices).map((place) => ({ place, top: radices[place] - 1, step: 1 }));
  if (wheels.some(({ top }) => top < 0)) return;
  const digits = new Array<number>(radices.length).fill(0);
  const focus = upTo(wheels.length + 1);
  yield digits.slice();
  for (let next = 0; next < wheels.length; next = focus[0]) {
    const wheel = wheels[next];
    const digit = (digits[wheel.place] += wheel.step);
    focus[0] = 0;
    if (digit === 0 || digit === wheel.top) {
      wheel.step = -wheel.step;
      focus[next] = focus[next + 1];
      focus[next + 1] = next + 1;
    }
    yield digits.slice();
  }
}

/** The places whose radix is not 1, from right to left. */
function movingPlaces(radices: ArrayLike<number>): number[] {
  const places: number[] = [];
  for (let place = radices.length - 1; place >= 0; place--) if (radices[place] !== 1) places.push(place);
  return places;
}

function scattered(digits: readonly number[], places: readonly number[], width: number): number[] {
  const tuple = filled(0, width - 1, 0);
  for (let j = 0; j < digits.length; j++) tuple[places[j]] = digits[j];
  return tuple;
}

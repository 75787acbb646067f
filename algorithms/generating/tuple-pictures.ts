// Views for the generators that count in some radix. Each shows the present item among its neighbours in the order.
import type { Picture, Whereabouts } from 'gotostep';
import { listOf } from 'gotostep/inputs';

type Digits = readonly number[];

/** No run that can be watched gets as far as changing more digits than this. */
const MOST_DIGITS = 40;
const MOST_ROWS = 6;
const MOST_LINES = 9;

/** Here digits and radices come lowest first. In a reflected code, a digit runs down while those above it make an odd rank. */
function rankOf(digits: Digits, radices: Digits, isReflected: boolean): number {
  return radices.reduceRight(
    (rank, m, j) => rank * m + (isReflected && rank % 2 === 1 ? m - 1 - digits[j] : digits[j]),
    0,
  );
}

function digitsOf(rank: number, radices: Digits, isReflected: boolean): number[] {
  return radices.map((m) => {
    const digit = rank % m;
    rank = Math.floor(rank / m);
    return isReflected && rank % 2 === 1 ? m - 1 - digit : digit;
  });
}

/** The ranks on the page that holds `rank`, for pages of the given size. */
function pageOf(rank: number, radices: Digits, size: number): number[] {
  const start = rank - (rank % size);
  const count = radices.reduce((product, m) => Math.min(product * m, start + size), 1);
  return listOf(Math.max(0, count - start), (k) => start + k);
}

const rowsNote = (n: number): string => (n > MOST_ROWS ? `only the lowest ${MOST_ROWS} places` : '');

function grayCodeView({ a }: { a: Digits }): object {
  const radices = a.slice(0, MOST_DIGITS).map(() => 2);
  const rank = rankOf(a, radices, true);
  const ranks = pageOf(rank, radices, 16);
  const code = ranks.map((each) => digitsOf(each, radices.slice(0, MOST_ROWS), true).toReversed().join(''));
  const marks = ranks.map((each) => (each > rank ? 'faded' : ''));
  const width = Math.min(a.length, MOST_ROWS);
  return { code, ranks, marks, width, now: ranks.indexOf(rank), note: rowsNote(a.length) };
}

/** An arrow for each focus pointer that points away from its own place. */
export function focusView({ f }: { f: Digits }, _: unknown, { next }: Whereabouts): object {
  const arrows = f.slice(0, MOST_DIGITS).flatMap((to, from) => (to === from ? [] : { from, to }));
  return { arrows: next === 'L1' ? [] : arrows };
}

function tableOf(digits: Digits, radices: Digits, isReflected: boolean, name: (j: number) => string): object {
  const rank = radices.includes(0) ? 0 : rankOf(digits, radices, isReflected);
  const ranks = pageOf(rank, radices, 18);
  const tuples = ranks.map((each) => digitsOf(each, radices, isReflected));
  const places = listOf(Math.min(radices.length, MOST_ROWS), (j) => j).toReversed();
  const marks = ranks.map((each) => (each === rank ? 'chosen' : each > rank ? 'faded' : ''));
  const table = places.map((j) => tuples.map((tuple) => tuple[j]));
  return { table, ranks, rows: places.map(name), marks: places.map(() => marks), note: rowsNote(radices.length) };
}

export function odometerView(
  s: { a: Digits; m: Digits; n: number; j: number },
  _: unknown,
  { next }: Whereabouts,
): object {
  const { a, m, n, j } = s;
  const places = listOf(Math.min(n, MOST_DIGITS), (k) => n - k);
  // In the middle of a carry, the tuple is still the one whose last digits were full.
  const isCarrying = next === undefined || next >= 'M4';
  const digits = places.map((place) => (isCarrying && place > j ? m[place] - 1 : a[place]));
  return tableOf(
    digits,
    places.map((place) => m[place]),
    false,
    (k) => `a[${n - k}]`,
  );
}

export function reflectedView({ a, m }: { a: Digits; m: Digits }): object {
  return tableOf(a, m.slice(0, MOST_DIGITS), true, (j) => `a[${j}]`);
}

interface Changes extends Readonly<Record<'n' | 'j' | 's', number>> {
  readonly c: Digits;
  readonly o: Digits;
}

/** Plain changes as a bell-ringer draws them: a line for each item. The counts c are a reflected code. */
export function changesView({ n, c }: Changes, _: unknown, { first }: Whereabouts): object {
  const items = listOf(Math.min(n, MOST_DIGITS), (k) => n - k);
  const rank = rankOf(
    items.map((j) => c[j]),
    items,
    true,
  );
  const ranks = pageOf(rank, items, 24);
  const start = Math.max(0, ranks[0] - 1);
  const counts = listOf(rank - start + 1, (k) => digitsOf(start + k, items, true));
  const paths = items.slice(0, MOST_LINES).flatMap((j, k) => {
    // Each later item that stands at its place or before it pushes it one place on.
    const placeOf = (count: Digits): number =>
      items.slice(0, k).reduceRight((place, later, i) => place + Number(later - count[i] <= place), j - count[k]);
    const curve = counts.map((count, i) => [start + i, placeOf(count)]);
    const tone = ['chosen', 'other', 'good', 'bad'][k] ?? 'faded';
    const label = typeof first.a[j] === 'object' ? `item ${j}` : String(first.a[j]).slice(0, 8);
    return [
      { curve, tone, label: k === 0 && n > MOST_LINES ? `only the last ${MOST_LINES} items` : undefined },
      { x: rank, y: curve[curve.length - 1][1], label, tone },
    ];
  });
  return { paths, start, end: ranks[ranks.length - 1] + 1 };
}

/** The item that is asked to move, and the place that it would go to. */
export function moverView({ c, o, j, s }: Changes, _: unknown, { next }: Whereabouts): object {
  const from = next !== undefined && next >= 'P4' && next <= 'P6' ? j - c[j] + s : 0;
  const marks = (place: number): string => (place === from ? 'chosen' : '');
  return { marks, arrows: next === 'P5' ? [{ from, to: from - o[j], mark: 'chosen' }] : [] };
}

export const GRAY_CODE: Picture = {
  kind: 'bits',
  title: 'The code in order: each column differs from the last in one bit',
  of: 'code',
  upright: true,
  width: 'width',
  headings: 'ranks',
  pointers: ['now'],
  marks: 'marks',
  note: 'note',
  view: grayCodeView,
};

export const tuplesPicture = (title: string, view: Picture['view']): Picture => ({
  kind: 'grid',
  title,
  of: 'table',
  rows: 'rows',
  columns: 'ranks',
  marks: 'marks',
  legend: { chosen: 'now', faded: 'to come' },
  note: 'note',
  view,
});

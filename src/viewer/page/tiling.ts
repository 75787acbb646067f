import { sum } from '../../values/sum.js';

/** Pictures are measured in units of which a `rem` has this many, so they grow with the text on a large screen. */
export const REM = 14;

export interface Room {
  readonly width: number;
  readonly height: number;
}

export interface Size extends Room {
  /** The width of the caption on one line. It does not scale. */
  readonly caption: number;
}

/** The part of the pane that one picture has, with its caption. */
export interface Tile extends Room {
  readonly x: number;
  readonly y: number;
  /** The picture's number. */
  readonly at: number;
  /** The height of the caption. */
  readonly head: number;
}

/** Below this scale, a picture's text is hard to read. */
export const READABLE = 0.74;
export const LARGEST = 2;
/** The room that a picture leaves free on each side. */
export const MARGIN = 4;
const LINE = 15;
const MOST_TOGETHER = 6;

const headOf = (caption: number, width: number): number => 5 + LINE * Math.min(3, Math.ceil(caption / width));

/** The largest scale at which something fits under a tile's caption. */
export function scaleIn({ width, height, head }: Omit<Tile, 'x' | 'y' | 'at'>, size: Room): number {
  const fitting = Math.min((width - 2 * MARGIN) / size.width, (height - head - 2 * MARGIN) / size.height);
  return Math.max(0.001, Math.min(LARGEST, fitting));
}

function largestScale(fits: (scale: number) => boolean): number {
  let [low, high] = [0, LARGEST];
  for (let i = 0; i < 12; i++) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Where each of these lengths begins, and how long it is, once they are made to fill a line. */
function fill(lengths: readonly number[], line: number): [start: number, length: number][] {
  const spare = line - sum(lengths);
  const made = lengths.map((length) => (spare > 0 ? length + spare / lengths.length : (length * line) / sum(lengths)));
  return made.map((length, i) => [sum(made.slice(0, i)), length]);
}

/** Lays pictures in rows or in columns, at one scale. A strip that would be too long at that scale has a smaller one. */
function inStrips(strips: readonly number[][], sizes: readonly Size[], room: Room, areRows: boolean): Tile[] {
  const [along, across] = areRows ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const needs = (strip: readonly number[], scale: number): Room[] =>
    strip.map((at) => {
      const { width, height, caption } = sizes[at];
      const head = headOf(caption, room.width / (areRows ? strip : strips).length);
      return {
        width: Math.max(Math.min(caption, 130), caption / 2.6, width * scale + 2 * MARGIN),
        height: height * scale + 2 * MARGIN + head,
      };
    });
  const lengths = (strip: readonly number[], scale: number): number[] => needs(strip, scale).map((need) => need[along]);
  const limits = strips.map((strip) => largestScale((scale) => sum(lengths(strip, scale)) <= room[along]));
  const breadths = (scale: number): number[] =>
    strips.map((strip, k) => Math.max(...needs(strip, Math.min(scale, limits[k])).map((need) => need[across])));
  const shared = largestScale((scale) => sum(breadths(scale)) <= room[across]);
  return fill(breadths(shared), room[across]).flatMap(([side, breadth], k) =>
    fill(lengths(strips[k], Math.min(shared, limits[k])), room[along]).map(([start, length], i) => {
      const [x, y, width, height] = areRows ? [start, side, length, breadth] : [side, start, breadth, length];
      const at = strips[k][i];
      return { at, x, y, width, height, head: headOf(sizes[at].caption, width) };
    }),
  );
}

/** Every way to cut a list into stretches. */
function cuts([first, ...rest]: readonly number[]): number[][][] {
  if (rest.length === 0) return [[[first]]];
  return cuts(rest).flatMap(([next, ...later]) => [
    [[first], next, ...later],
    [[first, ...next], ...later],
  ]);
}

/** Shares the room among these pictures, in their order, so that they are as large as may be. */
export function tile(chosen: readonly number[], sizes: readonly Size[], room: Room): Tile[] {
  // To shrink a picture does more harm than to enlarge one does good, and the first picture matters most.
  const worth = (one: Tile, i: number): number => {
    const scale = scaleIn(one, sizes[one.at]);
    return Math.log(scale) * (scale < 1 ? 4 : 1) * (i === 0 ? 1.5 : 1) - (scale < READABLE ? 2 : 0);
  };
  return cuts(chosen)
    .flatMap((strips) => [true, false].map((areRows) => inStrips(strips, sizes, room, areRows)))
    .map((tiles) => ({ tiles, score: sum(tiles.map(worth)) }))
    .reduce((best, other) => (other.score > best.score + 1e-6 ? other : best)).tiles;
}

/** Puts as many pictures on each page as can be read there. One that is too large even for a page loses little more. */
export function paginate(sizes: readonly Size[], room: Room): Tile[][] {
  const alone = sizes.map((size, at) => scaleIn(tile([at], sizes, room)[0], size));
  const isReadable = (one: Tile): boolean => scaleIn(one, sizes[one.at]) >= Math.min(READABLE, 0.88 * alone[one.at]);
  const pages: Tile[][] = [];
  for (const at of sizes.keys()) {
    const last = pages.at(-1) ?? [];
    const joined = last.length < MOST_TOGETHER ? tile([...last.map((one) => one.at), at], sizes, room) : [];
    if (joined.length > 1 && joined.every(isReadable)) pages[pages.length - 1] = joined;
    else pages.push(tile([at], sizes, room));
  }
  return pages;
}

import { grouped } from '../../../values/counted.js';
import { type Column, type Look, span } from '../look.js';

/** A first and a last index. */
export type Stretch = readonly [first: number, last: number];

/** An index on show, or `null` for the gap between two stretches. */
export type Slot = number | null;

export const sizeOf = ([first, last]: Stretch): number => Math.max(0, last - first + 1);

const slotCount = (stretches: readonly Stretch[]): number =>
  stretches.reduce((sum, stretch) => sum + sizeOf(stretch) + 1, -1);

/** Joins stretches that touch, or that a gap would part by no more room than it takes. */
function joined(stretches: readonly Stretch[]): Stretch[] {
  const all: Stretch[] = [];
  for (const [first, last] of stretches.toSorted((a, b) => a[0] - b[0])) {
    const before = all.at(-1);
    if (before && first <= before[1] + 2) all[all.length - 1] = [before[0], Math.max(last, before[1])];
    else all.push([first, last]);
  }
  return all;
}

/**
 * The parts of a range that fill `room` slots and hold every wanted index, or the first few if there is no room for
 * all. They are cut at fixed places, so that the cells hold still while a pointer moves among them.
 */
export function stretchesOf(range: Stretch, wanted: readonly number[], room: number): Stretch[] {
  if (sizeOf(range) <= room) return [range];
  const [first, last] = range;
  const inside = [...new Set(wanted)].filter((index) => index >= first && index <= last);
  const kept = inside.length > 0 ? inside.slice(0, Math.ceil(room / 2)) : [first];
  const pages = (size: number): Stretch[] =>
    joined(
      kept.map((index) => {
        const start = Math.min(index - ((index - first) % size), last - size + 1);
        return [start, start + size - 1];
      }),
    );
  let parts = 1;
  const size = (): number => Math.max(1, Math.floor((room + 1) / parts) - 1);
  while (size() > 1 && slotCount(pages(size())) > room) parts++;
  let shown = pages(size());
  for (let turn = 0; slotCount(shown) < room; turn++) {
    const [k, leftward] = [(turn >> 1) % shown.length, turn % 2];
    const [start, end] = shown[k];
    shown = joined(shown.with(k, [Math.max(first, start - leftward), Math.min(last, end + 1 - leftward)]));
  }
  return shown;
}

export const slotsOf = (stretches: readonly Stretch[]): Slot[] =>
  stretches.flatMap((stretch, k) => [...(k > 0 ? [null] : []), ...span(...stretch)]);

/** The indices that must be on show: those of the pointers, and the first that the last step changed in each array. */
export function busyIndices(look: Look, columns: readonly Column[]): number[] {
  const changed = columns.flatMap(({ list, base }) => {
    const [key] = look.marks.changed(list).keys();
    return typeof key === 'number' ? [key + base] : [];
  });
  return [...look.indices().map(({ index }) => index), ...changed];
}

/** Says which parts of a long row are on show. */
export function stretchNote(shown: readonly Stretch[], all: Stretch, noun: string = 'places'): string | undefined {
  if (sizeOf(shown[0]) === sizeOf(all)) return undefined;
  const words = ([first, last]: Stretch): string => `${grouped(first)} to ${grouped(last)}`;
  return shown.length > 2
    ? `some ${noun} of ${words(all)}`
    : `${noun} ${shown.map(words).join(' and ')} of ${words(all)}`;
}

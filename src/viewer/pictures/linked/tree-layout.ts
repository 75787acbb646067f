import { LETTER } from '../scene.js';
import { type Box, SMALL } from './sheet.js';
import type { TreePart, Twig } from './tree-part.js';

export const RADIUS = 14;
const LOW_LEVEL = 36;

export interface Seat extends Box {
  /** The side on which its note stands: the one away from its parent. */
  readonly side: 1 | -1;
  /** For a leaf that hangs a level lower than its neighbours, the height at which they stand. */
  readonly past?: number;
}

/** The room that a tree would like to stay within. */
export interface Space {
  readonly across: number;
  readonly high: number;
  /** The most room to leave between neighbours. */
  readonly air: number;
}

export type Seats<N> = Map<Twig<N>, Seat>;

const halfOf = ({ label }: Twig<unknown>): number => (label ? Math.max(RADIUS, (label.length * LETTER) / 2 + 5) : 8);
const noteOf = ({ note = '' }: Twig<unknown>): number => Math.max(0, note.length * SMALL - 4);
const childrenOf = <N>({ below }: Twig<N>): Twig<N>[] => below.filter((child) => child !== undefined);
const allOf = <N>(top: Twig<N>): Twig<N>[] => [top, ...childrenOf(top).flatMap(allOf)];
const forksOf = ({ branches }: Twig<unknown>): number => branches.filter(({ isAside }) => !isAside).length;
const clamp = (least: number, value: number, most: number): number => Math.max(least, Math.min(most, value));

export function extentOf(seats: Iterable<Box>): { left: number; width: number; height: number } {
  const all = [...seats];
  const left = Math.min(...all.map(({ x, rx }) => x - rx));
  return {
    left,
    width: Math.max(...all.map(({ x, rx }) => x + rx)) - left,
    height: Math.max(...all.map(({ y }) => y)),
  };
}

/** A column for each node of a binary tree. A rotation then moves nodes only up and down, and a chain runs aslant. */
function inOrder<N>(top: Twig<N>, { across, high, air }: Space): Seats<N> {
  const order: [Twig<N>, 1 | -1][] = [];
  const visit = (twig: Twig<N> | undefined, side: 1 | -1): void => {
    if (!twig) return;
    visit(twig.below[0], -1);
    order.push([twig, side]);
    visit(twig.below[1], 1);
  };
  visit(top, 1);
  const twigs = order.map(([twig]) => twig);
  const isNamed = twigs.some(({ branches }) => branches.some(({ name, isAside }) => name && !isAside));
  const level = clamp(isNamed ? 40 : 21, high / Math.max(...twigs.map(({ depth }) => depth)), 56);
  const half = Math.max(...twigs.map(halfOf));
  const notes = Math.max(...twigs.map(noteOf));
  // Nodes of one level are at least two columns apart, but low levels reach into each other.
  const least = level < LOW_LEVEL ? 2 * half + 6 + notes / 2 : half + 3 + notes;
  const pitch = Math.max(least, Math.min(half + 0.6 * air, across / order.length));
  return new Map(
    order.map(([twig, side], k) => {
      const rx = halfOf(twig);
      return [twig, { x: k * pitch, y: twig.depth * level, rx, ry: Math.min(rx, RADIUS), side }];
    }),
  );
}

/** The least and the greatest x at each depth. */
type Outline = [number, number][];

/** Puts each subtree as close to the one before as their outlines allow, and the parent between them. */
function tidy<N>(top: Twig<N>, air: number, level: number, staggers: boolean): Seats<N> {
  const offsets = new Map<Twig<N>, number>();
  const sides = new Map<Twig<N>, 1 | -1>();
  const lowered = new Set<Twig<N>>();
  const arrange = (twig: Twig<N>, side: 1 | -1): Outline => {
    sides.set(twig, side);
    const children = childrenOf(twig);
    const outline: Outline = [];
    children.forEach((child, k) => {
      const own = arrange(child, forksOf(twig) === 2 && twig.below[0] === child ? -1 : 1);
      if (staggers && own.length === 1 && k > 0 && !lowered.has(children[k - 1])) {
        lowered.add(child);
        own.unshift([-1, 1]);
      }
      const x = Math.max(0, ...own.slice(0, outline.length).map(([least], d) => outline[d][1] + air - least));
      own.forEach(([least, most], d) => (outline[d] = [outline[d]?.[0] ?? least + x, most + x]));
      offsets.set(child, x);
    });
    const half = halfOf(twig);
    const isLone = children.length === 1 && forksOf(twig) === 2 && !twig.branches[0].isKeyed;
    const middle = isLone ? (twig.below[0] ? 1 : -1) * (half + air / 2) : (offsets.get(children.at(-1)!) ?? 0) / 2;
    for (const child of children) offsets.set(child, offsets.get(child)! - middle);
    const own: Outline = [side < 0 ? [-half - noteOf(twig), half] : [-half, half + noteOf(twig)]];
    return [...own, ...outline.map(([least, most]): [number, number] => [least - middle, most - middle])];
  };
  arrange(top, 1);
  const seats: Seats<N> = new Map();
  const settle = (twig: Twig<N>, x: number): void => {
    const [rx, y] = [halfOf(twig), twig.depth * level];
    const height = lowered.has(twig) ? { y: y + level, past: y } : { y };
    seats.set(twig, { x, ...height, rx, ry: Math.min(rx, RADIUS), side: sides.get(twig)! });
    for (const child of childrenOf(twig)) settle(child, x + offsets.get(child)!);
  };
  settle(top, 0);
  return seats;
}

/** The first layout of one tree that fits, or else the one that comes nearest. */
function layTree<N>(top: Twig<N>, space: Space, isOrdered: boolean): Seats<N> {
  const { across, high } = space;
  const twigs = allOf(top);
  const isNamed = twigs.some(({ branches }) => branches.some(({ name }) => name));
  const isBinary = twigs.every((twig) => [0, 2].includes(forksOf(twig)) && !twig.branches[0]?.isKeyed);
  const depth = Math.max(...twigs.map((twig) => twig.depth));
  // Edges that fan out widely need height, or they graze the nodes that they pass.
  const fan = Math.min(72, 16 + 5 * Math.max(...twigs.map((twig) => childrenOf(twig).length)));
  const level = clamp(
    Math.max(fan, isNamed ? 40 : LOW_LEVEL + 2),
    high / (depth + Number(!isBinary)),
    isNamed ? 72 : 56,
  );
  const tightest = tidy(top, 5, level, false);
  const shares = extentOf(tightest.values()).width > across ? [] : [1, 0.7, 0.45, 0.25];
  const layouts = [
    ...(isOrdered && isBinary ? [() => inOrder(top, space)] : []),
    ...shares.map((share) => () => tidy(top, 5 + share * space.air, level, false)),
    () => tightest,
    ...(isBinary ? [] : [() => tidy(top, 5, level, true)]),
  ];
  let best: { seats: Seats<N>; excess: number } | undefined;
  for (const lay of layouts) {
    const seats = lay();
    const { width, height } = extentOf(seats.values());
    const excess = Math.max(1.03, width / across, height / high);
    if (!best || excess < best.excess * 0.97) best = { seats, excess };
    if (excess === 1.03) break;
  }
  return best!.seats;
}

/** Lays trees side by side, and in further rows if they are many. */
export function layTrees<N>({ tops, twigs }: TreePart<N>, space: Space, isOrdered: boolean): Seats<N> {
  const { across } = space;
  const seats: Seats<N> = new Map();
  const isForest = tops.length > 3;
  const gap = isForest ? 34 : 56;
  // A lone node that waits to be linked in must not squeeze the tree, or that would shift twice.
  const sizes = tops.map((top) => allOf(top).length);
  const shared = twigs.size - sizes.filter((size) => size === 1).length;
  let [x, y, rowHeight] = [0, 0, 0];
  tops.forEach((top, k) => {
    const room = (across * sizes[k]) / (isForest ? twigs.size : Math.max(1, shared));
    const own = layTree(top, { ...space, across: isForest ? Math.max(room, across / 3) : room }, isOrdered);
    const { left, width, height } = extentOf(own.values());
    if (isForest && x > 0 && x + width > across * Math.max(1, Math.sqrt(twigs.size / 40)))
      [x, y, rowHeight] = [0, y + rowHeight + 64, 0];
    for (const [twig, seat] of own)
      seats.set(twig, { ...seat, x: seat.x - left + x, y: seat.y + y, past: seat.past && seat.past + y });
    x += width + gap;
    rowHeight = Math.max(rowHeight, height);
  });
  return seats;
}

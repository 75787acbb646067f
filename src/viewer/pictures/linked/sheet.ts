import { type Drawing, type Item, item, path, rect, tagWidth, text } from '../scene.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The room that something takes: its centre, half of its width and half of its height. */
export interface Box extends Point {
  readonly rx: number;
  readonly ry: number;
}

export interface Tag {
  readonly name: string;
  readonly isQuiet?: boolean;
}

/** The width of a letter in a note. */
export const SMALL = 6.7;

const CELL = 4;
/** How bad it is to lie on a node or a text, on a line, and beyond the edge. */
const [SOLID, LINE, OUTSIDE] = [60, 4, 50];

/** Directions from a node. */
// prettier-ignore
const SIDES = {
  w: [-1, 0], e: [1, 0], n: [0, -1], s: [0, 1], nw: [-1, -1], ne: [1, -1], sw: [-1, 1], se: [1, 1],
} as const;
export type Side = keyof typeof SIDES;

const CORNERS_FIRST: readonly Side[] = ['ne', 'nw', 'se', 'sw', 'e', 'w', 'n', 's'];

const spot = (x: number, y: number): number => Math.floor(y / CELL) * 2 ** 16 + Math.floor(x / CELL);

/** The candidate that costs least; of equals, the first. */
export function cheapest<T>(candidates: readonly T[], cost: (candidate: T, rank: number) => number): T {
  let [best, least] = [candidates[0], Infinity];
  for (const [rank, candidate] of candidates.entries()) {
    const own = cost(candidate, rank);
    if (own < least) [best, least] = [candidate, own];
    if (least === 0) break;
  }
  return best;
}

/** Knows what has been drawn where, so that notes, tags and links can go where there is room. */
export class Sheet {
  private readonly taken = new Map<number, number>();
  private readonly edge = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

  /** The margin is kept whether it is used or not, so that the nodes do not shift as tags come and go. */
  constructor(nodes: Iterable<Box>, margin: Point) {
    for (const node of nodes) {
      // The corners of a round node are free.
      this.cover({ ...node, rx: node.rx - 6 });
      this.cover({ ...node, ry: node.ry - 6 });
      this.include({ ...node, rx: node.rx + margin.x, ry: node.ry + margin.y });
    }
  }

  private include({ x, y, rx, ry }: Box): void {
    const { edge } = this;
    [edge.left, edge.right] = [Math.min(edge.left, x - rx), Math.max(edge.right, x + rx)];
    [edge.top, edge.bottom] = [Math.min(edge.top, y - ry), Math.max(edge.bottom, y + ry)];
  }

  private *spots({ x, y, rx, ry }: Box): Generator<number> {
    for (let row = spot(x - rx, y - ry), last = spot(x - rx, y + ry); row <= last; row += 2 ** 16)
      for (let k = Math.floor((x + rx) / CELL) - Math.floor((x - rx) / CELL); k >= 0; k--) yield row + k;
  }

  cover(box: Box): void {
    for (const at of this.spots(box)) this.taken.set(at, SOLID);
    this.include(box);
  }

  /** Records a line through these points. */
  trace(points: readonly Point[]): void {
    for (const { x, y } of points) {
      if (!this.taken.has(spot(x, y))) this.taken.set(spot(x, y), LINE);
      this.include({ x, y, rx: 3, ry: 3 });
    }
  }

  /** Whether a point is on a node or a text, or close to one. */
  isSolid({ x, y }: Point): boolean {
    return [spot(x - 4, y - 4), spot(x + 4, y - 4), spot(x - 4, y + 4), spot(x + 4, y + 4)].some(
      (at) => this.taken.get(at) === SOLID,
    );
  }

  /** Takes the freest of these places. */
  claim<B extends Box>(places: readonly B[]): B {
    const { left, top, right, bottom } = this.edge;
    const best = cheapest(places, ({ x, y, rx, ry }, rank) => {
      let cost = x - rx < left || x + rx > right || y - ry < top || y + ry > bottom ? OUTSIDE : 0;
      for (const at of this.spots({ x, y, rx: rx - 2, ry: ry - 2 })) cost += this.taken.get(at) ?? 0;
      return cost + rank;
    });
    this.cover(best);
    return best;
  }

  /** Takes room on one of these sides of a round node. `touch` is the nearest point of the node. */
  private beside(node: Box, rx: number, ry: number, gap: number, sides: readonly Side[]): Box & { touch: Point } {
    const places = [gap, gap + 20].flatMap((away) =>
      sides.map((side) => {
        const [dx, dy] = SIDES[side];
        const inset = dx && dy ? 0.3 * Math.min(node.ry, 14) : 0;
        const touch = { x: node.x + dx * (node.rx - inset), y: node.y + dy * (node.ry - inset) };
        return { x: touch.x + dx * (rx + away - inset / 2), y: touch.y + dy * (ry + away), rx, ry, touch };
      }),
    );
    return this.claim(places);
  }

  note(key: string, words: string, node: Box, style: string = '', sides: readonly Side[] = CORNERS_FIRST): Item {
    const { x, y } = this.beside(node, (words.length * SMALL) / 2 + 1, 6, 4, sides);
    return item(key, x, y, [text(0, 0, words, 'aside halo')], style);
  }

  /** The names of the variables that point to a node, side by side. */
  private tags(names: readonly string[], node: Box, sides?: readonly Side[]): Item[] {
    if (names.length === 0) return [];
    const half = names.reduce((sum, name) => sum + tagWidth(name) + 2, -2) / 2;
    const { x, y, touch } = this.beside(node, half, 9, 7, sides ?? ['w', 'e', 'nw', 'ne', 'n', 's', 'sw', 'se']);
    const root = { x: Math.max(x - half + 6, Math.min(x + half - 6, touch.x)), y };
    const length = Math.hypot(touch.x - root.x, touch.y - root.y);
    const [across, down] = [(7 * (root.y - touch.y)) / length, (7 * (touch.x - root.x)) / length];
    let left = x - half;
    return names.map((name, k) => {
      const width = tagWidth(name);
      const centre = left + width / 2;
      left += width + 2;
      const at = (px: number, py: number): string => `${(px - centre).toFixed(1)} ${(py - y).toFixed(1)}`;
      const point = `M${at(touch.x, touch.y)}L${at(root.x + across, y + down)}L${at(root.x - across, y - down)}Z`;
      const shapes = [rect(-width / 2, -9, width, 18, 'tag', 4), text(0, 0, name)];
      return item(`pointer ${name}`, centre, y, k === 0 ? [path(point, 'tag'), ...shapes] : shapes, 'pointer');
    });
  }

  /** Tags for the variables that point to a node, and quieter ones for the collections that hold it. */
  allTags(tags: readonly Tag[], node: Box, id: string, sides?: readonly Side[]): Item[] {
    const [loud, soft] = [false, true].map((quiet) => {
      const names = tags.flatMap(({ name, isQuiet = false }) => (isQuiet === quiet ? [name] : []));
      // Tags that would reach over to the next node part company.
      const half = names.reduce((sum, name) => sum + tagWidth(name), 0) > 2 * node.rx + 44 ? names.length >> 1 : 0;
      return [names.slice(0, half), names.slice(half)]
        .flatMap((group) => this.tags(group, node, sides))
        .map((tag) => (quiet ? { ...tag, key: `${tag.key} ${id}`, class: 'holder' } : tag));
    });
    return [...soft, ...loud];
  }

  drawing(items: readonly Item[], note?: string): Drawing {
    const { left, top, right, bottom } = this.edge;
    const [dx, dy] = [Math.ceil(-left) + 1, Math.ceil(-top) + 1];
    return {
      width: Math.ceil(right + dx) + 1,
      height: Math.ceil(bottom + dy) + 1,
      items: items.map((each) => ({ ...each, x: each.x + dx, y: each.y + dy })),
      note: note || undefined,
    };
  }
}

/** What a picture with no nodes shows. */
export const nothing = (words: string): Drawing => ({
  width: 160,
  height: 40,
  items: [item('empty', 80, 20, [text(0, 0, words, 'aside')])],
});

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

/** The side of a square, and how far the squares reach beyond the margin. */
const CELL = 4;
const BORDER = 160;
/** How bad it is to lie on a node or a text, on a line, and beyond the edge. */
const [SOLID, LINE, OUTSIDE] = [60, 4, 50];

/** Directions from a node. */
// prettier-ignore
const SIDES = {
  w: [-1, 0], e: [1, 0], n: [0, -1], s: [0, 1], nw: [-1, -1], ne: [1, -1], sw: [-1, 1], se: [1, 1],
} as const;
export type Side = keyof typeof SIDES;

const CORNERS_FIRST: readonly Side[] = ['ne', 'nw', 'se', 'sw', 'e', 'w', 'n', 's'];

/** The candidate that costs least; of equals, the first. */
export function cheapest<T>(candidates: readonly T[], cost: (candidate: T, rank: number) => number): T {
  let [best, least] = [candidates[0], Infinity];
  for (let rank = 0; rank < candidates.length && least > 0; rank++) {
    const own = cost(candidates[rank], rank);
    if (own < least) [best, least] = [candidates[rank], own];
  }
  return best;
}

/** Knows what has been drawn where, so that notes, tags and links can go where there is room. */
export class Sheet {
  /** For each small square, how bad it is to lie on it. */
  private readonly taken: Uint8Array;
  private readonly origin: Point;
  private readonly columns: number;
  private readonly edge = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

  /** The margin is kept whether it is used or not, so that the nodes do not shift as tags come and go. */
  constructor(nodes: Iterable<Box>, margin: Point) {
    const all = [...nodes];
    for (const node of all) this.include({ ...node, rx: node.rx + margin.x, ry: node.ry + margin.y });
    const { left, top, right, bottom } = this.edge;
    this.origin = { x: left - BORDER, y: top - BORDER };
    this.columns = Math.ceil((right - left + 2 * BORDER) / CELL);
    this.taken = new Uint8Array(this.columns * Math.ceil((bottom - top + 2 * BORDER) / CELL));
    for (const { x, y, rx, ry } of all) {
      // The corners of a round node are free.
      this.cover({ x, y, rx: rx - 6, ry });
      this.cover({ x, y, rx, ry: ry - 6 });
    }
  }

  private include({ x, y, rx, ry }: Box): void {
    const { edge } = this;
    edge.left = Math.min(edge.left, x - rx);
    edge.right = Math.max(edge.right, x + rx);
    edge.top = Math.min(edge.top, y - ry);
    edge.bottom = Math.max(edge.bottom, y + ry);
  }

  private spot(x: number, y: number): number {
    const column = Math.max(0, Math.min(this.columns - 1, Math.floor((x - this.origin.x) / CELL)));
    return Math.floor((y - this.origin.y) / CELL) * this.columns + column;
  }

  private eachSpot({ x, y, rx, ry }: Box, inset: number, meet: (spot: number) => void): void {
    const [first, last] = [this.spot(x - rx + inset, y - ry + inset), this.spot(x - rx + inset, y + ry - inset)];
    const across = this.spot(x + rx - inset, y - ry + inset) - first;
    for (let row = first; row <= last; row += this.columns) for (let k = 0; k <= across; k++) meet(row + k);
  }

  cover(box: Box): void {
    this.eachSpot(box, 0, (at) => (this.taken[at] = SOLID));
    this.include(box);
  }

  /** Records a line through these points. */
  trace(points: readonly Point[]): void {
    for (const { x, y } of points) {
      this.taken[this.spot(x, y)] ||= LINE;
      this.include({ x, y, rx: 3, ry: 3 });
    }
  }

  /** Whether a point is on a node or a text, or close to one. */
  isSolid({ x, y }: Point): boolean {
    const is = (dx: number, dy: number): boolean => this.taken[this.spot(x + dx, y + dy)] === SOLID;
    return is(-4, -4) || is(4, -4) || is(-4, 4) || is(4, 4);
  }

  /** Takes the freest of these places. */
  claim<B extends Box>(places: readonly B[]): B {
    const { left, top, right, bottom } = this.edge;
    const best = cheapest(places, ({ x, y, rx, ry }, rank) => {
      let cost = x - rx < left || x + rx > right || y - ry < top || y + ry > bottom ? OUTSIDE : 0;
      this.eachSpot({ x, y, rx, ry }, 2, (at) => (cost += this.taken[at] ?? 0));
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

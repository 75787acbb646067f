import { arrowhead, path, type Shape } from '../scene.js';
import { type Box, cheapest, type Point, type Sheet } from './sheet.js';

/** A cubic Bézier curve. Every link is one, so that any link can glide into any other. */
export type Curve = readonly [Point, Point, Point, Point];

const between = (a: Point, b: Point, t: number): Point => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });

/** The curve's blossom: with three equal arguments a point on it, and otherwise a control point of a part of it. */
function blossom([a, b, c, d]: Curve, r: number, s: number, t: number): Point {
  const [e, f, g] = [between(a, b, r), between(b, c, r), between(c, d, r)];
  return between(between(e, f, s), between(f, g, s), t);
}

export function along(curve: Curve, t: number): Point {
  const u = 1 - t;
  const a = u * u * u;
  const b = 3 * u * u * t;
  const c = 3 * u * t * t;
  const d = t * t * t;
  return {
    x: a * curve[0].x + b * curve[1].x + c * curve[2].x + d * curve[3].x,
    y: a * curve[0].y + b * curve[1].y + c * curve[2].y + d * curve[3].y,
  };
}

/** Points of a curve, about `gap` apart. */
export function pointsOf(curve: Curve, gap: number): Point[] {
  const length = [1, 2, 3].reduce((sum, k) => sum + distance(curve[k], curve[k - 1]), 0);
  const count = Math.min(300, Math.ceil(length / gap)) + 1;
  const points: Point[] = [];
  for (let k = 0; k <= count; k++) points.push(along(curve, k / count));
  return points;
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Whether a point is within `reach` of a node with round ends. */
const isOn = (node: Box, { x, y }: Point, reach: number): boolean =>
  Math.hypot(Math.max(0, Math.abs(x - node.x) - (node.rx - node.ry)), y - node.y) < node.ry + reach;

/** The part of a curve between the borders of the nodes at its ends. */
function trimmed(curve: Curve, from: Box, to: Box): Curve {
  const border = (node: Box, inside: number): number => {
    let outside = 0.5;
    for (let k = 0; k < 12; k++) {
      const t = (inside + outside) / 2;
      if (isOn(node, along(curve, t), 0.5)) inside = t;
      else outside = t;
    }
    return outside;
  };
  const [s, t] = [border(from, 0), border(to, 1)];
  return [blossom(curve, s, s, s), blossom(curve, s, s, t), blossom(curve, s, t, t), blossom(curve, t, t, t)];
}

/** A curve whose middle lies `bend` to the left of the straight way. */
export function bowed(from: Point, to: Point, bend: number): Curve {
  const scale = (4 * bend) / 3 / (distance(from, to) || 1);
  const control = (t: number): Point => {
    const { x, y } = between(from, to, t);
    return { x: x + (to.y - from.y) * scale, y: y - (to.x - from.x) * scale };
  };
  return [from, control(1 / 4), control(3 / 4), to];
}

/** The `rank`th loop at a node, in each direction that it might take. */
const loops = (node: Box, rank: number): Curve[] =>
  [-2, 2, 0, 4, -1, -3, 1, 3].map((eighths) => {
    const control = (turn: number): Point => {
      const angle = (eighths * Math.PI) / 4 + turn;
      const reach = 42 + 16 * rank;
      return { x: node.x + (node.rx + reach) * Math.cos(angle), y: node.y + (node.ry + reach) * Math.sin(angle) };
    };
    return [node, control(-0.55), control(0.55), node];
  });

export const DETOURS = [0, 14, -14, 26, -26, 40, -40, 58, -58, 80, -80];

/** The first of these curves that runs over no node, or else the one that does so least. */
function freest(sheet: Sheet, curves: readonly Curve[], isEnd: (point: Point) => boolean): Curve {
  return cheapest(curves, (curve) => pointsOf(curve, 9).filter((at) => !isEnd(at) && sheet.isSolid(at)).length);
}

/** Finds a way between two round nodes that avoids the others, and records it. `rank` tells loops at one node apart. */
export function connect(sheet: Sheet, from: Box, to: Box, bends: readonly number[], rank: number = 0): Curve {
  const ways = from === to ? loops(from, rank) : bends.map((bend) => bowed(from, to, bend));
  const isEnd = (at: Point): boolean =>
    [from, to].some(({ x, y, rx, ry }) => Math.abs(at.x - x) < rx + 9 && Math.abs(at.y - y) < ry + 9);
  const curve = trimmed(ways.length > 1 ? freest(sheet, ways, isEnd) : ways[0], from, to);
  sheet.trace(pointsOf(curve, 3));
  return curve;
}

/** A curve as the shapes of an item that stands at `origin`. */
export function stroke(curve: Curve, origin: Point, hasHead: boolean, style: string = 'edge'): Shape[] {
  const [a, b, c, d] = curve.map(({ x, y }) => `${(x - origin.x).toFixed(1)} ${(y - origin.y).toFixed(1)}`);
  const line = path(`M${a}C${b} ${c} ${d}`, style);
  if (!hasHead) return [line];
  const end = curve[3];
  const near = pointsOf(curve, 3).findLast((at) => distance(at, end) >= 7) ?? curve[0];
  return [line, arrowhead(end.x - origin.x, end.y - origin.y, Math.atan2(end.y - near.y, end.x - near.x))];
}

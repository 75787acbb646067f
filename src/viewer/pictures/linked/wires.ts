import { arrowhead, path, type Shape } from '../scene.js';
import { distance } from './curves.js';
import { type Box, cheapest, type Point } from './sheet.js';

/** A box in a row of boxes. */
export interface Station extends Box {
  readonly row: number;
  /** The x of each dot from which a link leaves. */
  readonly dots: readonly number[];
  /** The x at which the name on its top ends. */
  readonly named: number;
}

const LANE = 7;
const CORNER = 9;

/** Leads links through the gaps between rows of boxes, so that they cross no box and do not lie on each other. */
export class Wiring {
  private readonly lanes: { y: number; left: number; right: number }[] = [];
  private readonly ports = new Set<string>();
  private readonly shafts: number[] = [];

  /** `below` is the room between a row and the first link that runs along its bottom. */
  constructor(
    private readonly stations: readonly Station[],
    private readonly below: number,
  ) {}

  /** A free level along the top (−1) or the bottom (1) of a station's row. */
  private lane(station: Station, side: number, a: number, b: number): number {
    const [left, right] = [Math.min(a, b) - 3, Math.max(a, b) + 3];
    const levels = [0, 1, 2, 3].map((k) => station.y + side * (station.ry + (side < 0 ? 19 : this.below) + k * LANE));
    const isUsed = (y: number) => (lane: (typeof this.lanes)[number]) =>
      Math.abs(lane.y - y) < 4 && lane.left < right && lane.right > left;
    const y = cheapest(levels, (level) => this.lanes.filter(isUsed(level)).length);
    this.lanes.push({ y, left, right });
    return y;
  }

  /** A free point on the top or the bottom of a station, clear of its name and its dots. */
  private port(station: Station, side: number, toward: number): Point {
    const keyOf = (x: number): string => `${station.row} ${side} ${Math.round(x)}`;
    const xs = [0, 9, -9, 18, -18, 27]
      .map((dx) => station.x + dx)
      .filter((x) => Math.abs(x - station.x) < station.rx - 2);
    const x = cheapest(xs, (at) => {
      const isTaken = this.ports.has(keyOf(at)) || station.dots.some((dot) => Math.abs(dot - at) < 7);
      const isHidden = side < 0 && at < station.named + 4;
      return 100 * Number(isTaken) + 50 * Number(isHidden) + Math.abs(at - station.x) / 2 + Math.abs(at - toward) * 0.4;
    });
    this.ports.add(keyOf(x));
    return { x, y: station.y + side * station.ry };
  }

  /** An x at which a line can pass the rows between two stations. */
  private shaft(from: Station, to: Station, near: readonly number[]): number {
    const passed = this.stations.filter(({ row }) => (row - from.row) * (row - to.row) < 0);
    const gaps = passed.flatMap(({ x, rx }) => [10, 17, 24].flatMap((gap) => [x - rx - gap, x + rx + gap]));
    const x = cheapest([...near, ...gaps], (at) => {
      const isBlocked = passed.some((box) => Math.abs(box.x - at) < box.rx + 9);
      const isUsed = this.shafts.some((other) => Math.abs(other - at) < 5);
      return 1e4 * Number(isBlocked) + 60 * Number(isUsed) + Math.abs(at - near[0]) + Math.abs(at - near[1]);
    });
    this.shafts.push(x);
    return x;
  }

  /** The corners of the way from a dot to a station. */
  route(from: Station, dot: Point, to: Station): Point[] {
    const way = Math.sign(to.x - from.x);
    if (from.row === to.row) {
      const isBetween = ({ row, x }: Station): boolean => row === from.row && (x - from.x) * (x - to.x) < 0;
      const isOutermost = way !== 0 && Math.abs(from.x + way * from.rx - dot.x) < 14;
      if (isOutermost && !this.stations.some(isBetween)) return [dot, { x: to.x - way * to.rx, y: dot.y }];
      const side = way > 0 ? -1 : 1;
      const port = this.port(to, side, dot.x);
      const y = this.lane(from, side, dot.x, port.x);
      return [dot, { x: dot.x, y }, { x: port.x, y }, port];
    }
    const side = Math.sign(to.row - from.row);
    const port = this.port(to, -side, dot.x);
    if (Math.abs(to.row - from.row) === 1) {
      if (Math.abs(port.x - dot.x) < 100) {
        // A link that comes in from the left must clear the name on top of the box.
        const clear = side > 0 && dot.x < port.x - 25 ? [{ x: port.x - 4, y: port.y - 19 }] : [];
        return [dot, { x: dot.x, y: from.y + side * (from.ry + 6) }, ...clear, port];
      }
      const y = this.lane(side > 0 ? from : to, 1, dot.x, port.x);
      return [dot, { x: dot.x, y }, { x: port.x, y }, port];
    }
    const x = this.shaft(from, to, [dot.x, port.x]);
    const [out, into] = [this.lane(from, side, dot.x, x), this.lane(to, -side, x, port.x)];
    return [dot, { x: dot.x, y: out }, { x, y: out }, { x, y: into }, { x: port.x, y: into }, port];
  }
}

/** A way with its corners rounded, as shapes of an item at its start. All have six points, so one glides into another. */
export function wire(way: readonly Point[]): Shape[] {
  const [start, end] = [way[0], way.at(-1)!];
  const points = [...new Array<Point>(6 - way.length).fill(start), ...way];
  const at = ({ x, y }: Point): string => `${(x - start.x).toFixed(1)} ${(y - start.y).toFixed(1)}`;
  const toward = (a: Point, b: Point): string => {
    const share = Math.min(0.5, CORNER / distance(a, b));
    return at({ x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share });
  };
  const corners = [1, 2, 3, 4].map(
    (k) => `L${toward(points[k], points[k - 1])}Q${at(points[k])} ${toward(points[k], points[k + 1])}`,
  );
  const angle = Math.atan2(end.y - points[4].y, end.x - points[4].x);
  return [path(`M0 0${corners.join('')}L${at(end)}`, 'edge'), arrowhead(end.x - start.x, end.y - start.y, angle)];
}

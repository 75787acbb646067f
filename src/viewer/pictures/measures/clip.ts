// Cuts shapes down to the unit square, which is the part of a plot that is on show.

export type Point = readonly [number, number];

/** How far inside each side of the square a point is. */
const SIDES: readonly ((point: Point) => number)[] = [([x]) => x, ([x]) => 1 - x, ([, y]) => y, ([, y]) => 1 - y];

export const isInside = (point: Point): boolean => SIDES.every((depth) => depth(point) >= -1e-9);

/** The part of a polygon that is inside, one side after another. */
export function clipPolygon(corners: readonly Point[]): readonly Point[] {
  return SIDES.reduce(
    (kept, depth) =>
      kept.flatMap((to, i) => {
        const from = kept.at(i - 1)!;
        const t = depth(from) / (depth(from) - depth(to));
        const crossing: Point = [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])];
        return [...(depth(from) < 0 === depth(to) < 0 ? [] : [crossing]), ...(depth(to) < 0 ? [] : [to])];
      }),
    corners,
  );
}

/** The parts of a curve that are inside. A point that is missing breaks it too. */
export function clipCurve(points: readonly (Point | undefined)[]): Point[][] {
  const parts: Point[][] = [];
  points.forEach((to, i) => {
    const from = points[i - 1];
    if (!from || !to) return;
    // A segment is a polygon with two corners, and what is left of it lies on it.
    const along = ([x, y]: Point): number => (x - from[0]) * (to[0] - from[0]) + (y - from[1]) * (to[1] - from[1]);
    const kept = clipPolygon([from, to]).toSorted((a, b) => along(a) - along(b));
    if (kept.length === 0) return;
    if (parts.at(-1)?.at(-1) !== from) parts.push([kept[0]]);
    parts.at(-1)!.push(kept.at(-1)!);
  });
  return parts;
}

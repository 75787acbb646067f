import { arrivals } from '../pictures/rows/carried.js';
import type { Item } from '../pictures/scene.js';

const GLIDE_MS = 240;
/** A glide any shorter would only blur. */
const BRIEFEST_MS = 70;
/** More than this many could not be followed, and would make the step slow. */
const MOST_GLIDING = 300;

/** How long things may take to reach their places, if steps come so many milliseconds apart. */
export function glideTime(interval: number): number {
  const time = Math.min(GLIDE_MS, 0.85 * interval);
  return time < BRIEFEST_MS || matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : time;
}

/** A transition would not do, since the browser drops it when the element changes its place among its siblings. */
export function glideFrom(element: Element, from: Keyframe, to: Keyframe, duration: number): void {
  element.animate([from, to], { duration, easing: 'ease-in-out' });
}

export const translation = ({ x, y }: Item): string => `translate(${x}px, ${y}px)`;

const commands = (outline: string): string => outline.replace(/[^a-z]/gi, '');

/** Has each item that kept its key glide from where it was, and its lines follow. `stage` holds an element for each. */
export function glide(stage: Element, before: readonly Item[], items: readonly Item[], duration: number): void {
  const old = new Map([...before.map((item) => [item.key, item] as const), ...arrivals(before, items)]);
  const glides: [element: Element, from: Keyframe, to: Keyframe][] = [];
  items.forEach((item, i) => {
    const was = old.get(item.key);
    if (!was) return;
    const element = stage.children[i];
    if (was.x !== item.x || was.y !== item.y)
      glides.push([element, { transform: translation(was) }, { transform: translation(item) }]);
    item.shapes.forEach(({ attributes: { d } }, k) => {
      const from = was.shapes[k]?.attributes.d;
      if (typeof d !== 'string' || typeof from !== 'string' || d === from || d.length > 200) return;
      if (commands(d) === commands(from))
        glides.push([element.children[k + (item.tip ? 1 : 0)], { d: `path("${from}")` }, { d: `path("${d}")` }]);
    });
  });
  if (glides.length <= MOST_GLIDING) for (const each of glides) glideFrom(...each, duration);
}

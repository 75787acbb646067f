import { bare } from '../../text.js';
import type { Look } from '../look.js';
import { hasStyle, type Item } from '../scene.js';

/** An item that is keyed by its place, and shows a value that may move to another place. */
export interface Carrier extends Item {
  /** What the value is. */
  readonly holds?: string;
  /** Its row. Values that only happen to be alike do not glide between rows. */
  readonly lane?: string;
}

export const carrying = (drawn: Item, look: Look, value: unknown, lane?: string): Carrier =>
  value === undefined ? drawn : { ...drawn, holds: look.sight.brief(value, 60), lane };

/** Makes an item stand for a value that is kept outside the array. */
export function holding(drawn: Item, look: Look, field: string, value: unknown): Carrier {
  const style = `held ${look.fieldStyle(field)}`.trim();
  const known = { ...drawn, class: style, place: look.place(field), path: field };
  return carrying({ ...known, tip: `${field} = ${bare(value, 400)}` }, look, value);
}

/**
 * For each item whose value has just come, the item of the scene before that it came from: one that has lost such a
 * value, or else one that the step read. Only two scenes together can tell that, since equal keys look alike in each.
 */
export function arrivals(before: readonly Carrier[], now: readonly Carrier[]): Map<string, Carrier> {
  const [old, current] = [before, now].map((items) => new Map(items.map((item) => [item.key, item])));
  const left = new Set(before.filter(({ key, holds }) => holds !== undefined && current.get(key)?.holds !== holds));
  const read = now.filter((item) => hasStyle(item, 'read') && old.get(item.key)?.holds === item.holds);
  const origins = new Map<string, Carrier>();
  for (const item of now) {
    const { key, holds, lane } = item;
    if (holds === undefined || old.get(key)?.holds === holds) continue;
    const moved = [...left].find((from) => from.holds === holds && (!lane || !from.lane || from.lane === lane));
    const copied = hasStyle(item, 'changed') ? read.find((from) => from.holds === holds) : undefined;
    if (moved) left.delete(moved);
    const origin = copied ? old.get(copied.key) : moved;
    if (origin) origins.set(key, origin);
  }
  return origins;
}

import type { Whereabouts } from './objects.js';
import type { Tag } from './sheet.js';

/** One field of a node, as a cell of its box. */
export interface Slot extends Whereabouts {
  readonly field: string;
  readonly words: string;
  readonly style: string;
  readonly tip?: string;
  /** Only a link has this: the `id` of its node, which may not be among those drawn, or null. */
  readonly to?: string | null;
  readonly linkStyle?: string;
}

export interface Boxed {
  readonly id: string;
  readonly name: string;
  readonly slots: readonly Slot[];
  readonly style?: string;
  readonly note?: string;
}

/** Linked nodes, whatever they are made of. */
export interface Net {
  /** In an order that does not change from step to step. */
  readonly nodes: readonly Boxed[];
  readonly tags: readonly (Tag & { readonly id: string })[];
  /** The field that links the other way, in a doubly linked list or a tree. */
  readonly back?: string;
  readonly note?: string;
}

export const MOST_BOXES = 36;
const NEAR = 20;

/** The first `most` nodes that these lead to, the nearest first. */
export function reach<N>(starts: readonly N[], next: (node: N) => readonly N[], most: number): N[] {
  const found = new Set(starts.slice(0, most));
  for (const node of found) for (const other of next(node)) if (found.size < most) found.add(other);
  return [...found];
}

/** All that `starts` lead to if that is not too much, and otherwise what is nearest to `urgent`. */
export function withinReach<N>(starts: readonly N[], urgent: () => readonly N[], next: (node: N) => readonly N[]) {
  const all = reach([...new Set(starts)], next, MOST_BOXES + 1);
  if (all.length <= MOST_BOXES) return { shown: all, note: undefined };
  const near = reach([...new Set(urgent())], next, NEAR);
  const shown = near.length === NEAR ? near : reach([...new Set([...near, ...all])], next, NEAR);
  return { shown, note: `only the ${shown.length} nodes nearest to the variables and the changes` };
}

const BACK = /^(prev|previous|pred|back|parent|up|before)$/i;

/** 1 for a field that is named as a link to the left. */
export const isLeft = (field: string): number => Number(/^l(eft|link)?$/i.test(field));

/** The field whose links undo those of others. `links` has a field and two ends for each link that is not null. */
export function backField<N>(fields: readonly string[], links: readonly (readonly [string, N, N])[]) {
  if (fields.length < 2) return undefined;
  const undoes = (field: string): boolean => {
    const own = links.filter(([name]) => name === field);
    const undone = own.filter(([, a, b]) => links.some(([name, c, d]) => name !== field && c === b && d === a));
    return own.length > 0 && undone.length >= 0.75 * own.length;
  };
  const byUse = (field: string): number => links.filter(([name]) => name === field).length;
  return (
    fields.find((field) => BACK.test(field)) ??
    fields
      .toReversed()
      .sort((a, b) => (fields.length > 2 ? byUse(b) - byUse(a) : 0) || isLeft(b) - isLeft(a))
      .find(undoes)
  );
}

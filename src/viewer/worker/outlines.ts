import { declaredBy } from '../../core/callees.js';
import type { AnyAlgorithm } from '../../core/definition.js';
import { outlineNamed } from '../places.js';
import type { Outline, Spot } from '../protocol.js';

const outlines = new WeakMap<AnyAlgorithm, Outline>();

/** Where a definition is written, if that was found. */
export const outlineOf = (a: AnyAlgorithm): Outline | undefined => outlines.get(a);

/** Ties an export, and all that it calls, to where they are written. */
export function noteOutline(a: AnyAlgorithm, name: string): void {
  const outline = outlineNamed(name);
  if (!outline || outlines.has(a)) return;
  outlines.set(a, outline);
  const names = new Map(outline.calls);
  try {
    for (const [callee, { name: key }] of declaredBy(a)) noteOutline(callee as AnyAlgorithm, names.get(key) ?? '');
  } catch {
    // `flawOf` tells what is wrong with `calls`.
  }
}

/** The line of an attribute, or else that of its definition. */
export function attributeAt(a: AnyAlgorithm, name: string): Spot[] {
  const outline = outlineOf(a);
  return outline ? [new Map(outline.attributes).get(name) ?? outline.at] : [];
}

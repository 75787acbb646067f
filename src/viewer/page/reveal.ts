import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useRoom } from './room.js';

/** Of a step that changes more, only the first are sought. */
const MOST_SOUGHT = 24;

/** How far a pane must scroll on from `scrolled` to hold a stretch, or else its start. */
const onward = (scrolled: number, start: number, end: number, from: number, to: number): number =>
  scrolled + Math.min(start - scrolled - from, Math.max(0, end - scrolled - to));

/**
 * Scrolls a pane, and only that pane, as little as will bring what matches these selectors into it. Where not all can
 * be, later selectors have priority, and of one selector's matches the first. It changes nothing between its
 * measurements, so all panes together cost one layout, which the step needs in any case.
 */
function reveal(pane: Element, selectors: readonly string[], margin: number): void {
  const sought = selectors.flatMap((selector) => [...pane.querySelectorAll(selector)].slice(0, MOST_SOUGHT).reverse());
  if (sought.length === 0) return;
  const frame = pane.getBoundingClientRect();
  let [top, left] = [0, 0];
  for (const element of sought) {
    const box = element.getBoundingClientRect();
    top = onward(top, box.top, box.bottom, frame.top + margin, frame.top + pane.clientHeight - margin);
    left = onward(left, box.left, box.right, frame.left, frame.left + pane.clientWidth);
  }
  if (top !== 0 || left !== 0) pane.scrollBy(left, top);
}

/** Reveals anew whenever one of `causes` changes, or the size of the pane. */
export function useReveal(
  pane: RefObject<HTMLElement | null>,
  selectors: readonly string[],
  causes: readonly unknown[],
  margin: number = 4,
): void {
  const room = useRoom(pane);
  useLayoutEffect(() => reveal(pane.current!, selectors, margin), [room, ...causes]);
}

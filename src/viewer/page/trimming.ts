import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useRoom } from './room.js';

export interface Trimming {
  /** How many things must be left out. */
  readonly cuts: number;
  /** Whether it is too long even so. */
  readonly spills: boolean;
  /** Whether the reader has asked to see it whole. */
  readonly isWhole: boolean;
  readonly toggle: () => void;
}

/**
 * Finds how few cuts, out of `most`, make a pane's contents fit it. It tries one after another, all before the browser
 * paints, and begins again when one of `causes` changes, or the size of the pane. Each try costs a layout, so `surplus`
 * may tell of several cuts that are sure to be needed.
 */
export function useTrimming(
  pane: RefObject<HTMLElement | null>,
  most: number,
  causes: readonly unknown[],
  surplus: (pane: HTMLElement, cuts: number) => number,
): Trimming {
  const room = useRoom(pane);
  const [, redraw] = useState({});
  const kept = useRef({ causes, room, cuts: 0, isWhole: false });
  const old = kept.current;
  // A pane that spills, or is shown whole, changes its own height.
  const isResized = room?.width !== old.room?.width || (room !== old.room && old.cuts <= most && !old.isWhole);
  if (causes.some((cause, i) => cause !== old.causes[i])) kept.current = { causes, room, cuts: 0, isWhole: false };
  else if (isResized) kept.current = { ...old, room, cuts: 0 };
  const { cuts, isWhole } = kept.current;
  const change = (changes: Partial<typeof old>): void => {
    kept.current = { ...kept.current, ...changes };
    redraw({});
  };
  useLayoutEffect(() => {
    const element = pane.current!;
    if (!isWhole && cuts <= most && element.scrollHeight > element.clientHeight)
      change({ cuts: cuts + Math.max(1, Math.min(surplus(element, cuts), most - cuts - 1)) });
  }, [kept.current]);
  return {
    cuts: isWhole ? 0 : Math.min(cuts, most),
    spills: cuts > most,
    isWhole,
    toggle: () => change({ isWhole: !isWhole, cuts: 0 }),
  };
}

import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { REM, type Room } from './tiling.js';

export const pixelsInRem = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize);

/** The size of a pane, in the units of pictures. The browser reports it, so that no step has to ask. */
export function useRoom(pane: RefObject<HTMLElement | null>): Room | undefined {
  const [room, setRoom] = useState<Room>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ borderBoxSize }]) => {
      const [{ inlineSize, blockSize }] = borderBoxSize;
      const [width, height] = [inlineSize, blockSize].map((pixels) => Math.floor((pixels * REM) / pixelsInRem()));
      if (width > 0) setRoom((old) => (old?.width === width && old.height === height ? old : { width, height }));
    });
    observer.observe(pane.current!, { box: 'border-box' });
    return () => observer.disconnect();
  }, [pane]);
  return room;
}

import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { REM, type Room } from './tiling.js';

export const pixelsInRem = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize);

/** The size of a pane, in the units of pictures. The browser reports each change, so that no step has to ask. */
export function useRoom(pane: RefObject<HTMLElement | null>): Room | undefined {
  const [room, setRoom] = useState<Room>();
  useLayoutEffect(() => {
    const element = pane.current!;
    const measure = (): void => {
      const box = element.getBoundingClientRect();
      const [width, height] = [box.width, box.height].map((pixels) => Math.floor((pixels * REM) / pixelsInRem()));
      if (width > 0) setRoom((old) => (old?.width === width && old.height === height ? old : { width, height }));
    };
    measure();
    // To change sizes in answer to an observer counts as an error, and a pane may well do that.
    let frame = 0;
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    });
    observer.observe(element, { box: 'border-box' });
    return () => {
      cancelAnimationFrame(frame);
      observer.disconnect();
    };
  }, [pane]);
  return room;
}

import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { pixelsInRem } from './room.js';
import { tried } from './storage.js';

const KEY = 'gotostep.panes.1';
/** In `rem`. */
const KEY_STRIDE = 1.5;

type Stored = Record<string, readonly number[] | undefined>;

const stored = (): Stored => ({ ...tried((storage) => JSON.parse(storage.getItem(KEY) ?? '{}')) });

/** Sizes that the reader has chosen and the browser keeps. With nothing, `choose` goes back to the usual ones. */
export function useSizes(name: string, usual: readonly number[]): [readonly number[], (sizes?: number[]) => void] {
  const [chosen, setChosen] = useState(() => stored()[name]);
  const isSound =
    Array.isArray(chosen) &&
    chosen.length === usual.length &&
    chosen.every((size) => typeof size === 'number' && size > 0 && size <= 200);
  const choose = (sizes?: number[]): void => {
    setChosen(sizes);
    tried((storage) => storage.setItem(KEY, JSON.stringify({ ...stored(), [name]: sizes })));
  };
  return [isSound ? chosen : usual, choose];
}

interface SeparatorProps {
  /** The pane before it. */
  readonly of: string;
  /** Whether it stands between panes that are side by side. */
  readonly isUpright: boolean;
  /** How large that pane is, from 0 to 100. */
  readonly value: number;
  /** Measures the panes, and gives a function that puts the boundary so many pixels from where it is now. */
  readonly grasp: (separator: HTMLElement) => (pixels: number) => void;
  readonly reset: () => void;
}

/** A boundary that can be dragged, or moved by the arrows. */
export function Separator({ of, isUpright, value, grasp, reset }: SeparatorProps): JSX.Element {
  const drag = useRef<(event: PointerEvent) => void>(null);
  const position = (event: PointerEvent): number => (isUpright ? event.pageX : event.pageY);
  const hear = (event: KeyboardEvent): void => {
    const [less, more] = isUpright ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const rems = { [less]: -KEY_STRIDE, [more]: KEY_STRIDE, Home: -Infinity, End: Infinity }[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey || (!rems && event.key !== 'Enter')) return;
    event.preventDefault();
    event.stopPropagation();
    if (rems) grasp(event.currentTarget as HTMLElement)(rems * pixelsInRem());
    else reset();
  };
  return (
    <div
      class="separator"
      role="separator"
      tabIndex={0}
      aria-label={`${isUpright ? 'Width' : 'Height'} of ${of}`}
      aria-orientation={isUpright ? 'vertical' : 'horizontal'}
      aria-valuenow={Math.round(value)}
      title="Drag to resize; double-click to reset"
      onKeyDown={hear}
      onDblClick={reset}
      // The pointer gives it no focus, so that the arrows go on stepping after a drag.
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={(down) => {
        if (down.button !== 0) return;
        const [move, start] = [grasp(down.currentTarget), position(down)];
        down.currentTarget.setPointerCapture(down.pointerId);
        drag.current = (event) => move(position(event) - start);
      }}
      onPointerMove={(event) => drag.current?.(event)}
      onLostPointerCapture={() => (drag.current = null)}
    />
  );
}

/** In percent of the window's width. */
const EDITOR = { usual: 36, least: 25, most: 55 };

/** The width of the editor, and the boundary that sets it. */
export function useEditorWidth(): [percent: number, separator: JSX.Element] {
  const [[chosen], choose] = useSizes('editor', [EDITOR.usual]);
  const bounded = (percent: number): number => Math.max(EDITOR.least, Math.min(EDITOR.most, percent));
  const width = bounded(chosen);
  const grasp = () => (pixels: number) => choose([bounded(width + (100 * pixels) / innerWidth)]);
  return [width, <Separator of="the editor" isUpright value={width} grasp={grasp} reset={() => choose()} />];
}

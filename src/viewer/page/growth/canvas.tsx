// What the plot and the histogram share: their room and their axes.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface Axis {
  readonly ticks: readonly number[];
  readonly at: (value: number) => number;
}

/** A round number, such that a range takes no more than so many of it. */
export function unitFor(range: number, most: number): number {
  const rough = 10 ** Math.floor(Math.log10(range / most));
  return [1, 2, 5, 10].map((k) => k * rough).find((unit) => range / unit <= most) ?? 20 * rough;
}

/** An axis from `start` to `end` that holds these values, with a tick in every `room` at most. */
export function axis(
  values: readonly number[],
  isLogarithmic: boolean,
  start: number,
  end: number,
  room: number,
): Axis {
  const [most, fitting] = [values.reduce((a, b) => Math.max(a, b), 0) || 1, Math.max(2, Math.abs(end - start) / room)];
  if (isLogarithmic) {
    const low = Math.floor(Math.log10(values.reduce((a, b) => (b > 0 ? Math.min(a, b) : a), most)));
    const high = Math.max(low + 1, Math.log10(most));
    const apart = Math.ceil((high - low) / fitting);
    const decades = Array.from({ length: Math.floor((high - low) / apart) + 1 }, (_, i) => 10 ** (low + i * apart));
    const ticks = decades.flatMap((decade) =>
      3 * (high - low) > fitting ? [decade] : [decade, 2 * decade, 5 * decade],
    );
    return {
      ticks: ticks.filter((tick) => tick <= 10 ** high * 1.001),
      at: (value) => start + (Math.max(0, Math.log10(Math.max(0, value)) - low) / (high - low)) * (end - start),
    };
  }
  const least = values.reduce((a, b) => Math.min(a, b), 0);
  const unit = Math.max(values.every(Number.isInteger) ? 1 : 0, unitFor(most - least, Math.min(10, fitting)));
  const [first, last] = [Math.floor(least / unit), Math.ceil(most / unit)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, i) => (first + i) * unit),
    at: (value) => start + ((value / unit - first) / (last - first)) * (end - start),
  };
}

interface CanvasProps {
  readonly class: string;
  readonly label: string;
  readonly draw: (width: number, height: number) => ComponentChildren;
}

/** A drawing that fills its room, in units that keep its letters as large as the page's. */
export function Canvas({ class: kind, label, draw }: CanvasProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [[width, height], setRoom] = useState([0, 0]);
  useLayoutEffect(() => {
    const element = box.current!;
    const measure = (): void => {
      const unit = parseFloat(getComputedStyle(element).fontSize) / 14;
      setRoom([element.clientWidth / unit, element.clientHeight / unit]);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return (
    <div class={`canvas ${kind}`} ref={box}>
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={label}>
        {width > 0 && draw(width, height)}
      </svg>
    </div>
  );
}

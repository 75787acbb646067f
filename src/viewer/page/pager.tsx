import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Stretch } from '../protocol.js';
import { grouped } from '../../values/counted.js';

interface PagerProps {
  readonly stretch: Stretch<unknown>;
  readonly of: string;
  /** The number by which the first item goes. */
  readonly origin: number;
  readonly show: (first: number) => void;
}

/** Moves through a list of which only a stretch is on show. */
export function Pager({ stretch: { first, total, room, items }, of, origin, show }: PagerProps): JSX.Element | null {
  // The number holds still while it is typed, though Play may go on.
  const [typed, setTyped] = useState<string>();
  if (items.length === total) return null;
  const go = (index: number): void => show(Math.max(0, Math.min(index, total - room)));
  return (
    <span class="pager">
      <button aria-label={`Earlier items of ${of}`} aria-disabled={first === 0} onClick={() => go(first - room)}>
        ‹
      </button>
      <span class="from">from</span>
      <input
        aria-label={`First item shown of ${of}`}
        inputMode="numeric"
        style={{ width: `${grouped(total).length + 1.5}ch` }}
        value={typed ?? grouped(first + origin)}
        onFocus={(event) => setTyped(event.currentTarget.value)}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onBlur={() => setTyped(undefined)}
        onChange={(event) => {
          go((parseInt(event.currentTarget.value.replace(/\D/g, '')) || 0) - origin);
          setTyped(undefined);
        }}
      />
      <span>of {grouped(total)}</span>
      <button
        aria-label={`Later items of ${of}`}
        aria-disabled={first + room >= total}
        onClick={() => go(first + room)}
      >
        ›
      </button>
    </span>
  );
}

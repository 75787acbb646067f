import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Props } from './actions.js';
import type { State } from './state.js';

/** Draws a part of the page anew only when the entry, or one of these, has changed. */
export function following(
  Part: (props: Props) => JSX.Element | null,
  ...keys: (keyof State)[]
): (props: Props) => JSX.Element {
  return (props) => useMemo(() => <Part {...props} />, [props.state.entry, ...keys.map((key) => props.state[key])]);
}

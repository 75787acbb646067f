import type { JSX } from 'preact';
import type { Failure } from '../protocol.js';
import type { Props } from './actions.js';

export function FailedStep({ failure }: Props & { failure: Failure }): JSX.Element {
  return <p class="ending failed">{failure.words}</p>;
}

import type { ComponentChildren, JSX } from 'preact';
import { addressOf } from '../places.js';
import type { Failure, Fault, Spot } from '../protocol.js';
import type { Props } from './actions.js';
import { isOutdated, type State } from './state.js';

/** Whether what is on show is the last version that worked, of a module or a text that has been changed since. */
export const isBehind = (state: State): boolean =>
  state.writing ? isOutdated(state) : Boolean(state.entry) && state.fault !== undefined && state.home !== state.bundle;

/** A line of a text has a file only if that text is the page's own. */
function located(spot: Spot, { bundle, home }: State): Spot {
  const isFile = bundle.text !== undefined && bundle.title === home.title;
  return isFile ? { ...spot, file: bundle.title } : spot;
}

interface FaultProps {
  readonly state: State;
  readonly heading: string;
  readonly fault: Fault;
  /** The input on which it came, unless that is the one on show. */
  readonly input?: string;
  /** What can be done about it. */
  readonly children?: ComponentChildren;
}

/** What fails, why, and on which of the user's lines. */
export function FaultAlert({ state, heading, fault: { cause, spots }, input, children }: FaultProps): JSX.Element {
  return (
    <div class="alert failure">
      <div class="told" tabIndex={0}>
        <p>
          <b>{heading}</b> {cause}
        </p>
        {input !== undefined && (
          <p>
            The input was <code>{input}</code>
          </p>
        )}
        <ol class="spots">
          {spots.map((spot) => (
            <li>
              <b>{addressOf(located(spot, state))}</b> <span>{spot.within && `in ${spot.within}`}</span>{' '}
              <code>{spot.text}</code>
            </li>
          ))}
        </ol>
      </div>
      {children}
    </div>
  );
}

/** The end of a run that fails. The alert above it has the lines in full. */
export function FailedStep({ state, failure: { words, spots } }: Props & { failure: Failure }): JSX.Element {
  return (
    <p class="ending failed">
      {words}
      {spots.length > 0 && ` (${addressOf(located(spots[0], state))})`}
    </p>
  );
}

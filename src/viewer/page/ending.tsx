import type { JSX } from 'preact';
import { END } from '../../core/phase.js';
import { counted } from '../../values/counted.js';
import type { Props } from './actions.js';
import { FailedStep } from './failure.js';
import type { State } from './state.js';

/** How the run ended, if this is its last step. */
export function ending({ moment, entry }: State): string | undefined {
  if (moment?.error) return moment.error.words;
  if (moment?.top.label !== END) return undefined;
  if (entry!.kind === 'generator') return `Finished, after ${counted(moment.visited, 'visit')}.`;
  const { result } = moment;
  return result ? [`Result: ${result.text}`, result.words].filter(Boolean).join(' — ') : 'Finished.';
}

export function Ending(props: Props): JSX.Element | null {
  if (props.state.moment?.error) return <FailedStep {...props} failure={props.state.moment.error} />;
  const end = ending(props.state);
  return end ? <p class="ending">{end}</p> : null;
}

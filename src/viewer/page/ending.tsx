import type { JSX } from 'preact';
import { END } from '../../core/phase.js';
import { counted } from '../../values/counted.js';
import type { Answer } from '../protocol.js';
import { cut } from '../text.js';
import type { Props } from './actions.js';
import { FailedStep } from './failure.js';
import type { State } from './state.js';

/** A screen reader cannot be skimmed, so it is told no more of a result than this. */
const MOST_SPOKEN = 400;

/** What is said of a run that has ended with no result to show. */
function finish({ moment, entry }: State): string {
  if (entry!.kind !== 'generator') return 'Finished.';
  const { visited } = moment!;
  return visited > 0 ? `Finished, after ${counted(visited, 'visit')}.` : 'Finished with no visit: nothing was found.';
}

/** How the run ended, if this is its last step. */
export function ending(state: State): string | undefined {
  const { moment } = state;
  if (moment?.error) return moment.error.words;
  if (moment?.top.label !== END) return undefined;
  if (!moment.result) return finish(state);
  const { words = '', text, note, fault } = moment.result;
  return [cut(words, MOST_SPOKEN), `Result: ${cut(text, MOST_SPOKEN)}`, note, fault].filter(Boolean).join(' ');
}

/** A result or a visited item: its words, and then its value. */
export function Said({ answer, lead }: { answer: Answer; lead?: string }): JSX.Element {
  const { words, text, note, fault } = answer;
  return (
    <span class="said">
      {words && <span class="in-words">{words} </span>}
      <span class="as-value">
        {lead}
        <code>{text}</code>
      </span>
      {note && <span class="said-note"> {note}</span>}
      {fault && <span class="said-fault"> {fault}</span>}
    </span>
  );
}

export function Ending(props: Props): JSX.Element | null {
  const { moment } = props.state;
  if (moment?.error) return <FailedStep {...props} failure={moment.error} />;
  if (moment?.top.label !== END) return null;
  return <p class="ending">{moment.result ? <Said answer={moment.result} lead="Result: " /> : finish(props.state)}</p>;
}

import type { JSX } from 'preact';
import { END } from '../../core/phase.js';
import type { Props } from './actions.js';
import { choicesAt } from './quiz.js';
import { isLast, routineOf, type Score, type State } from './state.js';

function Verdict({ label, guess, next }: NonNullable<Score['verdict']>): JSX.Element {
  if (guess === next)
    return (
      <span class="right">
        ✓ Right: {label} went to {next}.
      </span>
    );
  return (
    <span class="wrong">
      ✗ {label} went to {next}, not to {guess}.
    </span>
  );
}

function titleOf(state: State, label: string): string {
  const { nodes } = routineOf(state, state.moment!.top.routine).graph;
  return label === END ? '' : (nodes.find((node) => node.label === label)?.title ?? '');
}

/** Asks where the next step will go, and keeps the score in view. */
export function Predict({ state, actions }: Props): JSX.Element {
  const { right, asked, verdict, isUrged } = state.score!;
  const { moment } = state;
  const choices = choicesAt(state);
  return (
    <section class="predict" aria-label="Predict the next step">
      {choices ? (
        <div class={isUrged ? 'question urged' : 'question'} role="group" aria-labelledby="question">
          <b id="question">
            {isUrged ? `Say first where ${moment!.top.label} goes:` : `Where does ${moment!.top.label} go?`}
          </b>
          {choices.map((label, i) => (
            <button title={titleOf(state, label)} onClick={() => actions.quiz.answer(label)}>
              {i < 9 && <kbd>{i + 1}</kbd>} <b>{label}</b> <span class="muted">{titleOf(state, label)}</span>
            </button>
          ))}
          <button class="quiet" onClick={() => actions.quiz.answer()}>
            Skip
          </button>
        </div>
      ) : (
        <p class="question muted">{moment && isLast(moment) ? 'The run is over.' : 'Step on, to the next branch.'}</p>
      )}
      <p class="score" role="status">
        {verdict?.run === state.run && <Verdict {...verdict} />}{' '}
        <b>
          Score: {right} of {asked}
        </b>
      </p>
      <button class="quiet" onClick={() => actions.quiz.reset()}>
        Reset
      </button>
    </section>
  );
}

import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useReducer } from 'preact/hooks';
import { grouped } from '../../../values/counted.js';
import type { Choices, Findings, Study } from '../../counts.js';
import type { Props } from '../actions.js';
import { isBehind } from '../failure.js';
import { choicesOf, type State } from '../state.js';
import { Figures } from './figures.js';
import { Laboratory, type Outcome } from './laboratory.js';
import { MishapAlert } from './mishap.js';
import { planOf, studyOf } from './plan.js';
import { isShown, raceKey } from './rows.js';
import { Settings } from './settings.js';
import { readSizes } from './sizes.js';

/** Why the figures on show are not those that the reader asked for last. */
function ageOf(state: State, { mishap, sizes }: Findings): string | undefined {
  if (sizes.length === 0) return undefined;
  if (isBehind(state)) return 'they are those of the last version that worked';
  return mishap && `they were counted before the failure, and stop at size ${grouped(sizes.at(-1)!.size)}`;
}

function Studio({ state, actions }: Props): JSX.Element {
  const { bundle, view } = state;
  const entry = state.entry!;
  const { name, offer } = entry;
  const choices = choicesOf(state);
  const choose = (changes: Choices): void =>
    actions.store.set({ growth: { name, choices: { ...choices, ...changes } } });
  const plan = planOf(offer, choices);
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const laboratory = useMemo(() => new Laboratory(actions.store.data.worker, bundle, redraw), [bundle]);
  useLayoutEffect(() => () => laboratory.end(), [laboratory]);

  let [own, refusal]: [Study?, string?] = [];
  try {
    own = studyOf(entry, plan, !view.overCalls);
  } catch (error) {
    refusal = (error as Error).message;
  }
  const { findings, fault = refusal }: Outcome = own ? laboratory.outcomeOf(own) : {};
  const rivals = plan.topic === 'race' ? (findings?.rivals ?? []) : [];
  const studies = own ? [own, ...rivals.map((rival) => ({ ...own, name: rival, leader: name }))] : [];
  useLayoutEffect(() => laboratory.want(studies.filter((each) => each === own || isShown(plan, raceKey(each.name)))));

  const { progress, isStopped } = laboratory;
  const [mishap, age] = [findings?.mishap, findings && ageOf(state, findings)];
  const doubt = own && readSizes(plan.sizes).note;
  const example =
    plan.topic === 'race' ? `${plan.by} ~ n lg n` : `${offer.compares ? 'comparisons' : 'steps'} ~ n lg n`;
  return (
    <section class={age ? 'growth aged' : 'growth'} aria-label="Growth">
      <Settings
        offer={offer}
        plan={plan}
        choose={choose}
        count={() => laboratory.resume()}
        misread={findings?.misread}
        example={example}
      >
        {progress && (
          <button
            type="button"
            class="stop"
            onClick={() => (laboratory.stop(), document.getElementById('count')!.focus())}
          >
            Stop
          </button>
        )}
        <span class="progress">{progress}</span>
        <span role="status" class={fault !== undefined || isStopped ? 'refusal' : 'unseen'}>
          {fault ?? (isStopped ? 'Stopped.' : progress || !findings ? 'Counting.' : mishap ? 'Failed.' : 'Counted.')}
        </span>
      </Settings>
      {choices.on !== undefined && choices.on !== (plan.supply.name ?? '') && (
        <p class="alert">{`There are no inputs named “${choices.on}” here, so these are ${plan.supply.says}.`}</p>
      )}
      {doubt && <p class="alert">{doubt}</p>}
      {mishap && <MishapAlert state={state} actions={actions} mishap={mishap} />}
      {age && (
        <p class="aside age">
          <b>Old figures:</b> {age}.
        </p>
      )}
      {findings && !(mishap && findings.sizes.length === 0) && (
        <Figures
          entry={entry}
          field={studies.map((each) => [each.name, laboratory.outcomeOf(each)])}
          findings={findings}
          plan={plan}
          sizes={own!.sizes}
          choose={choose}
        />
      )}
    </section>
  );
}

/** Counts against the size of the input: one algorithm's beside its formulas, or those of several. */
export function Growth(props: Props): JSX.Element {
  if (props.state.entry!.offer.supplies.length > 0) return <Studio {...props} />;
  return (
    <p class="growth">
      Counting needs inputs of every size. Declare <code>inputs</code> in the definition, and they will be made for you.
    </p>
  );
}

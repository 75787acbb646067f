import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useReducer } from 'preact/hooks';
import type { Choices, Findings, Study } from '../../counts.js';
import type { Props } from '../actions.js';
import { save } from '../save.js';
import { toggled } from '../state.js';
import { Histogram } from './histogram.js';
import { Laboratory, type Outcome } from './laboratory.js';
import { Means } from './means.js';
import { type Plan, planOf, studyOf, type Topic } from './plan.js';
import { Plot } from './plot.js';
import { csvOf, isShown, ownRows, raceKey, raceRows, type Row } from './rows.js';
import { Settings, taking } from './settings.js';
import { Elsewhere, RaceVerdict, Verdicts } from './verdicts.js';
import { groups, listed } from './words.js';

/** For each topic but a race, the table's caption and the words along the plot's side. */
const WORDS: Record<Exclude<Topic, 'race'>, [caption: string, up: string]> = {
  formulas: ['Means, and what the formulas give', 'mean'],
  steps: ['Mean number of times that each step runs', 'times run'],
  jumps: ['Mean number of times that each jump is taken', 'times taken'],
  costs: ['Mean costs, in all and by step', 'cost'],
  measures: ['Means of the measures', 'mean'],
};

/** Each algorithm on show with what has been found of it. The entry itself is the first. */
type Field = readonly (readonly [name: string, outcome: Outcome])[];

/** A sentence for each thing that went wrong or was not counted. In a race it says for whom. */
function notesOf(field: Field, { topic, by }: Plan): string[] {
  const concerns = (note: string): boolean =>
    topic !== 'race' || (by !== 'steps' && field.some(([, { findings }]) => findings?.notCounted.includes(note)));
  const all = field.flatMap(([name, { findings, fault }], i) => {
    const isMissed =
      topic !== 'race' || findings?.counts.some((count) => count.name === by && count.figures.includes(null));
    const notes = [...(isMissed ? (findings?.notCounted ?? []) : []).filter(concerns), ...(findings?.unseen ?? [])];
    return [...notes, ...(fault !== undefined && i > 0 ? [fault] : [])].map((note) => ({ name, note }));
  });
  return groups(all, ({ note }) => note).map(([note, which]) =>
    topic === 'race' ? `${listed(which.map(({ name }) => name))}: ${note}` : note,
  );
}

interface FiguresProps extends Props {
  readonly field: Field;
  readonly findings: Findings;
  readonly plan: Plan;
  readonly sizes: readonly number[];
  readonly choose: (changes: Choices) => void;
}

function Figures({ state: { entry }, field, findings, plan, sizes, choose }: FiguresProps): JSX.Element {
  const { name, offer } = entry!;
  const { topic, by, isLogarithmic, supply } = plan;
  const rows = topic === 'race' ? raceRows(field, plan) : ownRows(name, findings, plan);
  const shown = rows.filter((row) => row.isShown);
  const [caption, up] = topic === 'race' ? [`Mean ${by}, on the same inputs`, by] : WORDS[topic];
  const flip = (keys: readonly string[]): void =>
    choose({ flipped: keys.reduce((all, key) => toggled(all, key), plan.flipped) });
  // A formula may add counts up, and only the counts themselves have distributions.
  const partsOf = (row: Row): Row[] =>
    (row.formula?.parts ?? []).flatMap((part) => {
      const count = findings.counts.find((each) => each.name === part);
      return count ? [{ ...row, key: part, name: part, count }] : [];
    });
  const spread =
    topic === 'formulas' ? [...new Map(shown.flatMap(partsOf).map((row) => [row.key, row])).values()] : shown;
  const elsewhere = topic === 'formulas' && <Elsewhere offer={offer} plan={plan} take={(on) => choose(taking(on))} />;
  const notes = notesOf(field, plan).map((note) => <p class="note">{note}</p>);
  if (rows.length === 0)
    return (
      <div class="pane remarks">
        {topic === 'formulas' ? (
          <p>
            There is no formula for these inputs. Type one above: on one side a step’s label, a jump such as{' '}
            <code>A-&gt;B</code>, <code>steps</code>, <code>comparisons</code> or <code>mems</code>; then <code>=</code>
            , or <code>~</code> for “roughly”; then its mean, in terms such as <code>n(n-1)/4</code>, <code>H(n)</code>,{' '}
            <code>lg n</code> and <code>n!</code>.
          </p>
        ) : (
          findings.isFinished && (
            <p>{`No run finished. Size ${findings.sizes[0].size}: ${findings.sizes[0].cutOff}.`}</p>
          )
        )}
        {elsewhere}
      </div>
    );
  return (
    <div class="figures">
      <div class="chart">
        <p class="tools">
          <span>{supply.name !== undefined && `On ${supply.says}.`}</span>
          <label>
            <input type="checkbox" checked={isLogarithmic} onChange={() => choose({ isLogarithmic: !isLogarithmic })} />{' '}
            Logarithmic axes
          </label>
          <button
            aria-label="Download the table as CSV"
            title="Download the rows that are ticked"
            onClick={() => save(`${name}-${topic === 'race' ? `race-by-${by}` : topic}.csv`, `${csvOf(rows)}\n`)}
          >
            Download CSV
          </button>
        </p>
        <Plot
          rows={shown}
          sizes={sizes}
          isLogarithmic={isLogarithmic}
          isJoined={topic !== 'formulas'}
          hasWhiskers={topic !== 'race'}
          across={findings.sizeIs === 'value of n' ? 'n' : `n: ${findings.sizeIs}`}
          up={up}
        />
        <Histogram rows={spread} />
      </div>
      <div class="remarks" tabIndex={0} role="group" aria-label="Findings">
        {topic === 'formulas' && <Verdicts rows={rows} isFinished={findings.isFinished} />}
        {topic === 'race' && (
          <RaceVerdict field={field.flatMap(([each, { findings: its }]) => (its ? [[each, its] as const] : []))} />
        )}
        {topic === 'race' && field.length === 1 && <p class="note">No other algorithm here takes these inputs.</p>}
        {notes}
        <Means caption={caption} rows={rows} sizes={sizes} flip={flip} />
        {topic !== 'race' && (
          <p class="muted">
            {topic === 'formulas' && 'Marks are measured, and curves are formulas. '}A whisker runs from the least count
            to the greatest.
          </p>
        )}
        {elsewhere}
      </div>
    </div>
  );
}

function Studio(props: Props): JSX.Element {
  const { state, actions } = props;
  const { bundle, growth, view } = state;
  const entry = state.entry!;
  const { name, offer } = entry;
  const choices = growth?.name === name ? growth.choices : {};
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
  const example =
    plan.topic === 'race' ? `${plan.by} ~ n lg n` : `${offer.compares ? 'comparisons' : 'steps'} ~ n lg n`;
  return (
    <section class="growth" aria-label="Growth">
      <Settings
        offer={offer}
        plan={plan}
        choose={choose}
        count={() => laboratory.resume()}
        misread={findings?.misread}
        example={example}
      >
        {progress && (
          <button type="button" class="stop" onClick={() => laboratory.stop()}>
            Stop
          </button>
        )}
        <span class="progress">{progress}</span>
        <span role="status" class={fault !== undefined || isStopped ? 'refusal' : 'unseen'}>
          {fault ?? (isStopped ? 'Stopped.' : progress || !findings ? 'Counting.' : 'Counted.')}
        </span>
      </Settings>
      {findings && (
        <Figures
          {...props}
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

import type { JSX } from 'preact';
import type { Choices, Findings } from '../../counts.js';
import { withSpots } from '../../places.js';
import type { Entry } from '../../protocol.js';
import { save } from '../save.js';
import { toggled } from '../state.js';
import { Histogram } from './histogram.js';
import { Means } from './means.js';
import { headingOf } from './mishap.js';
import type { Plan, Topic } from './plan.js';
import { Plot } from './plot.js';
import { csvOf, type Field, ownRows, partsOf, raceRows, type Row } from './rows.js';
import { taking } from './settings.js';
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

/** A sentence for each thing that went wrong or was not counted. In a race it says for whom. */
function notesOf(field: Field, rows: readonly Row[], isRace: boolean): string[] {
  const all = field.flatMap(([name, { findings, fault }], i) => {
    const lacks = rows.some(({ algorithm, count }) => algorithm === name && count?.figures.includes(null));
    // The entry's own fault stands beside the settings.
    const { mishap } = findings ?? {};
    const failure = mishap ? withSpots(`${headingOf(mishap)} ${mishap.cause}`, mishap.spots) : fault;
    const notes = [lacks ? findings!.notCounted : [], findings?.unseen ?? [], i > 0 ? (failure ?? []) : []].flat();
    return notes.map((note) => ({ name, note }));
  });
  return groups(all, ({ note }) => note).map(([note, which]) =>
    isRace ? `${listed(which.map(({ name }) => name))}: ${note}` : note,
  );
}

function FormulaHelp(): JSX.Element {
  return (
    <p>
      There is no formula for these inputs, but you can type one above. On one side goes a step’s label, a jump such as{' '}
      <code>A-&gt;B</code>, <code>steps</code>, <code>comparisons</code> or <code>mems</code>. Then comes <code>=</code>
      , or <code>~</code> for “roughly”, and then the mean, in terms such as <code>n(n-1)/4</code>, <code>H(n)</code>,{' '}
      <code>lg n</code> and <code>n!</code>.
    </p>
  );
}

interface FiguresProps {
  readonly entry: Entry;
  readonly field: Field;
  /** The entry's own. */
  readonly findings: Findings;
  readonly plan: Plan;
  readonly sizes: readonly number[];
  readonly choose: (changes: Choices) => void;
}

/** The plot, the histogram, the verdicts and the table. */
export function Figures({ entry: { name, offer }, field, findings, plan, sizes, choose }: FiguresProps): JSX.Element {
  const { topic, by, isLogarithmic, supply } = plan;
  const [isRace, hasFormulas] = [topic === 'race', topic === 'formulas'];
  // Whiskers would crowd a race, and flatten a formula's curve.
  const hasWhiskers = !isRace && !hasFormulas;
  const rows = isRace ? raceRows(field, plan) : ownRows(name, findings, plan);
  // The button that asks for other inputs goes away with these figures.
  const take = (on: string): void => (choose(taking(on)), document.getElementById('supply')!.focus());
  const elsewhere = hasFormulas && <Elsewhere offer={offer} plan={plan} take={take} />;
  if (rows.length === 0) {
    const [least] = findings.sizes;
    return (
      <div class="pane findings">
        {hasFormulas ? (
          <FormulaHelp />
        ) : (
          findings.isFinished && <p>{`No run finished. Size ${least.size}: ${least.cutOff}.`}</p>
        )}
        {elsewhere}
      </div>
    );
  }
  const shown = rows.filter((row) => row.isShown);
  const counted = hasFormulas ? partsOf(shown, findings) : shown;
  // An algorithm that has the distribution itself makes its own inputs from it.
  const alike = supply.name === undefined ? 'on the same inputs' : 'on inputs of the same kind';
  const [caption, up] = topic === 'race' ? [`Mean ${by}, ${alike}`, by] : WORDS[topic];
  const flip = (keys: readonly string[]): void =>
    choose({ flipped: keys.reduce((all, key) => toggled(all, key), plan.flipped) });
  return (
    <div class="figures">
      <div class="chart">
        <p class="tools">
          {supply.name !== undefined && (
            <span>
              {isRace
                ? `On each algorithm’s own “${supply.name}” inputs, or else those of ${name}.`
                : `On ${supply.says}.`}
            </span>
          )}
          <label>
            <input type="checkbox" checked={isLogarithmic} onChange={() => choose({ isLogarithmic: !isLogarithmic })} />{' '}
            Logarithmic axes
          </label>
          <button
            title="Download the rows that are ticked"
            onClick={() => save(`${name}-${isRace ? `race-by-${by}` : topic}.csv`, `${csvOf(shown)}\n`)}
          >
            Download the CSV
          </button>
        </p>
        <Plot
          rows={shown}
          sizes={sizes}
          isLogarithmic={isLogarithmic}
          isJoined={!hasFormulas}
          hasWhiskers={hasWhiskers}
          across={findings.sizeIs === 'value of n' ? 'n' : `n: ${findings.sizeIs}`}
          up={up}
        />
        <Histogram rows={counted} />
      </div>
      <div class="findings" tabIndex={0} role="group" aria-label="Findings">
        {hasFormulas && <Verdicts rows={rows} isFinished={findings.isFinished} />}
        {isRace && <RaceVerdict field={field} />}
        {isRace && field.length === 1 && <p class="note">No other algorithm here takes these inputs.</p>}
        <Means caption={caption} rows={rows} own={findings.sizes} sizes={sizes} flip={flip} />
        {notesOf(field, hasFormulas ? counted : rows, isRace).map((note) => (
          <p class="note">{note}</p>
        ))}
        {elsewhere}
        <p class="muted">
          {hasFormulas && 'Marks are measured means, and curves are formulas. '}
          {hasWhiskers && 'A whisker runs from the least count to the greatest. '}A fit is not a proof, and needs three
          sizes. The exponent is the power of n by which the mean rose toward the largest.
        </p>
      </div>
    </div>
  );
}

import type { JSX } from 'preact';
import type { Offer } from '../../counts.js';
import type { Plan } from './plan.js';
import { Key } from './plot.js';
import type { Field, Row } from './rows.js';
import { groups, listed, verdictOf } from './words.js';

const STYLES = { true: 'agrees', false: 'disagrees', null: 'undecided' };
const RACE_WORDS = { true: 'Agrees with', false: 'Disagrees with', null: 'No verdict for' };

/** What has come of each formula. A verdict waits for the last size, which may overturn it. */
export function Verdicts({ rows, isFinished }: { rows: readonly Row[]; isFinished: boolean }): JSX.Element {
  const yoursFirst = rows.toSorted((a, b) => Number(b.formula!.isTyped) - Number(a.formula!.isTyped));
  return (
    <ul class="verdicts">
      {yoursFirst.map(({ key, place, sizes, formula }) => {
        const [word, grounds] = isFinished ? verdictOf(formula!, sizes) : ['No verdict yet.', ''];
        const { says = 'Your formula', agrees } = formula!;
        return (
          <li key={key} class={STYLES[`${isFinished ? agrees : null}`]}>
            <p>
              <Key place={place} /> <span class="says">{says}:</span> <code>{formula!.formula}</code>
            </p>
            <p>
              <b>{word}</b> {grounds}
            </p>
          </li>
        );
      })}
    </ul>
  );
}

/** What has come of the reader's formula for each algorithm of a race. */
export function RaceVerdict({ field }: { field: Field }): JSX.Element | null {
  const [formula] = field[0][1].findings!.formulas;
  if (!formula) return null;
  const wordsFor = ([, { findings }]: Field[number]): string => RACE_WORDS[`${findings!.formulas[0]?.agrees ?? null}`];
  const finished = field.filter(([, { findings }]) => findings?.isFinished);
  return (
    <ul class="verdicts">
      <li class="undecided">
        <p>
          Your formula: <code>{formula.formula}</code>
        </p>
        {groups(finished, wordsFor).map(([words, which]) => (
          <p>
            <b>{words}</b> {listed(which.map(([name]) => name))}.
          </p>
        ))}
      </li>
    </ul>
  );
}

interface ElsewhereProps {
  readonly offer: Offer;
  readonly plan: Plan;
  readonly take: (on: string) => void;
}

/** The entry's formulas that assume other inputs. */
export function Elsewhere({ offer: { supplies, claims }, plan, take }: ElsewhereProps): JSX.Element {
  const others = supplies.filter((each) => each !== plan.supply && claims.some(({ on }) => on === each.name));
  return (
    <>
      {others.map(({ name, says }) => (
        <p class="elsewhere">
          There is also{' '}
          {claims
            .flatMap(({ on, formula }) => (on === name ? [formula] : []))
            .map((formula, i) => [i > 0 && '; ', <code>{formula}</code>])}{' '}
          <button onClick={() => take(name ?? '')}>on {says}</button>
        </p>
      ))}
    </>
  );
}

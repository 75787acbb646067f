import type { JSX } from 'preact';
import type { Findings, Offer } from '../../counts.js';
import type { Plan } from './plan.js';
import { Key } from './plot.js';
import type { Row } from './rows.js';
import { groups, listed, verdictOf } from './words.js';

const STYLES = { true: 'agrees', false: 'disagrees', null: 'open' };

/** What has come of each formula. A verdict waits for the last size, which may overturn it. */
export function Verdicts({ rows, isFinished }: { rows: readonly Row[]; isFinished: boolean }): JSX.Element {
  return (
    <ul class="verdicts">
      {rows.map(({ key, place, sizes, formula }) => {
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
export function RaceVerdict({ field }: { field: readonly (readonly [string, Findings])[] }): JSX.Element | null {
  const [formula] = field.flatMap(([, { formulas }]) => formulas);
  if (!formula) return null;
  const wordsFor = ([, { formulas }]: (typeof field)[number]): string =>
    ({ true: 'Agrees with', false: 'Disagrees with', null: 'No verdict for' })[`${formulas[0]?.agrees ?? null}`];
  const finished = field.filter(([, { isFinished }]) => isFinished);
  return (
    <ul class="verdicts">
      <li class="open">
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

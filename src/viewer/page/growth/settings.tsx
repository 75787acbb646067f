import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Choices, type Offer, PRIZES, TOPICS } from '../../counts.js';
import { cut } from '../../text.js';
import { type Plan, topicsOf } from './plan.js';

interface SettingsProps {
  readonly offer: Offer;
  readonly plan: Plan;
  readonly choose: (changes: Choices) => void;
  /** Hears that the reader wants the counting done, whether or not anything has changed. */
  readonly count: () => void;
  /** Why the formula could not be read. */
  readonly misread?: string;
  /** A formula to give the idea. */
  readonly example: string;
  readonly children: ComponentChildren;
}

/** Other inputs have sizes and parameters of their own. */
export const taking = (on: string): Choices => ({ on, parameters: undefined, sizes: undefined });

export function Settings({ offer, plan, choose, count, misread, example, children }: SettingsProps): JSX.Element {
  const { topic, supply } = plan;
  // What is typed counts from Enter on, or from the next choice.
  const [typed, setTyped] = useState<Choices>({});
  const { sizes, runs, formula, parameters } = { ...plan, ...typed };
  const type = (changes: Choices): void => setTyped((before) => ({ ...before, ...changes }));
  const settle = (changes?: Choices): void => (choose({ ...typed, ...changes }), setTyped({}));
  const on = supply.name ?? '';
  return (
    <form class="settings" aria-label="What to count" onSubmit={(event) => (event.preventDefault(), settle(), count())}>
      <div class="inputs">
        <span class="joined" role="group" aria-label="What to plot">
          {topicsOf(offer, TOPICS).map((each) => (
            <button type="button" class="toggle" aria-pressed={each === topic} onClick={() => settle({ topic: each })}>
              {each[0].toUpperCase() + each.slice(1)}
            </button>
          ))}
        </span>
        {topic === 'race' && (
          <label>
            by{' '}
            <select value={plan.by} onChange={(event) => settle({ by: event.currentTarget.value as Plan['by'] })}>
              {PRIZES.map((each) => (
                <option value={each}>{each}</option>
              ))}
            </select>
          </label>
        )}
        {(topic === 'formulas' || topic === 'race') && (
          <div class="field long">
            <label for="formula">Your formula</label>
            <input
              id="formula"
              value={formula}
              placeholder={`such as ${example}`}
              spellcheck={false}
              autocapitalize="off"
              aria-invalid={misread !== undefined}
              aria-describedby={misread === undefined ? undefined : 'misread'}
              onInput={(event) => type({ formula: event.currentTarget.value })}
            />
            {misread !== undefined && (
              <p id="misread" class="refusal" role="alert">
                {misread}
              </p>
            )}
          </div>
        )}
      </div>
      <div class="inputs">
        {(offer.supplies.length > 1 || supply.name !== undefined) && (
          <div class="field">
            <label for="supply">Inputs</label>
            <select id="supply" value={on} onChange={(event) => settle(taking(event.currentTarget.value))}>
              {offer.supplies.map(({ name, says }) => (
                <option value={name ?? ''}>{cut(name === undefined ? says : `${name}: ${says}`, 90)}</option>
              ))}
            </select>
          </div>
        )}
        {supply.parameters.map(([name, usual], i) => (
          <div class="field brief">
            <label for={`parameter-${i}`}>{name}</label>
            <input
              id={`parameter-${i}`}
              value={Object.hasOwn(parameters, name) ? parameters[name] : ''}
              placeholder={usual === undefined ? 'from n' : String(usual)}
              onInput={(event) => type({ on, parameters: { ...parameters, [name]: event.currentTarget.value } })}
            />
          </div>
        ))}
        <div class="field">
          <label for="sizes">Sizes</label>
          <input id="sizes" value={sizes} onInput={(event) => type({ sizes: event.currentTarget.value })} />
        </div>
        <div class="field brief">
          <label for="runs">Runs</label>
          <input
            id="runs"
            inputMode="numeric"
            title="How many random inputs of each size"
            value={runs}
            onInput={(event) => type({ runs: event.currentTarget.value })}
          />
        </div>
        <button type="submit" id="count">
          Count
        </button>
        {children}
      </div>
    </form>
  );
}

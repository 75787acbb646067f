import type { JSX } from 'preact';
import { grouped } from '../../../values/counted.js';
import type { Mishap } from '../../counts.js';
import type { Props } from '../actions.js';
import { FaultAlert } from '../failure.js';

export const headingOf = ({ part, size, step }: Mishap): string =>
  `Counting fails at size ${grouped(size)}, in ${part}${step === undefined ? '' : ` at step ${grouped(step)}`}.`;

/** The run on which a study failed, and the way to it. */
export function MishapAlert({ state, actions, mishap }: Props & { mishap: Mishap }): JSX.Element {
  const { input, texts, step } = mishap;
  const trace = (): void => {
    actions.store.set({ tab: 'trace' });
    const { name, counting } = state.entry!;
    actions.driver.open({
      name,
      counting,
      given: { texts: texts!, corrected: true },
      step: step! - 1,
      cause: 'choice',
    });
  };
  return (
    <div role="alert">
      <FaultAlert state={state} heading={headingOf(mishap)} fault={mishap} input={input}>
        {texts && <button onClick={trace}>Trace this input</button>}
      </FaultAlert>
    </div>
  );
}

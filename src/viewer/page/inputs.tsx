import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Props } from './actions.js';
import { Field, nameOf } from './field.js';
import { parametersIn } from './intake.js';

export function Inputs(props: Props): JSX.Element {
  const { state, actions } = props;
  const parameters = parametersIn(state);
  const { examples, sizeIs, usualSize } = state.entry!;
  const { refusal, notes } = state;
  const [size, setSize] = useState(String(usualSize));
  const [isTaken, setTaken] = useState(false);
  const madeAt = state.given?.size;
  useLayoutEffect(() => void (madeAt !== undefined && setSize(String(madeAt))), [madeAt]);
  const { name } = state.entry!;
  useLayoutEffect(() => setSize(String(madeAt ?? usualSize)), [name]);
  const random = (): void => actions.intake.random(size.trim() === '' ? NaN : Number(size.replace(/[,_\s]/g, '')));
  return (
    <form class="inputs" aria-label="Input" onSubmit={(event) => (event.preventDefault(), actions.intake.submit())}>
      {parameters.map(
        (parameter, index) => parameter.typed && <Field {...props} parameter={parameter} index={index} />,
      )}
      <button type="submit">Run</button>
      <span class="ready-made">
        {examples.length > 0 && (
          <span class="joined">
            {examples.map((text, i) => (
              <button
                type="button"
                title={text}
                aria-label={`Example ${i + 1}`}
                onClick={() => actions.intake.example(i)}
              >
                {i > 0 ? i + 1 : examples.length > 1 ? 'Example 1' : 'Example'}
              </button>
            ))}
          </span>
        )}
        {sizeIs && (
          <>
            <button type="button" id="random" title="A random input (r)" onClick={random}>
              Random
            </button>
            <label title={sizeIs}>
              of size{' '}
              <input
                inputMode="numeric"
                class={isTaken ? 'taken' : undefined}
                value={size}
                onBlur={() => setTaken(false)}
                onInput={(event) => (setTaken(false), setSize(event.currentTarget.value))}
                onKeyDown={(event) => event.key === 'Enter' && (event.preventDefault(), setTaken(true), random())}
              />
            </label>
          </>
        )}
      </span>
      {refusal && (
        <p id="refusal" class="refusal" role="alert">
          {refusal.message}
        </p>
      )}
      <div id="input-notes" class="input-notes" role="status">
        {notes.map(({ field, message }) => (
          <p>
            <b>{nameOf(state, field)}:</b> {message}
          </p>
        ))}
      </div>
    </form>
  );
}

import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { OUTERMOST } from '../../trace/seek/stack.js';
import type { Parameter } from '../protocol.js';
import type { Props } from './actions.js';
import { sourceOf, type State } from './state.js';

const nameOf = (state: State, index: number): string =>
  state.entry!.parameters[index]?.name ?? (sourceOf(state, OUTERMOST)?.parameters[index] || `argument ${index + 1}`);

function Field({ state, actions, parameter, index }: Props & { parameter: Parameter; index: number }): JSX.Element {
  const { drafts, previews, refusal, notes } = state;
  const { expects, optional, long } = parameter;
  const wrong = refusal?.field === index;
  const lines = drafts[index]?.trimEnd().split('\n').length ?? 0;
  const type = (text: string): void =>
    actions.store.set({
      drafts: Array.from({ length: Math.max(drafts.length, index + 1) }, (_, i) =>
        i === index ? text : drafts[i] === undefined ? '' : drafts[i],
      ),
    });
  return (
    <div class={long ? 'field long' : 'field'}>
      <label for={`argument-${index}`}>
        {nameOf(state, index)}
        {lines > 1 && <span class="hint"> ({lines} lines)</span>}
      </label>
      <textarea
        id={`argument-${index}`}
        rows={1}
        spellcheck={false}
        autocapitalize="off"
        value={drafts[index] ?? ''}
        placeholder={drafts[index] === null ? previews[index] : optional ? 'optional' : expects}
        title={expects}
        aria-invalid={wrong}
        aria-describedby={wrong ? 'refusal' : notes.some(({ field }) => field === index) ? 'input-notes' : undefined}
        onInput={(event) => type(event.currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
          event.preventDefault();
          actions.submit();
        }}
      />
      {wrong && <Refusal message={refusal.message} />}
    </div>
  );
}

function Refusal({ message }: { message: string }): JSX.Element {
  return (
    <p id="refusal" class="refusal" role="alert">
      {message}
    </p>
  );
}

export function Inputs(props: Props): JSX.Element {
  const { state, actions } = props;
  const { parameters, examples, sizeIs, usualSize } = state.entry!;
  const { refusal, notes } = state;
  const [size, setSize] = useState(String(usualSize));
  const madeAt = state.given?.size;
  useLayoutEffect(() => void (madeAt !== undefined && setSize(String(madeAt))), [madeAt]);
  // Once a typed input has been taken, the arrow keys should step and not move the caret.
  useLayoutEffect(() => {
    if (document.activeElement?.matches('.inputs :is(textarea, input)'))
      document.querySelector<HTMLElement>('.controls .primary')?.focus();
  }, [state.given]);
  const random = (): void => actions.random(size.trim() === '' ? NaN : Number(size.replace(/[,_\s]/g, '')));
  return (
    <form class="inputs" aria-label="Input" onSubmit={(event) => (event.preventDefault(), actions.submit())}>
      {parameters.map(
        (parameter, index) => parameter.typed && <Field {...props} parameter={parameter} index={index} />,
      )}
      <button type="submit">Run</button>
      <span class="ready-made">
        {examples.length > 0 && (
          <span class="joined">
            {examples.map((text, i) => (
              <button type="button" title={text} aria-label={`Example ${i + 1}`} onClick={() => actions.example(i)}>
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
                value={size}
                onInput={(event) => setSize(event.currentTarget.value)}
                onKeyDown={(event) => event.key === 'Enter' && (event.preventDefault(), random())}
              />
            </label>
          </>
        )}
      </span>
      {refusal && !parameters[refusal.field ?? -1]?.typed && <Refusal message={refusal.message} />}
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

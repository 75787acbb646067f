import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { OUTERMOST } from '../../trace/seek/stack.js';
import type { Parameter } from '../protocol.js';
import type { Props } from './actions.js';
import { parametersIn } from './intake.js';
import { sourceOf, type State } from './state.js';

const MOST_ROWS = 14;

export function nameOf(state: State, index: number): string {
  const source = state.sequel
    ? state.bundle.sources.find(({ name }) => name === state.sequel!.name)
    : sourceOf(state, OUTERMOST);
  return parametersIn(state)[index]?.name ?? (source?.parameters[index] || `argument ${index + 1}`);
}

/** Whether Enter starts a new line: in rows and the like, unless they are JSON that has been closed. */
function goesOn({ hasLines }: Parameter, text: string): boolean {
  const count = (brackets: RegExp): number => text.match(brackets)?.length ?? 0;
  if (/^\s*[[{]/.test(text)) return count(/[[{]/g) > count(/[\]}]/g);
  return hasLines || text.trim().includes('\n');
}

/** It keeps the focus when it is run, so that no letter that follows is taken for a shortcut. */
export function Field({
  state,
  actions,
  parameter,
  index,
}: Props & { parameter: Parameter; index: number }): JSX.Element {
  const { drafts, previews, refusal, notes, sequels } = state;
  const { expects, optional, long } = parameter;
  const text = drafts[index] ?? '';
  const wrong = refusal?.field === index;
  const lines = text.trimEnd().split('\n').length;
  const isKey = sequels.length > 0 && index > 0 && !optional;
  const element = useRef<HTMLTextAreaElement>(null);
  const [isRun, setRun] = useState(false);
  const isTaken = isRun && !refusal;
  // The next key takes this one's place.
  useLayoutEffect(() => void (isTaken && isKey && element.current!.select()), [isTaken, state.run]);

  // An open field lies over what is below it, so nothing moves when it opens and shuts.
  const [rows, setRows] = useState<number>();
  const [isFocused, setFocused] = useState(false);
  useLayoutEffect(() => {
    const area = element.current!;
    if (!isFocused || isTaken || !(long || lines > 1 || text.endsWith('\n'))) return setRows(undefined);
    const letters = Math.max(
      8,
      Math.floor(area.clientWidth / (0.61 * parseFloat(getComputedStyle(area).fontSize))) - 2,
    );
    const needed = text.split('\n', MOST_ROWS).reduce((sum, line) => sum + Math.ceil((line.length + 1) / letters), 0);
    setRows(needed > 1 || goesOn(parameter, text) ? Math.min(MOST_ROWS, needed) : undefined);
  }, [text, isFocused, isTaken]);

  const hearEnter = (event: KeyboardEvent): void => {
    setRun(isTaken && /^(ArrowRight|End|PageDown|Shift|Control|Meta)$/.test(event.key));
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    if (!event.ctrlKey && !event.metaKey && goesOn(parameter, text)) return;
    event.preventDefault();
    setRun(true);
    actions.intake.submit();
  };
  const placeholder = optional ? 'optional' : isKey ? 'one or several' : expects;
  return (
    <div class={long ? 'field long' : 'field'}>
      <label for={`argument-${index}`}>{nameOf(state, index)}</label>
      <div class={`box ${isKey ? 'key' : ''}`} style={{ '--letters': Math.min(24, text.length + 1) }}>
        <div class={rows ? 'sheet open' : 'sheet'}>
          <textarea
            id={`argument-${index}`}
            ref={element}
            class={isTaken ? 'taken' : undefined}
            rows={rows ?? 1}
            spellcheck={false}
            autocapitalize="off"
            value={text}
            placeholder={drafts[index] === null ? previews[index] : placeholder}
            title={expects}
            aria-invalid={wrong}
            aria-describedby={
              wrong ? 'refusal' : notes.some(({ field }) => field === index) ? 'input-notes' : undefined
            }
            onInput={(event) => (setRun(false), actions.intake.type(index, event.currentTarget.value))}
            onKeyDown={hearEnter}
            onPointerDown={() => setRun(false)}
            onFocus={() => setFocused(true)}
            onBlur={(event) => (setFocused(false), setRun(false), event.currentTarget.scrollTo(0, 0))}
          />
          {rows ? (
            <p class="hint">{goesOn(parameter, text) ? 'Enter starts a new line; Ctrl+Enter runs' : 'Enter runs'}</p>
          ) : (
            lines > 1 && <span class="lines hint">{lines} lines</span>
          )}
          {rows && wrong && <p class="refusal">{refusal.message}</p>}
        </div>
      </div>
    </div>
  );
}

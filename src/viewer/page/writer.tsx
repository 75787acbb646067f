import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Remark } from '../../notation/reading.js';
import { counted } from '../../values/counted.js';
import type { Editor } from '../editor/editor.js';
import type { Props } from './actions.js';
import { Downloads } from './downloads.js';
import { IconButton } from './icon.js';
import { useEditorWidth } from './separator.js';
import type { State } from './state.js';

/** Each with its name, and a way to type it. */
const SIGNS = [
  ['←', 'gets', '<-'],
  ['↔', 'exchange', '<->'],
  ['≤', 'at most', '<='],
  ['≥', 'at least', '>='],
  ['≠', 'not equal', '!='],
  ['⌊⌋', 'floor', 'floor(x)'],
  ['⌈⌉', 'ceiling', 'ceiling(x)'],
  ['²', 'squared', '^2'],
  ['⇐', 'push or pop', '<='],
  ['Λ', 'the null link', 'null'],
];

const MOST_REMARKS = 50;

function verdict({ writing, entry }: State): string {
  const { errors, notes } = writing!.reading;
  const noted = notes.length > 0 ? `, ${counted(notes.length, 'note')}` : '';
  if (errors.length === 0) return `No errors${noted}.`;
  return `${counted(errors.length, 'error')}${noted}.${entry ? ' The run is that of the last text with none.' : ''}`;
}

function Remarks({ state, select }: { state: State; select: (remark: Remark) => void }): JSX.Element {
  const { errors, notes } = state.writing!.reading;
  const all = [...errors, ...notes];
  return (
    <div class="remarks">
      <p role="status" class={errors.length > 0 ? 'verdict wrong' : 'verdict'}>
        {verdict(state)}
      </p>
      {all.length > 0 && (
        <ul data-group aria-label="Errors and notes">
          {all.slice(0, MOST_REMARKS).map((remark, i) => (
            <li class={i < errors.length ? 'error' : 'note'}>
              <button tabIndex={i === 0 ? 0 : -1} onClick={() => select(remark)}>
                <b>
                  {i < errors.length ? 'Error' : 'Note'}, line {remark.line}
                </b>{' '}
                <span>{remark.reason}</span>
              </button>
            </li>
          ))}
          {all.length > MOST_REMARKS && <li class="hint">{all.length - MOST_REMARKS} more are marked in the text.</li>}
        </ul>
      )}
    </div>
  );
}

/** The editor, with what it has to say about the text. Hidden, it is kept, and so is its history of changes. */
export function Writer(props: Props): JSX.Element {
  const { state, actions } = props;
  const { desk, store } = actions;
  const { entries, entry, home } = state;
  const { text, title, reading, sheet, summons, isShown, isStored, isFile } = state.writing!;
  const frame = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor | undefined>(undefined);
  useLayoutEffect(() => {
    const changed = (typed: string): void => desk.edit(typed);
    editor.current = new desk.kit!.Editor({ parent: frame.current!, text, nonce: store.data.nonce, changed });
    return () => editor.current!.destroy();
  }, [sheet]);
  useLayoutEffect(() => editor.current!.mark(text, reading), [sheet, reading]);
  useLayoutEffect(() => void (summons > 0 && editor.current!.focus()), [sheet, summons]);
  const [width, separator] = useEditorWidth();
  const hide = (): void => {
    desk.hide();
    document.querySelector<HTMLElement>('header .write')!.focus();
  };

  return (
    <section class="writer panel" aria-label="Editor" hidden={!isShown} style={{ '--width': `${width}%` }}>
      <div class="panel-head">
        <h2>{title}</h2>
        <button onClick={() => store.set({ dialog: 'texts' })}>Examples and drafts</button>
        <button onClick={() => store.set({ dialog: 'phrases' })}>Phrases</button>
        <IconButton icon="close" class="quiet" label="Hide the editor" onClick={hide} />
      </div>
      <div class="signs">
        <span role="group" aria-label="Signs" data-group>
          {SIGNS.map(([sign, name, typed], i) => (
            <button
              class="quiet"
              tabIndex={i === 0 ? 0 : -1}
              aria-label={`${sign}, ${name}`}
              title={`${name}: or type ${typed}`}
              onClick={() => editor.current!.insert(sign[0], sign[1])}
            >
              {sign}
            </button>
          ))}
        </span>
        {entry && entries.length > 1 && (
          <select
            aria-label="Algorithm to run"
            value={entry.name}
            onChange={(event) => actions.choose(event.currentTarget.value)}
          >
            {entries.map(({ name }) => (
              <option value={name}>Run {name}</option>
            ))}
          </select>
        )}
      </div>
      <div class="sheet" ref={frame} />
      <Remarks state={state} select={(remark) => editor.current!.select(remark)} />
      {!isStored && (
        <p class="caution" role="status">
          This browser will not store the draft. Download the text, or copy a link, to keep it.
        </p>
      )}
      {isStored && isFile && text !== home.text && <p class="caution">This is a draft: {home.title} is unchanged.</p>}
      <Downloads {...props} />
      {separator}
    </section>
  );
}

import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Part } from '../protocol.js';
import { FOLLOWING } from '../protocol/moment.js';
import type { Props } from './actions.js';
import { Pager } from './pager.js';
import { useReveal } from './reveal.js';
import { routineOf, type Watch } from './state.js';

type PartProps = Props & { readonly part: Part };

function Name({ state, actions, part }: PartProps): JSX.Element {
  const routine = routineOf(state).key;
  const watched = state.watches.some((watch) => watch.routine === routine && watch.path === part.path);
  const label = `Stop when ${part.path} changes`;
  return (
    <button
      class="name"
      aria-pressed={watched}
      aria-label={label}
      title={label}
      onClick={() => actions.toggleWatch({ ...part, routine })}
    >
      {part.name || '·'}
    </button>
  );
}

function Value({ actions, part, cell, tabIndex }: PartProps & { cell?: boolean; tabIndex?: number }): JSX.Element {
  const { path, text, was, name, changedInside } = part;
  return (
    <button
      class={`value ${was !== undefined || changedInside ? 'changed' : ''}`}
      data-path={path}
      tabIndex={tabIndex}
      title={`Go to the step that last changed ${path}`}
      onClick={() => actions.lastChange(part)}
    >
      {cell && <span class="index">{name}</span>}
      <span>
        {was !== undefined && (
          <>
            <del>{was}</del>
            {' → '}
          </>
        )}
        <span class="now">{text || '\u00a0'}</span>
        {was === undefined && changedInside && <span class="inside"> changed inside</span>}
      </span>
    </button>
  );
}

function Paging({ state, actions, part: { parts, path, kind, origin = 0 } }: PartProps): JSX.Element {
  const isPaged = parts!.items.length < parts!.total && (state.view.open.get(path) ?? FOLLOWING) !== FOLLOWING;
  return (
    <>
      <Pager stretch={parts!} of={path || 'the state'} origin={origin} show={(first) => actions.unfold(path, first)} />
      {isPaged && (
        <button class="follow" onClick={() => actions.unfold(path, kind === 'list' ? undefined : FOLLOWING)}>
          Follow changes
        </button>
      )}
    </>
  );
}

const used = (parts: readonly Part[]): Part[] => parts.filter(({ unused }) => !unused);

function Variable(props: PartProps): JSX.Element {
  const { part, actions } = props;
  const { kind, parts, fields = [], elsewhere = [], path, was } = part;
  if (kind === 'list') {
    const cells = used(parts!.items);
    return (
      <div class="variable list">
        <Name {...props} />
        <div class="cells">
          {was !== undefined && <del class="replaced">{was} →</del>}
          <span data-group>
            {cells.map((cell, i) => (
              <Value {...props} part={cell} cell tabIndex={i === 0 ? 0 : -1} />
            ))}
            {elsewhere.length > 0 && <span class="also">also</span>}
            {elsewhere.map((cell) => (
              <Value {...props} part={cell} cell tabIndex={-1} />
            ))}
          </span>
          <Paging {...props} />
          {fields.length > 0 && (
            <div class="parts">
              {fields.map((field) => (
                <Variable {...props} part={field} />
              ))}
            </div>
          )}
        </div>
      </div>
    );
  }
  return (
    <div class={`variable ${kind} ${parts ? 'open' : ''}`}>
      <Name {...props} />
      {kind === 'nest' && (
        <button
          class="fold"
          aria-expanded={parts !== undefined}
          aria-label={`Parts of ${path}`}
          onClick={() => actions.unfold(path, parts ? undefined : FOLLOWING)}
        />
      )}
      <Value {...props} />
      {parts && <Parts {...props} />}
    </div>
  );
}

const ORDER = { atom: 0, nest: 1, list: 2 };

function Parts(props: PartProps): JSX.Element {
  const { parts, elsewhere = [], fields = [], path } = props.part;
  const items = [...used(parts!.items), ...elsewhere, ...fields];
  // Plain variables come first, where they are seen without scrolling.
  if (path === '') items.sort((a, b) => ORDER[a.kind] - ORDER[b.kind]);
  return (
    <div class="parts">
      {items.map((part, i) => (
        <Variable key={path === '' ? part.path : i} {...props} part={part} />
      ))}
      <Paging {...props} />
    </div>
  );
}

export function Variables(props: Props): JSX.Element {
  const { state, actions } = props;
  const whole = state.moment?.state;
  const { key: shown, name } = routineOf(state);
  const pane = useRef<HTMLDivElement>(null);
  // The last step's account always has room for a plain variable, so a cell, with its neighbours, comes first here.
  const sought = ['.changed', '.changed:has(del)', '.cells .changed'];
  useReveal(pane, sought, [state.moment?.step, state.moment?.chosen.depth]);
  const nameOf = ({ routine, path }: Watch): string =>
    routine === shown ? path : `${path} of ${routineOf(state, routine).name}`;
  return (
    <section class="variables panel" aria-labelledby="state-title">
      <div class="panel-head">
        <h2 id="state-title">State{state.entry!.hasCalls && ` of ${name}`}</h2>
        {state.watches.length === 0 && (
          <span class="hint">Click a name to watch it, a value to find its last change</span>
        )}
        {state.watches.map((watch) => (
          <button
            class="watch"
            aria-label={`Do not stop when ${nameOf(watch)} changes`}
            onClick={() => actions.toggleWatch(watch)}
          >
            {nameOf(watch)} ×
          </button>
        ))}
      </div>
      <div class="pane" ref={pane}>
        {whole && (whole.parts ? <Parts {...props} part={whole} /> : <code>{whole.text}</code>)}
      </div>
    </section>
  );
}

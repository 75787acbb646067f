import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { grouped } from '../../values/counted.js';
import type { Call } from '../protocol.js';
import type { Props } from './actions.js';
import { Pager } from './pager.js';
import { useReveal } from './reveal.js';
import { routineOf } from './state.js';

function Row({ state, actions, call }: Props & { call: Call }): JSX.Element {
  const { depth, routine, label, pulledAs, summary } = call;
  const { chosen, top } = state.moment!;
  const { name, title } = routineOf(state, routine);
  const [isChosen, isTop] = [depth === chosen.depth, depth === top.depth];
  return (
    <button
      aria-pressed={isChosen}
      tabIndex={isChosen ? 0 : -1}
      title={title}
      onClick={() => actions.chooseFrame(depth)}
    >
      <span class="depth">{grouped(depth)}</span> <b>{name}</b>{' '}
      <span class={isTop ? 'at next' : 'at'}>
        {label}
        {!isTop && <span class="unseen"> waits</span>}
      </span>{' '}
      {pulledAs !== undefined && <span class="pulled">pulled{pulledAs && `: ${pulledAs}`} </span>}
      <span class="summary">{summary}</span>
    </button>
  );
}

/** The calls under way, outermost first. A click on one chooses the frame that the rest of the page shows. */
export function Stack(props: Props): JSX.Element {
  const { moment, view } = props.state;
  const { actions } = props;
  const pane = useRef<HTMLDivElement>(null);
  useReveal(pane, ['[aria-pressed=true]'], [moment?.step, moment?.chosen.depth]);
  return (
    <section class="calls panel" aria-labelledby="calls-title">
      <div class="panel-head">
        <h2 id="calls-title">Call stack</h2>
        <label title="Without this, the arrows and Play keep to the outermost frame">
          <input type="checkbox" checked={!view.overCalls} onChange={() => actions.toggleCalls()} /> Enter calls
        </label>
        {moment && (
          <Pager
            stretch={moment.stack}
            of="the call stack"
            origin={0}
            show={(stackFrom) => actions.look({ stackFrom })}
          />
        )}
      </div>
      <div class="pane" data-group ref={pane}>
        {moment?.stack.items.map((call) => (
          <Row key={call.depth} {...props} call={call} />
        ))}
      </div>
    </section>
  );
}

import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { grouped } from '../../values/counted.js';
import type { Props } from './actions.js';
import { Code } from './code.js';
import { PhaseCosts } from './costs.js';
import { routineOf, sourceOf, standingOf, stopsAt } from './state.js';
import { wayTaken } from './story.js';
import { Words } from './words.js';

/** Scrolls a pane, and only that pane, as little as will bring these elements into it. The last has priority. */
export function reveal(pane: Element | null, selectors: readonly string[]): void {
  for (const selector of selectors) {
    const box = pane?.querySelector(selector)?.getBoundingClientRect();
    if (!pane || !box) continue;
    const { top, bottom } = pane.getBoundingClientRect();
    pane.scrollTop += Math.min(box.top - top - 4, Math.max(0, box.bottom - bottom + 4));
  }
}

const SIGNS = { next: '▶', waiting: '…' };

/** A phase's label, which sets a breakpoint, its title, how it stands and how often it has run. */
function Head({ state, actions, at }: Props & { at: number }): JSX.Element {
  const { moment } = state;
  const { label, title } = routineOf(state).graph.nodes[at];
  const [ran, standing] = [label === moment?.ran?.label, standingOf(state, label)];
  const fails = standing === 'next' && moment?.error !== undefined;
  const status = fails ? 'fails' : standing || (ran ? 'just ran' : '');
  return (
    <div class="step-head">
      <button
        class="breakpoint"
        aria-pressed={stopsAt(state, label)}
        aria-label={`Breakpoint on ${label}`}
        title={`Stop before ${label}`}
        onClick={() => actions.toggleBreakpoint(label)}
      >
        {label}
      </button>
      <span class="title">{title}</span>
      <PhaseCosts state={state} at={at} />
      <span class="status" title={status}>
        <span aria-hidden="true">{standing ? SIGNS[standing] : ran && '✓'}</span>
        <span class="unseen">{status}</span>
      </span>
      <span class="times" title="How often it has run so far">
        {grouped(moment?.begun[at] ?? 0)}×
      </span>
    </div>
  );
}

export function Steps(props: Props): JSX.Element {
  const { state } = props;
  const { moment, entry } = state;
  const { key, name, title: heading, graph, code, wording } = routineOf(state);
  const source = sourceOf(state);
  const pane = useRef<HTMLElement>(null);
  useLayoutEffect(() => reveal(pane.current, ['.ran', '.waiting', '.next']), [moment?.step, moment?.chosen.depth]);
  const places = new Map(graph.nodes.map(({ label }, at) => [label, at]));
  const steps = wording?.steps ?? graph.nodes.map(({ label }) => ({ labels: [label], pieces: undefined }));
  return (
    <section class="steps" aria-label="Steps" ref={pane}>
      {entry!.hasCalls && !wording && (
        <h2 class="whose">
          {name} <span class="hint">{heading}</span>
        </h2>
      )}
      {wording && <Words pieces={wording.head} />}
      {source?.setup && (
        <details>
          <summary>Setup</summary>
          <Code code={source.setup} />
        </details>
      )}
      <ol>
        {steps.map(({ labels, pieces }) => {
          const [first, ...later] = labels.map((label) => places.get(label)!);
          const written = source?.phases.find(({ label }) => label === labels[0]);
          const ran = labels.some((label) => label === moment?.ran?.label) ? moment!.ran : undefined;
          const standing = labels.map((label) => standingOf(state, label)).join('');
          return (
            <li key={labels[0]} class={`${ran ? 'ran' : ''} ${standing}`} aria-current={standing ? 'step' : undefined}>
              <Head {...props} at={first} />
              {pieces ? (
                <Words pieces={pieces} went={ran?.next} />
              ) : (
                <Code
                  code={written?.code ?? code[first]}
                  state={written?.state}
                  marked={ran && wayTaken(state, key, ran)?.line}
                />
              )}
              {later.map((at) => (
                <Head {...props} at={at} />
              ))}
            </li>
          );
        })}
      </ol>
      {source?.helpers && (
        <details>
          <summary>Helpers</summary>
          <Code code={source.helpers} />
        </details>
      )}
    </section>
  );
}

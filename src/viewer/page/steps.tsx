import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { grouped } from '../../values/counted.js';
import type { Props } from './actions.js';
import { Code } from './code.js';
import { PhaseCosts } from './costs.js';
import { useReveal } from './reveal.js';
import { routineOf, sourceOf, standingOf, stopsAt } from './state.js';
import { wayTaken } from './story.js';
import { Words } from './words.js';

/** In pixels: the room left at each edge of the pane, for the line that stands in for the step that ran. */
const EDGE = 28;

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

/** Beyond which edge of the pane the heading of the step that ran is, if it is out of view. */
function useAway(pane: RefObject<HTMLElement | null>, causes: readonly unknown[]): 'above' | 'below' | undefined {
  const [away, setAway] = useState<'above' | 'below'>();
  useLayoutEffect(() => {
    const element = pane.current!;
    const look = (): void => {
      const head = element.querySelector('.ran .step-head')?.getBoundingClientRect();
      const { top, bottom } = element.getBoundingClientRect();
      setAway(head && (head.top < top - 2 ? 'above' : head.bottom > bottom + 2 ? 'below' : undefined));
    };
    look();
    element.addEventListener('scroll', look, { passive: true });
    return () => element.removeEventListener('scroll', look);
  }, causes);
  return away;
}

export function Steps(props: Props): JSX.Element {
  const { state } = props;
  const { moment, entry } = state;
  const { key, name, title: heading, graph, code, wording } = routineOf(state);
  const source = sourceOf(state);
  const pane = useRef<HTMLElement>(null);
  const causes = [moment?.step, moment?.chosen.depth, graph];
  useReveal(pane, ['.ran', '.waiting', '.next'], causes, EDGE);
  const away = useAway(pane, causes);
  const justRan = graph.nodes.find(({ label }) => label === moment?.ran?.label);
  const standIn = justRan && (
    <div class={`stand-in ${away}`}>
      <button
        title="Show this step"
        onClick={() => pane.current!.querySelector('.ran')!.scrollIntoView({ block: 'nearest' })}
      >
        <b>{justRan.label}</b> <span>{justRan.title}</span> <i>just ran {away === 'above' ? '↑' : '↓'}</i>
      </button>
    </div>
  );
  const places = new Map(graph.nodes.map(({ label }, at) => [label, at]));
  const steps = wording?.steps ?? graph.nodes.map(({ label }) => ({ labels: [label], pieces: undefined }));
  return (
    <section class="steps" aria-label="Steps" ref={pane}>
      {away === 'above' && standIn}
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
      {away === 'below' && standIn}
    </section>
  );
}

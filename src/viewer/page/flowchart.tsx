import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Layout } from '../../analysis/layout.js';
import { END } from '../../core/phase.js';
import { counted } from '../../values/counted.js';
import type { Props } from './actions.js';
import { useReveal } from './reveal.js';
import { routineOf, standingOf, stopsAt } from './state.js';

function Drawn({ state, actions, drawing }: Props & { drawing: Layout }): JSX.Element {
  const { moment } = state;
  const { graph } = routineOf(state);
  const ran = moment?.ran;
  const { width, height, nodes, edges } = drawing;
  const pane = useRef<HTMLElement>(null);
  useReveal(pane, ['.ran', '.waiting', '.next'], [moment?.step, moment?.chosen.depth, drawing]);

  const most = Math.max(8, ...(moment?.taken ?? []));
  const arrows = edges.map((edge, k) => {
    const times = moment?.taken[k] ?? 0;
    const just = edge.from === ran?.label && edge.to === ran.next;
    return { ...edge, times, just, weight: times === 0 ? 1 : 1.1 + 2.7 * Math.sqrt(times / most) };
  });
  const said = ran ? `: ${ran.label} went to ${ran.next}` : '';
  return (
    <section class="flowchart" aria-label="Flowchart" tabIndex={0} ref={pane}>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={`Flowchart${said}`}
        style={{ maxWidth: `${width / 12}rem`, minHeight: `${height / 22}rem`, minWidth: `${width / 28}rem` }}
      >
        {arrows
          .toSorted((a, b) => Number(a.just) - Number(b.just))
          .map(({ from, to, path, tip, times, just, weight }) => (
            <g key={JSON.stringify([from, to])} class={just ? 'jump taken' : times > 0 ? 'jump' : 'jump unused'}>
              <title>{`${from} to ${to}: ${counted(times, 'time')}`}</title>
              {just && <path class="glow" d={path} stroke-width={weight + 7} />}
              <path class="shaft" d={path} stroke-width={weight} />
              <path
                class="head"
                d="M1 0L-7 4V-4Z"
                transform={`translate(${tip.x} ${tip.y}) rotate(${tip.angle}) scale(${0.8 + weight / 7})`}
              />
            </g>
          ))}
        {nodes.map(({ label, x, y, width: w, height: h }, at) => (
          <g
            key={label}
            class={`node ${label === ran?.label ? 'ran' : ''} ${standingOf(state, label)}`}
            transform={`translate(${x} ${y})`}
            onClick={() => actions.toggleBreakpoint(label)}
          >
            {graph.nodes[at]?.title && <title>{graph.nodes[at].title}</title>}
            <rect x={-w / 2} y={-h / 2} width={w} height={h} rx={label === END ? h / 2 : 5} />
            <text>{label}</text>
            {stopsAt(state, label) && <circle cx={-w / 2} cy={-h / 2 + 2} r={5} />}
          </g>
        ))}
      </svg>
    </section>
  );
}

export function Flowchart(props: Props): JSX.Element {
  const { drawing } = routineOf(props.state);
  if (drawing) return <Drawn {...props} drawing={drawing} />;
  return (
    <section class="flowchart" aria-label="Flowchart">
      <p class="hint">
        The flowchart is too large to draw here. <code>gotostep graph</code> writes it.
      </p>
    </section>
  );
}

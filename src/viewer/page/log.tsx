import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { grouped } from '../../values/counted.js';
import type { Row } from '../protocol.js';
import type { Props } from './actions.js';
import { Changes } from './changes.js';
import { Said } from './ending.js';
import { Pager } from './pager.js';
import { useRoom } from './room.js';
import { ownerOf, type State } from './state.js';

interface Line {
  readonly key: number;
  readonly step: number;
  readonly cells: readonly ComponentChildren[];
}

/** A step's label and, where there are calls, the depth and the callee that it belongs to. */
function Whose({ state, row: { depth, routine, label } }: { state: State; row: Row }): JSX.Element {
  const name = ownerOf(state, routine, label);
  return (
    <>
      {state.entry!.hasCalls && <span class="muted">{grouped(depth)} </span>}
      {depth > 0 && name !== '' && (
        <>
          <span class="callee" title={name}>
            {name}
          </span>{' '}
        </>
      )}
      {label}
    </>
  );
}

function Doings({ row }: { row: Row }): JSX.Element {
  return (
    <>
      {row.deeds.length > 0 && <span class="deed">{row.deeds.join(', ')} </span>}
      <Changes row={row} />
    </>
  );
}

/** The steps made so far, or the items visited so far. */
export function Log({ state, actions }: Props): JSX.Element {
  const { moment, view, entry } = state;
  const stretch = moment?.history ?? moment?.visits;
  const pane = useRef<HTMLDivElement>(null);
  const room = useRoom(pane);
  useLayoutEffect(() => {
    const element = pane.current!;
    // The last row shows from its beginning, under the heading, even if it is taller than the pane.
    const [heading, last] = [element.querySelector('thead'), element.querySelector<HTMLElement>('tbody tr:last-child')];
    element.scrollTop = view.logFrom === undefined && last ? last.offsetTop - heading!.offsetHeight : 0;
  }, [moment?.step, stretch?.first, stretch?.total, view.log, room]);

  const headings = moment?.visits
    ? ['Step', 'No.', 'Item']
    : ['Step', entry!.hasCalls ? 'Depth, label' : 'Label', 'Changes'];
  const lines: Line[] = [
    ...(moment?.history?.items ?? []).map((row) => ({
      key: row.step,
      step: row.step,
      cells: [<Whose state={state} row={row} />, <Doings row={row} />],
    })),
    ...(moment?.visits?.items ?? []).map(({ index, step, ...answer }) => ({
      key: index,
      step,
      cells: [grouped(index + 1), <Said answer={answer} />],
    })),
  ];
  const tab = (log: typeof view.log, title: string): JSX.Element => (
    <button aria-pressed={view.log === log} onClick={() => actions.look({ log, logFrom: undefined })}>
      {title}
    </button>
  );
  return (
    <section class="log panel" aria-label="History">
      <div class="panel-head">
        {entry!.kind === 'generator' ? (
          <span class="tabs">
            {tab('history', 'History')}
            {tab('visits', `Visited: ${grouped(moment?.visited ?? 0)}`)}
          </span>
        ) : (
          <h2>History</h2>
        )}
        {stretch && <Pager stretch={stretch} of="the table" origin={1} show={(logFrom) => actions.look({ logFrom })} />}
      </div>
      <div class="pane" ref={pane}>
        {lines.length === 0 ? (
          <p class="muted">Nothing yet.</p>
        ) : (
          <table data-group>
            <thead>
              <tr>
                {headings.map((heading) => (
                  <th scope="col">{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {lines.map(({ key, step, cells }, i) => (
                <tr key={key % stretch!.room} aria-current={step === moment!.step ? 'step' : undefined}>
                  <td>
                    <button
                      tabIndex={i === lines.length - 1 ? 0 : -1}
                      title="Go to this step"
                      onClick={() => actions.goTo(step)}
                    >
                      {grouped(step)}
                    </button>
                  </td>
                  {cells.map((cell) => (
                    <td>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
    </section>
  );
}

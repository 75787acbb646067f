import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { CalleeAnalysis } from '../../analysis/figures.js';
import type { Analysis, SizeAnalysis } from '../../analysis/analyze.js';
import type { Statistics } from '../../analysis/statistics.js';
import { grouped } from '../../values/counted.js';
import type { Routine } from '../protocol.js';
import type { Props } from './actions.js';
import { Connection } from './connection.js';
import { Marker, Plot, seriesStyle } from './plot.js';
import { toggled } from './state.js';

interface Counting {
  readonly analysis?: Analysis;
  readonly progress?: string;
  readonly message?: string;
}

/** Counts in a worker of its own, which can simply be ended, and leaves the run on show alone. */
function useCounting({ state, actions }: Props): [Counting, (sizes: number[]) => void, () => void] {
  const [counting, setCounting] = useState<Counting>({});
  const connection = useRef<Connection | undefined>(undefined);
  const end = (outcome: Counting): void => {
    connection.current?.end();
    setCounting(({ analysis }) => ({ analysis, ...outcome }));
  };
  const count = (sizes: number[]): void => {
    const [{ name }, calls] = [state.entry!, !state.view.overCalls];
    end({ progress: 'Counting…' });
    connection.current = new Connection(actions.store.data.worker, state.bundle, (reply) => {
      if (reply.type === 'ready') connection.current!.send({ type: 'analyze', name, sizes, calls });
      else if (reply.type === 'analysis') end({ analysis: reply.analysis });
      else if (reply.type === 'failed') end({ message: reply.message });
      else if (reply.type === 'analyzing') {
        const progress = `Counting at size ${grouped(reply.size)}: ${grouped(reply.done)} of ${grouped(reply.total)} runs`;
        setCounting(({ analysis }) => ({ analysis, progress }));
      }
    });
  };
  useEffect(() => () => connection.current?.end(), []);
  return [counting, count, () => end({ message: 'Stopped.' })];
}

const figure = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: value < 100 ? 2 : 0 });

function Figures({ analysis, routines }: { analysis: Analysis; routines: readonly Routine[] }): JSX.Element {
  const [hidden, setHidden] = useState<number[]>([]);
  const [logarithmic, setLogarithmic] = useState(false);
  const measured = analysis.sizes.filter(({ runs }) => runs > 0);
  if (measured.length === 0)
    return (
      <p class="pane">
        No run finished. Size {analysis.sizes[0].size}: {analysis.sizes[0].cutOff}.
      </p>
    );
  const row = (name: string, growth: string | undefined, of: (size: SizeAnalysis) => Statistics | undefined) => ({
    name,
    growth,
    points: measured.flatMap((each) => (of(each) ? [{ ...of(each)!, size: each.size }] : [])),
  });
  const labelsOf = ({ graph }: Routine): string[] => graph.nodes.map(({ label }) => label);
  const callee = ({ name }: Routine, label?: string) => {
    const pick = <T,>(counts?: CalleeAnalysis<T>): T | undefined => (label ? counts?.labels[label] : counts?.calls);
    const title = label ? `${name} ${label}` : `calls of ${name}`;
    return row(title, pick(analysis.growth?.calls?.[name]), (each) => pick(each.calls?.[name]));
  };
  // The labels of a definition that calls itself count all of its calls, so they are not listed again.
  const [outermost] = routines;
  const called = routines.filter(({ name, isCalled }) => isCalled && measured[0].calls?.[name]);
  const rows = [
    row('all steps', analysis.growth?.steps, (each) => each.steps),
    ...labelsOf(outermost).map((label) => row(label, analysis.growth?.labels[label], (each) => each.labels?.[label])),
    ...called.flatMap((each) => [
      callee(each),
      ...(each === outermost ? [] : labelsOf(each)).map((label) => callee(each, label)),
    ]),
  ].map((each, place) => ({ ...each, place }));
  return (
    <div class="figures">
      <div class="chart">
        <label>
          <input type="checkbox" checked={logarithmic} onChange={() => setLogarithmic(!logarithmic)} /> Logarithmic axes
        </label>
        <Plot
          series={rows.filter(({ place }) => !hidden.includes(place))}
          logarithmic={logarithmic}
          sizeIs={analysis.sizeIs}
        />
      </div>
      <div class="means" tabIndex={0} role="group" aria-label="Mean counts">
        <table>
          <caption>Mean number of times that each step runs</caption>
          <thead>
            <tr>
              <th scope="col">n</th>
              {measured.map(({ size, exact }) => (
                <th scope="col">
                  {grouped(size)}
                  {exact && '*'}
                </th>
              ))}
              <th scope="col">Best fit</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, place, points, growth }) => (
              <tr>
                <th scope="row">
                  <label>
                    <input
                      type="checkbox"
                      checked={!hidden.includes(place)}
                      onChange={() => setHidden(toggled(hidden, place))}
                    />
                    <svg class={`key ${seriesStyle(place)}`} viewBox="-7 -7 14 14" aria-hidden="true">
                      <Marker place={place} />
                    </svg>
                    {name}
                  </label>
                </th>
                {points.map(({ mean, min, max, deviation }) => (
                  <td title={`from ${grouped(min)} to ${grouped(max)}; deviation ${figure(deviation)}`}>
                    {figure(mean)}
                  </td>
                ))}
                <td class="fit">{growth ?? '–'}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <p class="muted">
          The growth is a fit, not a proof, and needs three sizes. Means are over seeded random inputs
          {measured.some(({ exact }) => exact) && ', but * marks a size at which every input was tried'}. A whisker runs
          from the least count to the greatest.
        </p>
        {analysis.sizes.map(({ size, cutOff }) => cutOff && <p class="muted">{`Size ${grouped(size)}: ${cutOff}.`}</p>)}
      </div>
    </div>
  );
}

/** How often each step runs, against the size of the input. */
export function Growth(props: Props): JSX.Element {
  const { entry, bundle } = props.state;
  const { sizeIs, plotSizes, routines } = entry!;
  const [text, setText] = useState(plotSizes.join(', '));
  const [{ analysis, progress, message }, count, stop] = useCounting(props);
  const start = (): void => count((text.match(/[^\s,;]+/g) ?? []).map(Number));
  useEffect(() => void (sizeIs && start()), [bundle]);
  if (!sizeIs) {
    return (
      <p class="growth">
        Counting needs inputs of every size. Declare <code>inputs</code> in the definition, and they will be made for
        you.
      </p>
    );
  }
  return (
    <section class="growth" aria-label="Growth">
      <form class="inputs" onSubmit={(event) => (event.preventDefault(), start())}>
        <div class="field long">
          <label for="sizes">Sizes</label>
          <input id="sizes" value={text} onInput={(event) => setText(event.currentTarget.value)} />
        </div>
        <button type="submit">Count</button>
        {progress && (
          <button type="button" class="stop" onClick={stop}>
            Stop
          </button>
        )}
        <span class="progress">{progress}</span>
        <span role="status" class={message ? 'refusal' : 'unseen'}>
          {message ?? (progress ? 'Counting.' : 'Counted.')}
        </span>
      </form>
      {analysis && <Figures analysis={analysis} routines={routines} />}
    </section>
  );
}

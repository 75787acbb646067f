import type { JSX } from 'preact';
import { type Costs, memsOf } from '../../analysis/costs/costs.js';
import { counted, grouped } from '../../values/counted.js';
import type { Props } from './actions.js';
import type { State } from './state.js';

const KINDS: readonly (readonly [title: string, of: (costs: Costs) => number | null])[] = [
  ['Comparisons', ({ comparisons }) => comparisons],
  ['Reads', ({ reads }) => reads],
  ['Writes', ({ writes }) => writes],
  ['Mems', memsOf],
];

/** The costs so far, and the last step's share of them. */
export function CostBar({ state: { account, moment, playing } }: Props): JSX.Element {
  const { bill, words } = account!;
  return (
    <section class="costs" aria-label="Costs" data-step={bill?.step} aria-busy={!words && bill?.step !== moment?.step}>
      {bill ? (
        <dl aria-live={playing ? 'off' : 'polite'} aria-atomic="true">
          {KINDS.map(([title, of]) => {
            const [soFar, last] = [of(bill.soFar), bill.last && of(bill.last)];
            return (
              <div>
                <dt>{title}</dt>
                <dd>{soFar === null ? <i>not counted</i> : <b>{grouped(soFar)}</b>}</dd>
                {soFar !== null && (
                  <dd class={last ? 'share spent' : 'share'}>{typeof last === 'number' && `+${grouped(last)}`}</dd>
                )}
              </div>
            );
          })}
        </dl>
      ) : (
        <p>{words ?? 'Counting…'}</p>
      )}
      {bill && <p class="hint">{bill.notCounted.join(' ') || 'Totals so far; + is the last step’s share.'}</p>}
    </section>
  );
}

/** What one phase of the definition on show has cost so far. */
export function PhaseCosts({ state: { account, moment }, at }: { state: State; at: number }): JSX.Element | null {
  const costs = account?.bill?.routine === moment?.chosen.routine ? account?.bill?.phases[at] : undefined;
  if (!costs) return null;
  const { comparisons, reads, writes } = costs;
  const mems = memsOf(costs);
  const whole = [
    ...(comparisons === null ? [] : [counted(comparisons, 'comparison')]),
    ...(reads === null ? [] : [counted(reads, 'read'), counted(writes!, 'write')]),
  ];
  return (
    <span class="phase-costs" title={`${whole.join(', ')} so far`}>
      {[comparisons && `${grouped(comparisons)} cmp`, mems && counted(mems, 'mem')].filter(Boolean).join(', ')}
    </span>
  );
}

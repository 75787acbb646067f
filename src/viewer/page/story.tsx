import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { END } from '../../core/phase.js';
import type { Jump } from '../../core/program.js';
import { OUTERMOST } from '../../trace/seek/stack.js';
import type { Change, Row, Way } from '../protocol.js';
import type { Props } from './actions.js';
import { Changes } from './changes.js';
import { Ending, ending } from './ending.js';
import { ownerOf, routineOf, sourceOf, type State } from './state.js';
import { useTrimming } from './trimming.js';

/** The way by which a jump left its phase, if the text allows just one. */
export function wayTaken(state: State, routine: string, jump: Jump): Way | undefined {
  const { nodes } = routineOf(state, routine).graph;
  const following = nodes[nodes.findIndex(({ label }) => label === jump.label) + 1]?.label ?? END;
  const ways = sourceOf(state, routine)?.phases.find(({ label }) => label === jump.label)?.ways ?? [];
  const fitting = ways.filter(({ next = following }) => next === jump.next);
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** The last tests on the way that a step took, and what their variables stand for, without the state's name: `K[j] > R`. */
function reasons(state: State, last: Row): { why: { test: string; outcome: string }[]; where: string[] } {
  const owner = sourceOf(state, last.routine)?.phases.find(({ label }) => label === last.label)?.state;
  const bare = (test: string): string =>
    test.replace(/(?<![\w$.])([\w$]+)\./g, (whole, name) => (name === owner ? '' : whole));
  const tests = (wayTaken(state, last.routine, last)?.because ?? []).slice(-2);
  return {
    why: tests.map(({ test, held }) => ({ test: bare(test), outcome: `was ${held}` })),
    where: [...new Set(tests.flatMap(({ where }) => where.map(bare)))],
  };
}

function spokenReasons(state: State, last: Row): string {
  const { why, where } = reasons(state, last);
  const clause = (opening: string, parts: string[]): string => (parts.length > 0 ? opening + parts.join(' and ') : '');
  const outcomes = why.map(({ test, outcome }) => `${test} ${outcome}`);
  return clause(' because ', outcomes) + clause(', where ', where);
}

const titleOf = (state: State, last: Row): string =>
  routineOf(state, last.routine).graph.nodes.find(({ label }) => label === last.label)?.title ?? '';

/** A label, after its definition's name if that is a callee's. */
const placed = (state: State, { depth, routine, label }: Pick<Row, 'depth' | 'routine' | 'label'>): string =>
  depth > 0 ? `${ownerOf(state, routine, label)} ${label}`.trimStart() : label;

/** The last step in words, for a screen reader. */
function spoken(state: State): string {
  const { moment, remark } = state;
  if (!moment) return '';
  const { last } = moment;
  const change = ({ path, was, now }: Change): string => `${path} is ${now ?? 'gone'}${was ? `, was ${was}` : ''}.`;
  const sentences = last
    ? [
        `Step ${last.step}: ${placed(state, last)}, ${titleOf(state, last)}.`,
        ...last.deeds.map((deed) => `${deed}.`),
        ...last.changes.slice(0, 5).map(change),
        ...last.visits.map((text) => `Visits ${text}.`),
        `Went to ${placed(state, moment.top)}${spokenReasons(state, last)}.`,
      ]
    : [`At the start. ${moment.top.label} is next.`];
  return [remark, ...sentences, ending(state)].filter(Boolean).join(' ');
}

/**
 * What gives way, in turn, when the pane is too small: the line break before the changes, with the fields of linked
 * nodes; the values read; what the tested variables stand for, with the rest of a long visit; then the changes from the
 * last to the second, and at last the tests.
 */
const CUTS = { break: 1, reads: 2, where: 3 };

/** How many changes reach below the pane, once only changes are left to cut. */
const surplus = (pane: HTMLElement, cuts: number): number =>
  cuts < CUTS.where
    ? 0
    : [...pane.querySelectorAll<HTMLElement>('.change')].filter(
        (change) => change.offsetTop + change.offsetHeight > pane.clientHeight,
      ).length;

const mostCuts = ({ changes }: Row): number => CUTS.where + Math.max(1, changes.length);

const leavesOut = (state: State, cuts: number): boolean =>
  cuts >= CUTS.where || (cuts >= CUTS.reads && state.moment!.reads.length > 0);

interface TellingProps {
  readonly state: State;
  readonly cuts: number;
  /** The button that shows what was cut. */
  readonly more: JSX.Element | false;
}

function LastStep({ state, last, cuts, more }: TellingProps & { last: Row }): JSX.Element {
  const all = reasons(state, last);
  const why = cuts < mostCuts(last) ? all.why : [];
  const where = cuts < CUTS.where ? all.where : [];
  const reads = cuts < CUTS.reads ? state.moment!.reads : [];
  const { top } = state.moment!;
  return (
    <>
      <p class="headline">
        <b class="label ran">{placed(state, last)}</b> {titleOf(state, last)} <span class="muted">— </span>
        {last.deeds.length > 0 && <span class="deed">{last.deeds.join(', ')}; </span>}
        <span class="muted">{last.deeds.length > 0 ? 'next is' : 'went to'}</span>{' '}
        <b class="label next">{last.deeds.length > 0 ? placed(state, top) : last.next}</b>
        {state.remark && <span class="remark">{state.remark}</span>}
      </p>
      <div class={`account ${cuts >= CUTS.break ? 'run-on' : ''} ${cuts >= CUTS.where ? 'terse' : ''}`}>
        {(why.length > 0 || reads.length > 0) && (
          <p class="why">
            {why.map(({ test, outcome }, i) => (
              <>
                <span class="muted">{i === 0 ? 'because' : ' and'}</span> <code>{test}</code> {outcome}
              </>
            ))}
            {where.map((setting, i) => (
              <>
                <span class="muted">{i === 0 ? ', where' : ' and'}</span> <code>{setting}</code>
              </>
            ))}
            {reads.length > 0 && <span class="muted">{why.length > 0 ? '; it read ' : 'It read '}</span>}
            {reads.map(([path, value, tip], i) => (
              <>
                {i > 0 && ', '}
                <span class="read" title={tip}>
                  <var>{path}</var> = {value}
                </span>
              </>
            ))}
          </p>
        )}
        <p class="changes">
          <Changes
            row={last}
            most={Math.max(1, last.changes.length - Math.max(0, cuts - CUTS.where))}
            roomy={cuts < CUTS.break}
          />
          {more}
        </p>
      </div>
    </>
  );
}

/** What the algorithm is for, sentence by sentence. Those that the definition's own comment gave are not `muted`. */
function introduction(state: State): { words: string; muted?: boolean }[] {
  const { returns, kind, cost, departs } = state.entry!;
  const about = sourceOf(state, OUTERMOST)?.about?.split(/(?<=\.) (?=[A-Z])/) ?? [];
  const facts = [
    returns && `${kind === 'generator' ? 'Visits' : 'Returns'} ${returns}.`,
    cost && `Cost: ${cost}.`,
    departs && `Departs from the book: ${departs}`,
  ];
  return [...about.map((words) => ({ words })), ...facts.flatMap((words) => (words ? [{ words, muted: true }] : []))];
}

function Beginning({ state, cuts, more }: TellingProps): JSX.Element {
  const { moment, entry, remark } = state;
  const sentences = introduction(state);
  return (
    <>
      <p class="headline">
        <span class="muted">The run begins at</span> <b class="label next">{entry!.routines[0].graph.start}</b>
        {remark ? (
          <span class="remark">{remark}</span>
        ) : (
          moment && <span class="hint">Press → to step, ? for all keys</span>
        )}
      </p>
      <p>
        {sentences.slice(0, sentences.length - cuts).map(({ words, muted }) => (
          <span class={muted ? 'muted' : undefined}>{words} </span>
        ))}
        {more}
      </p>
    </>
  );
}

/** What the last step did and why, and how the run ended. Its height is fixed, so it says no more than fits. */
export function Story({ state, actions }: Props): JSX.Element {
  const { moment, entry, playing, speed, remark } = state;
  const last = moment?.last;
  const pane = useRef<HTMLElement>(null);
  const hasEnded = ending(state) !== undefined;
  const most = last ? mostCuts(last) : introduction(state).length;
  const { cuts: needed, spills, isWhole, toggle } = useTrimming(pane, most, [moment, entry, remark], surplus);
  // An ending that cannot fit takes room from the pane below, and then it need not be so sparing.
  const grows = spills && hasEnded;
  const cuts = grows && last ? CUTS.where : needed;
  const more = (isWhole || (last ? leavesOut(state, cuts) : cuts > 0)) && (
    <button class="show-all" aria-expanded={isWhole} onClick={toggle}>
      {isWhole ? 'Show less' : 'Show all'}
    </button>
  );
  return (
    <section
      class={isWhole ? 'story whole' : grows ? 'story grown' : 'story'}
      aria-label="The last step"
      tabIndex={0}
      data-step={moment?.step}
      ref={pane}
    >
      {last ? (
        <LastStep state={state} last={last} cuts={cuts} more={more} />
      ) : (
        <Beginning state={state} cuts={cuts} more={more} />
      )}
      <Ending state={state} actions={actions} />
      <p id="announcement" class="unseen" aria-live="polite" aria-atomic="true">
        {playing && speed > 1 ? 'Playing.' : spoken(state)}
      </p>
    </section>
  );
}

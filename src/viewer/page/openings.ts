// What becomes of the page's state when the worker opens a run, or refuses to.
import { grouped } from '../../values/counted.js';
import type { Stops } from '../link-view.js';
import type { Given, Moment, Reply } from '../protocol.js';
import { isEdited, isLast, type State } from './state.js';
import type { Wish } from './wish.js';

type Message<T> = Extract<Reply, { type: T }>;

export const NO_STOPS: Stops = { breakpoints: [], watches: [] };

export const NO_RUN: Partial<State> = { given: undefined, moment: undefined, extent: undefined };

/** The state with no run, and nothing that belonged to one. */
export const blank = ({ view }: State): Partial<State> => ({
  ...NO_RUN,
  ...NO_STOPS,
  entry: undefined,
  series: undefined,
  outcomes: [],
  sequels: [],
  sequel: undefined,
  refusal: undefined,
  drafts: [],
  previews: [],
  notes: [],
  view: { width: view.width, open: new Map(), log: 'history', overCalls: view.overCalls },
});

/** What the page held when a run was asked for. */
export type Asked = Pick<State, 'entry' | 'drafts'>;

/** What has been typed since a new input was asked for stays. For any other run, all that was typed and not run does. */
function draftsBeside(texts: Given['texts'], state: State, { cause }: Wish, asked: Asked): Given['texts'] {
  const { drafts, given, entry } = state;
  const isTyped = (i: number): boolean =>
    cause ? drafts[i] !== asked.drafts[i] && drafts[i] !== undefined : given !== undefined && isEdited(state, i);
  const stays = (i: number): boolean => isTyped(i) && asked.entry?.parameters[i]?.name === entry?.parameters[i]?.name;
  const places = Array.from({ length: Math.max(texts.length, drafts.length) }, (_, i) => i);
  if (!places.some(stays)) return texts;
  return places.map((i) => (stays(i) ? (drafts[i] ?? '') : i < texts.length ? texts[i] : ''));
}

export function taken(state: State, wish: Wish, reply: Message<'opened'>, asked: Asked): Partial<State> {
  const { given, previews, notes, outcomes, more, sequels } = reply;
  const { before = [], after = [] } = wish.series ?? {};
  const isMadeUp = !wish.given?.texts.length;
  const sequel = wish.cause ? undefined : sequels.find(({ name }) => name === state.sequel?.name);
  return {
    given,
    origin: wish.cause ? { cause: wish.cause, isMadeUp } : state.origin,
    series: before.length + more.length + after.length > 0 ? { before, after: [...more, ...after] } : undefined,
    outcomes,
    sequels,
    sequel,
    previews,
    notes,
    drafts: wish.drafts ?? draftsBeside(given.texts, state, wish, asked),
    refusal: undefined,
    extent: undefined,
    view: wish.cause ? { ...state.view, logFrom: undefined, stackFrom: undefined } : state.view,
    run: state.run + 1,
  };
}

/** The fields stay as they are, unless the input that was refused came from a link or from an earlier version. */
export function refused(state: State, wish: Wish, reply: Message<'refused'>, asked: Asked): Partial<State> {
  const { cause, series, given } = wish;
  const isTurn = series && !cause;
  const texts = given?.texts ?? [];
  const stays = state.drafts.length > 0 && (isTurn || cause === 'typing' || texts.length === 0);
  return {
    refusal: isTurn ? { message: `Operation ${series.before.length + 1} is refused: ${reply.message}` } : reply,
    notes: [],
    drafts: stays ? state.drafts : draftsBeside(texts, state, wish, asked),
    ...(!reply.kept && NO_RUN),
  };
}

/** A link to a step that the run does not have gets a notice, unless it counts steps in another way. */
export function reached({ entry, notice }: State, { cause, step, counting }: Wish, moment: Moment): Partial<State> {
  const countsAlike = String([...(counting ?? [])]) === String([...(entry!.counting ?? [])]);
  if (cause !== 'address' || !isLast(moment) || step <= moment.step || !countsAlike || moment.notice) return {};
  const words = `This link is to step ${grouped(step)}, but the run has no step after ${grouped(moment.step)}.`;
  return { notice: notice ? `${notice} ${words}` : words };
}

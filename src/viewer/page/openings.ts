// What becomes of the page's state when the worker opens a run, or refuses to.
import { grouped } from '../../values/counted.js';
import { operationsOf, showing } from '../link.js';
import type { Stops } from '../link-view.js';
import type { Given, Moment, Reply } from '../protocol.js';
import { isEdited, isLast, type State } from './state.js';
import type { Wish } from './wish.js';

type Message<T> = Extract<Reply, { type: T }>;

const NO_STOPS: Stops = { breakpoints: [], watches: [] };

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
function draftsBeside(texts: Given['texts'], state: State, wish: Wish, asked: Asked): Given['texts'] {
  // A version that could not be run has left no input on show.
  const { drafts, given = wish.given, entry } = state;
  const isTyped = (i: number): boolean =>
    drafts[i] !== undefined && (wish.cause ? drafts[i] !== asked.drafts[i] : isEdited({ drafts, given }, i));
  const stays = (i: number): boolean => isTyped(i) && asked.entry?.parameters[i]?.name === entry?.parameters[i]?.name;
  const places = Array.from({ length: Math.max(texts.length, drafts.length) }, (_, i) => i);
  if (!places.some(stays)) return texts;
  return places.map((i) => (stays(i) ? (drafts[i] ?? '') : i < texts.length ? texts[i] : ''));
}

export function taken(state: State, wish: Wish, reply: Message<'opened'>, asked: Asked): Partial<State> {
  const { given, previews, notes, outcomes, more, sequels } = reply;
  const { before = [], after = [] } = wish.series ?? {};
  const isMadeUp = !wish.given?.texts.length;
  const sequel = sequels.find(({ name }) => name === (wish.cause ? wish.sequel : state.sequel?.name));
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
  const { cause, given, excuse } = wish;
  const texts = given?.texts ?? [];
  const stays = state.drafts.length > 0 && (excuse || cause === 'typing' || texts.length === 0);
  return {
    refusal: excuse ? { message: `${excuse}: ${reply.message}` } : reply,
    notes: [],
    drafts: wish.drafts ?? (stays ? state.drafts : draftsBeside(texts, state, wish, asked)),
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

/** Where a session goes when the operation wanted cannot be reached: to the end of the last one that can. */
export function retreat(
  wish: Wish,
  { operation, kept, message }: Message<'refused'>,
): { wish: Wish; apology: string } | undefined {
  const own = wish.series?.before.length ?? 0;
  // A key that was just typed stays in its field, beside the refusal.
  if (own === 0 || (kept && (wish.entered || operation === undefined))) return undefined;
  const apology =
    operation === undefined
      ? `Operation ${own + 1} is refused: ${message}`
      : `Operation ${operation + 1} fails, so none can follow it.`;
  const cause = wish.cause === 'address' ? undefined : wish.cause;
  return { wish: { ...showing(operationsOf(wish), operation ?? own - 1), step: Infinity, cause }, apology };
}

// What becomes of the page's state when the worker opens a run, or refuses to.
import type { Stops } from '../link-view.js';
import type { Entry, Given, Reply } from '../protocol.js';
import { isEdited, type State } from './state.js';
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

/** For a new version of the run on show: what was typed and not run stays, while its parameter does. */
function draftsBeside(texts: Given['texts'], state: State, before: Entry | undefined): Given['texts'] {
  const stays = (i: number): boolean =>
    state.given !== undefined && isEdited(state, i) && before?.parameters[i]?.name === state.entry?.parameters[i]?.name;
  const length = Math.max(texts.length, state.drafts.length);
  if (!Array.from({ length }).some((_, i) => stays(i))) return texts;
  return Array.from({ length }, (_, i) => (stays(i) ? (state.drafts[i] ?? '') : i < texts.length ? texts[i] : ''));
}

/** `revises` is the entry that was on show, if this is its new version. */
export function taken(state: State, wish: Wish, reply: Message<'opened'>, revises?: Entry): Partial<State> {
  const { given, previews, notes, outcomes, more, sequels } = reply;
  const { before = [], after = [] } = wish.series ?? {};
  const isMadeUp = !wish.given?.texts.length;
  const sequel = revises && sequels.find(({ name }) => name === state.sequel?.name);
  return {
    given,
    origin: wish.cause ? { cause: wish.cause, isMadeUp } : state.origin,
    series: before.length + more.length + after.length > 0 ? { before, after: [...more, ...after] } : undefined,
    outcomes,
    sequels,
    sequel,
    previews,
    notes,
    drafts: wish.drafts ?? (revises ? draftsBeside(given.texts, state, revises) : given.texts),
    refusal: undefined,
    extent: undefined,
    view: wish.cause ? { ...state.view, logFrom: undefined, stackFrom: undefined } : state.view,
    run: state.run + 1,
  };
}

/** The fields stay as they are, unless the input that was refused came from a link. */
export function refused(state: State, wish: Wish, reply: Message<'refused'>): Partial<State> {
  const isLinked = wish.cause === 'address' && Boolean(wish.given?.texts.length);
  const drafts = isLinked || state.drafts.length === 0 ? (wish.given?.texts ?? []) : state.drafts;
  return { refusal: reply, notes: [], drafts, ...(!reply.kept && NO_RUN) };
}

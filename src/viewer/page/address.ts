import { type Link, readLink, writeLink } from '../link.js';
import type { Given } from '../protocol.js';
import type { Actions } from './actions.js';
import { isEdited, type Origin, type State } from './state.js';

/** Browsers limit how often the address may change. */
const GAP_MS = 350;
const TICK_MS = 50;
/** And how much a place in their history may hold. */
const LONGEST_DRAFTS = 1_000_000;

/** What a place in the browser's history holds beside its link, across a reload too. None of it is handed on. */
interface Notes {
  /** The name of the draft in the editor. */
  readonly draft?: string;
  /** What was typed into the fields and not run, and for which next operation. */
  readonly drafts?: Given['texts'];
  readonly sequel?: string;
}

interface Place extends Notes {
  readonly link: Link;
  readonly origin?: Origin;
}

const COMPARED = ['name', 'series', 'step', 'depth', 'packed', 'growth', 'tab', 'breakpoints', 'watches'] as const;

const isSameRun = ({ link }: Place, other?: Place): boolean =>
  COMPARED.every((key) => link[key] === other?.link[key]) &&
  link.counting === other?.link.counting &&
  link.given?.texts === other?.link.given?.texts &&
  link.given?.seed === other?.link.given?.seed;

const isElsewhere = ({ draft, origin }: Place, before: Place): boolean =>
  draft !== before.draft || (origin !== before.origin && origin?.cause !== 'address');

function notesOn(state: State): Notes {
  const { drafts, sequel, writing } = state;
  const isUnrun = sequel || drafts.some((_, i) => isEdited(state, i));
  const fits = drafts.reduce((sum, text) => sum + (text?.length ?? 0), 0) <= LONGEST_DRAFTS;
  return { draft: writing?.draft, ...(isUnrun && fits && { drafts, sequel: sequel?.name }) };
}

function straysIn({ strays = [] }: Link): string | undefined {
  const named = strays.slice(0, 5).map((key) => `“${key}”`);
  const what = strays.length > 1 ? 'fields that mean nothing here and were' : 'a field that means nothing here and was';
  return strays.length > 0 ? `This link has ${what} passed over: ${named.join(', ')}.` : undefined;
}

/**
 * Opens what the address names, now and whenever it changes, and keeps the address up with what is on show. Each new
 * input gets a place of its own in the browser's history.
 */
export function keepAddress({ store, driver, desk }: Actions): void {
  /** The place on show when it last stood still, and the one that the address holds. */
  let latest: Place | undefined;
  let written: Place | undefined;
  let writtenAt = 0;
  /** Whether the address names an input that has no run, and the fields as they were last kept beside it. */
  let isStranded = false;
  let kept: Given['texts'] | undefined;
  // An address that the reader has just changed must not be overwritten before its event arrives.
  let known: string | undefined;

  function follow(otherwise?: string): void {
    latest = written = known = kept = undefined;
    const { draft, drafts, sequel }: Notes = history.state ?? {};
    const hash = location.hash.length > 1 ? location.hash : otherwise;
    let link: Link | undefined;
    try {
      link = hash === undefined ? undefined : readLink(hash);
      store.set({ notice: link && straysIn(link) });
    } catch (error) {
      store.set({ notice: (error as Error).message });
      if (store.state.run === 0 && otherwise) link = readLink(otherwise);
    }
    if (link || store.state.run === 0) desk.follow(link && { ...link, drafts, sequel }, draft);
    [known, isStranded] = [location.hash, false];
  }

  function write(place: Place, how: 'pushState' | 'replaceState'): void {
    const { draft, drafts, sequel, link } = place;
    const hash = writeLink(link);
    const notes: Notes = { draft, drafts, sequel };
    history[hash === known && draft === written?.draft ? 'replaceState' : how](notes, '', hash);
    [written, writtenAt, known] = [place, performance.now(), location.hash];
  }

  function notice(): void {
    const { link } = desk;
    const { state } = store;
    isStranded ||= !state.given && state.refusal !== undefined && driver.settled;
    if (!link || location.hash !== known) return;
    // A text is written down even if its run never settles.
    if (!driver.settled && (link.packed === undefined || link.packed === latest?.link.packed)) return;
    const before = latest;
    latest = { link, origin: state.origin, ...notesOn(state) };
    // A link that got a notice stays in the address, to be mended, until the reader moves on.
    if (!before && state.notice) written = latest;
    // So does one that was refused, as a place to come back to.
    if (!before && isStranded && state.origin?.cause === 'choice') write(latest, 'pushState');
    isStranded = false;
    if (!before || !isElsewhere(latest, before)) return;
    // What was typed and then run belongs to the new place.
    write(
      latest.origin?.cause === 'typing' ? { ...before, drafts: undefined, sequel: undefined } : before,
      'replaceState',
    );
    write(latest, 'pushState');
  }

  follow(store.data.start);
  if (location.hash.length <= 1 && !store.data.start) store.set({ dialog: 'catalog' });
  addEventListener('hashchange', () => follow());
  store.subscribe(notice);
  setInterval(() => {
    notice();
    if (location.hash !== known || performance.now() < writtenAt + GAP_MS) return;
    const { drafts } = store.state;
    // With no run there is no link to write, but there may be typing to keep.
    if (isStranded && drafts !== kept) {
      history.replaceState(notesOn(store.state), '');
      [kept, writtenAt] = [drafts, performance.now()];
    } else if (latest && (!isSameRun(latest, written) || latest.drafts !== written?.drafts))
      write(latest, 'replaceState');
  }, TICK_MS);
}

import { Search } from '../../search/search.js';
import type { Link } from '../link.js';
import type { Given, Summary } from '../protocol.js';
import type { Origin, State } from './state.js';

/** A run to open. */
export interface Wish extends Link {
  /** Given for a new input, and not for the one on show in a new version or at another operation. */
  readonly cause?: Origin['cause'];
  /** What had been typed into the fields, and not run; and the next operation, if they were its fields. */
  readonly drafts?: Given['texts'];
  readonly sequel?: string;
  /** The fields as they were when the reader entered them. They may have changed since. */
  readonly entered?: Given['texts'];
  /** Whether a field for one key may hold several. */
  readonly splits?: boolean;
  /** What to say before the reason if it is refused, where that is no fault of the fields. */
  readonly excuse?: string;
  /** Called once its step is on show. */
  readonly arrived?: () => void;
}

export function linkTo(state: State): Link | undefined {
  const { entry, given, series, moment, extent, view, breakpoints, watches } = state;
  if (!entry || !given || !moment) return undefined;
  const needsSeed = given.size !== undefined || extent?.usesLuck || series;
  const { step, chosen, top } = moment;
  return {
    name: entry.name,
    given: needsSeed ? given : { ...given, seed: undefined },
    series,
    breakpoints,
    watches,
    step,
    counting: entry.counting,
    depth: chosen.depth < top.depth || (view.overCalls && top.depth > 0) ? chosen.depth : undefined,
  };
}

export const newSeed = (): number => Math.floor(Math.random() * 1e6);

/** The algorithm that a link means. With no name, that is the default export or else the first. */
export function pick(entries: readonly Summary[], wanted: string): Summary | undefined {
  const exactly = entries.find(({ name }) => name === (wanted || 'default'));
  const lower = wanted.toLowerCase();
  const roughly = entries.find(({ name, id }) => name.toLowerCase() === lower || id?.toLowerCase() === lower);
  return exactly ?? (wanted === '' ? entries[0] : roughly);
}

/** What to say of a name that `pick` does not find. */
export function absence(entries: readonly Summary[], wanted: string): string {
  const near = new Search(entries).nearest(wanted).map(({ entry }) => entry.name);
  return `There is no algorithm “${wanted}” here.${near.length > 0 ? ` Nearest: ${near.join(', ')}.` : ''}`;
}

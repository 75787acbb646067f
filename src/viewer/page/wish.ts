import { Search } from '../../search/search.js';
import type { Link } from '../link.js';
import type { Given, Summary } from '../protocol.js';
import type { Origin } from './state.js';

/** A run to open. */
export interface Wish extends Link {
  /** Given for a new input, and not for the one on show in a new version or at another operation. */
  readonly cause?: Origin['cause'];
  /** What had been typed into the fields, and not run. */
  readonly drafts?: Given['texts'];
  /** Whether a field for one key may hold several. */
  readonly splits?: boolean;
  /** Called once its step is on show. */
  readonly arrived?: () => void;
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

/** The new name of an export that is gone, if just one is new or just one has its title. */
export function renamed(before: readonly Summary[], now: readonly Summary[], gone: Summary): Summary | undefined {
  const added = now.filter(({ name }) => !before.some((each) => each.name === name));
  const alike = added.length === 1 ? added : added.filter(({ title }) => title !== undefined && title === gone.title);
  return alike.length === 1 ? alike[0] : undefined;
}

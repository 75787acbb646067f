import { END } from '../../core/phase.js';
import type { Link } from '../link.js';
import type { Given, Moment, Series, Summary } from '../protocol.js';
import type { State } from './state.js';
import { pick } from './wish.js';

type Inputs = Summary['inputs'];
type Place = Pick<Link, 'step' | 'depth' | 'counting'>;

/** A run that was at its end is taken at least this far to find its new end, which it may no longer have. */
const FAR = 5000;

const keyOf = ({ name, reads }: Inputs[number]): string => `${reads} ${name}`;

/** The new name of an that is gone, if just one is new or just one has its title. */
function renamed(before: readonly Summary[], now: readonly Summary[], gone: Summary): Summary | undefined {
  const added = now.filter(({ name }) => !before.some((each) => each.name === name));
  const alike = added.length === 1 ? added : added.filter(({ title }) => title !== undefined && title === gone.title);
  return alike.length === 1 ? alike[0] : undefined;
}

/**
 * The input and the place that outlast the edits of a text, or the saves of a module. On the way from one sound text to the next there are others,
 * with fewer parameters or a shorter run, so what does not fit one version is remembered for the next.
 */
export class Kept {
  private readonly texts = new Map<string, string | null>();
  private inputs: Inputs | undefined;
  private place: Place | undefined;

  get isEmpty(): boolean {
    return this.inputs === undefined;
  }

  /** Hears of each input that is run or refused. */
  note(inputs: Inputs, { texts }: Given): void {
    this.inputs = inputs;
    inputs.forEach((input, i) => this.texts.set(keyOf(input), texts[i] ?? null));
  }

  /** The reader has chosen another place. */
  moved(): void {
    this.place = undefined;
  }

  /** The link to the same algorithm, input and place in a new version, if that has the algorithm by any name. */
  carry(
    link: Link,
    { entry, entries: before, moment }: State,
    entries: readonly Summary[],
    isText: boolean,
  ): Link | undefined {
    if (!entry) return undefined;
    const place = before.findIndex(({ name }) => name === entry.name);
    const heir =
      pick(entries, link.name) ?? (isText ? (entries[place] ?? entries[0]) : renamed(before, entries, entry));
    if (!heir) return undefined;
    const rename = (operations: Series['before']): Series['before'] =>
      operations.map((each) => {
        const gone = before.find(({ name }) => name === each.name);
        return { ...each, name: (pick(entries, each.name) ?? (gone && renamed(before, entries, gone)) ?? each).name };
      });
    return {
      ...this.placeIn(link, moment),
      name: heir.name,
      given: isText ? this.givenFor(link.given, heir.inputs) : link.given,
      series: link.series && { before: rename(link.series.before), after: rename(link.series.after) },
    };
  }

  /** The place to show in a new version: the one that the reader chose last, though a version between had none such. */
  private placeIn({ step, depth, counting }: Link, moment: Moment | undefined): Place {
    const isAtEnd = moment?.top.label === END;
    return (this.place ??= isAtEnd ? { step: Math.max(FAR, 2 * step), counting } : { step, depth, counting });
  }

  /** The same input, for the parameters of a new version. A new one has no text, and so gets a sample. */
  private givenFor(given: Given | undefined, inputs: Inputs): Given | undefined {
    const before = this.inputs?.map(keyOf);
    if (!before) return given;
    const now = inputs.map(keyOf);
    const texts = inputs.map(({ reads }, i) => {
      const isRenamed = !before.includes(now[i]) && !now.includes(before[i]) && this.inputs![i]?.reads === reads;
      return this.texts.get(isRenamed && !this.texts.has(now[i]) ? before[i] : now[i]) ?? null;
    });
    return { ...given, texts };
  }
}

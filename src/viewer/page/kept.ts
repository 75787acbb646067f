import { END } from '../../core/phase.js';
import type { Link } from '../link.js';
import type { Given, Moment, Summary } from '../protocol.js';

type Inputs = Summary['inputs'];
type Place = Pick<Link, 'step' | 'depth' | 'counting'>;

/** A run that was at its end is taken at least this far to find its new end, which it may no longer have. */
const FAR = 5000;

const keyOf = ({ name, reads }: Inputs[number]): string => `${reads} ${name}`;

/**
 * The input and the place that outlast the edits of a text, or the saves of a module. On the way from one sound text to the next there are others,
 * with fewer parameters or a shorter run, so what does not fit one version is remembered for the next.
 */
export class Kept {
  private readonly texts = new Map<string, string | null>();
  private inputs: Inputs | undefined;
  private place: Place | undefined;

  /** Hears of each input that is run or refused. */
  note(inputs: Inputs, { texts }: Given): void {
    this.inputs = inputs;
    inputs.forEach((input, i) => this.texts.set(keyOf(input), texts[i] ?? null));
  }

  /** The reader has chosen another place. */
  moved(): void {
    this.place = undefined;
  }

  /** The place to show in a new version: the one that the reader chose last, though a version between had none such. */
  placeIn({ step, depth, counting }: Link, moment: Moment | undefined): Place {
    const isAtEnd = moment?.top.label === END;
    return (this.place ??= isAtEnd ? { step: Math.max(FAR, 2 * step), counting } : { step, depth, counting });
  }

  /** The same input, for the parameters of a new version. A new one has no text, and so gets a sample. */
  givenFor(given: Given | undefined, inputs: Inputs): Given | undefined {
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

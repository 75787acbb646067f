import { describe } from '../core/describe.js';
import { DefinitionError } from '../core/errors.js';
import type { Input } from '../core/input.js';
import { mustBe, type Tuning } from './custom.js';
import { listOf, pick } from './draws.js';

export interface StringSettings extends Tuning<string> {
  /** The only characters to accept. Without it any will do, and samples are of a to z. */
  readonly alphabet?: string;
  readonly minLength?: number;
}

/** Both cases, a digit, blanks, signs that mean something to a pattern, and letters of two bytes and of two code units. */
const ODD = ['a', 'A', '0', ' ', '.', '\\', '"', '\n', 'é', '😀'];

/** A string. Its length is counted in code points. A sample is uniform among those of just that length. */
export function string(name: string, { alphabet, minLength = 0, ...tuning }: StringSettings = {}): Input<string> {
  const allowed = new Set(alphabet ?? 'abcdefghijklmnopqrstuvwxyz');
  const letters = [...allowed];
  if (letters.length === 0) throw new DefinitionError(`the alphabet of ${name} needs at least one character`);
  const expects = `a string${alphabet === undefined ? '' : ` of the characters ${describe(alphabet)}`}`;
  return {
    name,
    type: 'string',
    expects,
    reads: 'text',
    shape: 'single',
    sizeIs: 'length',
    check(value) {
      if (typeof value !== 'string') return mustBe(name, expects, value);
      if (value.length < 2 * minLength && [...value].length < minLength)
        return `${name} has length ${[...value].length}, but needs at least ${minLength}`;
      let at = 0;
      for (const letter of alphabet === undefined ? '' : value) {
        if (!allowed.has(letter)) return `${name} must be ${expects}, but has ${describe(letter)} at index ${at}`;
        at += letter.length;
      }
      return undefined;
    },
    sample: (draw, size) => listOf(Math.max(size, minLength), () => pick(draw, letters)).join(''),
    vary(draw, size) {
      // Few letters make the repeats and overlaps on which string algorithms slip.
      const few = letters.slice(0, 2);
      const choices = size <= 6 ? few : pick(draw, [few, letters, alphabet === undefined ? ODD : letters.slice(-3)]);
      const length = draw(minLength, Math.max(size, minLength));
      const period = size <= 6 || draw(0, 3) < 3 ? length : draw(1, 4);
      const unit = listOf(period, () => pick(draw, choices));
      return listOf(length, (i) => unit[i % period]).join('');
    },
    ...tuning,
  };
}

import type { Input } from '../core/input.js';

/** Whether a text leaves an optional argument out. */
export const isLeftOut = (text: string): boolean => /^\s*(undefined\s*)?$/.test(text);

export const isSetting = (text: string): boolean => /^[\w$]+\s*[:=]/.test(text);

const isSkipped = (input: Input | undefined): boolean => input?.reads === 'nothing' && input.optional === true;

/**
 * Gives each typed word the place of its parameter. Words pass over an optional function, unless an empty one stands
 * for it, and settings such as `pivot=first M=1` make one argument. `null` holds a place.
 */
export function placed<T extends string | null>(inputs: readonly Input[] = [], words: readonly T[]): (T | string)[] {
  const texts: (T | string)[] = [];
  for (const word of words) {
    const last = texts.at(-1);
    if (word === null || isLeftOut(word)) texts.push(word);
    else if (
      inputs[texts.length - 1]?.settings &&
      last &&
      isSetting(last) &&
      isSetting(word) &&
      !inputs[texts.length]
    ) {
      texts[texts.length - 1] = `${last} ${word}`;
    } else {
      const place = inputs.findIndex((input, i) => i >= texts.length && !isSkipped(input));
      while (texts.length < place) texts.push('');
      texts.push(word);
    }
  }
  return texts;
}

/** The fewest words that `placed` turns into these texts. */
export function unplaced(inputs: readonly Input[] = [], texts: readonly string[]): string[] {
  const words = texts.filter((_, i) => !isSkipped(inputs[i]));
  return placed(inputs, words).length === texts.length ? words : [...texts];
}

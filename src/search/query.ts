import { distance } from '../values/distance.js';
import type { Reference } from './reference.js';
import { isGeneric, plain } from './words.js';

/** One way to understand a query: a place in the book, and words that say more. */
export interface Reading extends Reference {
  readonly words: readonly string[];
}

/** A pasted page is cut to this, so that the search stays quick. */
export const LONGEST = 200;

const VOLUME = /\bvol(?:ume)?\.? ?(\d)[a-f]?\b/;
const BEFORE_SECTION = /§|\b(?:sect?|ch|chap)\.?(?= ?\d)|\b(?:section|chapter)(?= ?\d|\s*$)/g;
// A section with its letter, and perhaps the number of a step; a section; a letter with a sign; a word.
const TOKEN = /(\d+(?:\.\d+)*)([a-z][*$]?)\d*(?![\p{L}\p{N}])|\d+(?:\.\d+)+|[a-z][*$]|[\p{L}\p{N}]+/gu;

const isLetter = (word: string): boolean => /^[a-z][*$]?$/.test(word);

function tokensOf(text: string): string[] {
  const spaced = text.replace(BEFORE_SECTION, ' ').replace(/(?<=[a-z])(?=\d+\.\d)/g, ' ');
  return [...spaced.matchAll(TOKEN)]
    .flatMap(([whole, section, letter]) => (letter ? [section, letter] : [whole]))
    .map((word) => (distance(word, 'algorithm') <= 1 ? 'algorithm' : word));
}

/**
 * The ways to understand a query, the likeliest first. A number may be a chapter or a word, as in "8 queens", and a
 * letter may name an algorithm, or be a word, or begin one.
 */
export function readingsOf(query: string): Reading[] {
  const text = plain(query.slice(0, LONGEST));
  const volume = Number(VOLUME.exec(text)?.[1]) || undefined;
  const words = tokensOf(text.replace(VOLUME, ' '));
  const without = (...places: number[]): string[] => words.filter((_, i) => !places.includes(i));

  const dotted = words.findIndex((word) => /^\d+\./.test(word));
  const at = dotted >= 0 ? dotted : words.findIndex((word) => /^\d+$/.test(word));
  const section: string | undefined = words[at];
  const isAnnounced = (i: number): boolean => /^(alg|program)/.test(words[i - 1] ?? '') && isGeneric(words[i - 1]);
  const isBySection = (i: number): boolean => at >= 0 && Math.abs(i - at) === 1;
  const letters = [...words.keys()].filter((i) => isLetter(words[i]));
  const sure =
    letters.find(isAnnounced) ?? letters.findLast(isBySection) ?? (words.length === 1 ? letters[0] : undefined);
  const letter = sure ?? letters.at(-1);

  const lettered = letter === undefined ? [] : [{ section, letter: words[letter], words: without(at, letter) }];
  const unlettered = [...(section ? [{ section, words: without(at) }] : []), { words }];
  // Right after "algorithm", or joined to its section, a letter is nothing else.
  const isOnlyLetter = sure !== undefined && (isAnnounced(sure) || new RegExp(`\\d${words[sure][0]}`).test(text));
  const readings =
    sure === undefined ? [...unlettered, ...lettered] : [...lettered, ...(isOnlyLetter ? [] : unlettered)];
  return readings.map((reading) => ({ volume, ...reading }));
}

/** Words that say what sort of thing is sought, and not which. */
const GENERIC = 'alg algo algorithm algorithms program method methods procedure problem puzzle knuth knuths taocp the';
const SMALL =
  'a all an and are at by do does for from how i in into is it its me of on or show to using what with work works';

const generic = new Set(GENERIC.split(' '));
const filler = new Set([...generic, ...SMALL.split(' ')]);

export const isGeneric = (word: string): boolean => generic.has(word);
export const isFiller = (word: string): boolean => filler.has(word);
export const beginsFiller = (word: string): boolean => [...filler].some((whole) => whole.startsWith(word));

/** Lower case, with no accents and no possessives. */
export const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/['’‘`ʼ]s(?![\p{L}\d])/gu, '');

/** A number with points in it is one word. */
export const wordsOf = (text: string): string[] => plain(text).match(/\d+(?:\.\d+)+|[\p{L}\p{N}]+/gu) ?? [];

/** The words of `satCdcl` or `parseDIMACSFile`. */
export const wordsOfName = (name: string): string[] =>
  wordsOf(name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' '));

/** One spelling for `heap sort`, `Heap-Sort` and `heapsort`. The signs that end some ids stay. */
export const compact = (text: string): string => plain(text).replace(/[^\p{L}\p{N}*$]/gu, '');

/** One form for `hash`, `hashes` and `hashing`, or for `colour` and `color`. It need not be a word. */
export function stem(word: string): string {
  return word
    .replace(/(?<=..)ies$/, 'y')
    .replace(/(?<=..[^s])s$/, '')
    .replace(/(?<=....)ication$/, 'y')
    .replace(/(?<=...)our/, 'or')
    .replace(/(?<=....)(i[sz](ation|e|ing)|ing|ion|ed)$|(?<=...)(?<!i)e$/, '');
}

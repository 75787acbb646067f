import { listed } from './words.js';

const MOST_SIZES = 50;

export interface Sizes {
  /** In rising order, each once. */
  readonly sizes: number[];
  /** How a text was read that could be meant in two ways. */
  readonly note?: string;
}

const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+$/;

/** No size is written with a 0 in front, so such a comma can only mark thousands. */
const isPadded = (word: string): boolean => /,0\d\d(,|$)/.test(word);

const rises = (sizes: readonly number[]): boolean => sizes.every((size, i) => i === 0 || size > sizes[i - 1]);

function sizeOf(word: string): number {
  const size = Number(word.replace(/(?<=\d)_(?=\d)/g, ''));
  if (/^0\d\d$/.test(word))
    throw new Error(`“${word}” is no size: write 1000 or 1,000, and a space between two sizes.`);
  if (/^\d+(\.\d{3})+$/.test(word))
    throw new Error(`Write “${word}” as ${word.replaceAll('.', '')}, if that is meant.`);
  if (!Number.isInteger(size)) throw new Error(`A size is a whole number, not “${word}”.`);
  return size;
}

/** Reads sizes as they are typed, where a comma may part two of them or mark thousands. It throws if it cannot. */
export function readSizes(text: string): Sizes {
  const words = text.split(/[\s;]+/).map((word) => word.replace(/^,+|,+$/g, ''));
  const read = (joins: (word: string) => boolean): number[] =>
    words
      .flatMap((word) => (THOUSANDS.test(word) && joins(word) ? word.replaceAll(',', '') : word.split(',')))
      .filter((word) => word !== '')
      .map(sizeOf);
  const [parted, joined] = [read(isPadded), read(() => true)];
  const isWithThousands = words.some(isPadded) || (words.filter(Boolean).length > 1 && !rises(parted) && rises(joined));
  const typed = isWithThousands ? joined : parted;
  if (typed.length === 0) throw new Error('Give some sizes, such as 10, 100, 1000.');
  if (typed.length > MOST_SIZES) throw new Error(`There is room for ${MOST_SIZES} sizes, not ${typed.length}.`);
  const sizes = [...new Set(typed)].sort((a, b) => a - b);
  // Nobody who types 100,200,400 means a hundred million.
  const doubt = words.find((word) => /^[1-9]\d{0,2},[1-9]\d\d$/.test(word));
  if (doubt === undefined) return { sizes };
  const [one, two] = [doubt.replace(',', ''), doubt.split(',')];
  const note = isWithThousands
    ? `“${doubt}” is read as the one size ${one}. For two, put a space after the comma.`
    : `“${doubt}” is read as the sizes ${listed(two)}. For one size, write ${one}.`;
  return { sizes, note };
}

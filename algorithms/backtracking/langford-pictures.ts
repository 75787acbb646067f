import type { Picture } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import { type SearchPath, searchPath } from '../shared/search-path.js';

interface State extends Readonly<Record<'n' | 'l' | 'k' | 'j', number>> {
  readonly x: Int32Array;
}

/** Only the last levels of the search are drawn with all their numbers. */
const MOST_LEVELS = 30;

/** The first places of the pairs that have been placed. */
const placed = ({ n, x }: State): number[] => listOf(2 * n, (i) => i + 1).filter((place) => x[place] > 0);

/** Whether place l is being filled. After a pair has gone in, k is still that pair's number. */
const isFilling = ({ x, l, k, j }: State): boolean => l > 0 && x[l] === 0 && (k > 0 ? !x.includes(k) : j > 0);

function pairsView(s: State): object {
  const { n, x, l, k } = s;
  const isTrying = isFilling(s) && k > 0;
  const trial = isTrying && l + k + 1 <= 2 * n ? [{ from: l, to: l + k + 1, label: `${k}?`, mark: 'chosen' }] : [];
  return {
    row: listOf(2 * n, (i) => x[i + 1] || ''),
    pairs: [...placed(s).map((place) => ({ from: place, to: place + x[place] + 1 })), ...trial],
    marks: (place: number) => (trial.some(({ from, to }) => place === from || place === to) ? 'chosen' : ''),
    note: isTrying && trial.length === 0 ? `a pair of ${k}s would run past the end` : '',
  };
}

function pathView(s: State): SearchPath {
  const { n, x, l, k } = s;
  const places = placed(s).concat(isFilling(s) ? l : []);
  const unused = new Set(listOf(n, (i) => i + 1));
  const levels = places.map((place, level) => {
    const numbers = level < places.length - MOST_LEVELS ? [x[place]] : [...unused];
    unused.delete(x[place]);
    return numbers;
  });
  return {
    levels,
    taken: places.map((place, level) => (x[place] || k ? levels[level].indexOf(x[place] || k) : levels[level].length)),
    headings: places.map((place) => `l=${place}`),
    label: String,
  };
}

/** A number that has left the list keeps its link, for when it comes back. */
const usedView = ({ x }: State): object => ({ used: (k: number) => (k > 0 && x.includes(k) ? 'faded' : '') });

export function langfordPictures(): Picture[] {
  return [
    {
      kind: 'cells',
      title: 'The pairs: k places lie between k and −k',
      view: pairsView,
      of: 'row',
      names: { row: 'x' },
      base: 1,
      arrows: 'pairs',
      marks: 'marks',
      note: 'note',
      pointers: ['l'],
    },
    searchPath(pathView),
    {
      kind: 'links',
      title: 'The list of unused numbers',
      view: usedView,
      of: 'p',
      from: 0,
      marks: 'used',
      pointers: ['j', 'k'],
    },
  ];
}

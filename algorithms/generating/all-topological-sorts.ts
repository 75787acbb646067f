import { END, generator, phase } from 'gotostep';
import { orderInWords, orderPictures } from './order-pictures.js';
import { length } from './parameters.js';
import { numbered, type Pairs, pairsOfObjects } from './relation.js';
import { filled, upTo } from './tables.js';

/**
 * Visits every order of n objects in which the first of each pair comes before the second. The last object moves left
 * as far as it may, then goes back while the others make one move. TAOCP 7.2.1.2, Algorithm V.
 * @see https://github.com/USNavalResearchLaboratory/TrackerComponentLibrary/blob/1ab8fecb420783532c1031938d9b269ff80f2577/Mathematical_Functions/Combinatorics/genAllTopoConstPerms.m
 */
export const allTopologicalSorts = generator({
  id: '7.2.1.2V',
  title: 'Every topological order',
  aliases: ['Varol–Rotem', 'linear extensions'],
  returns: 'each order of 0 to n − 1 that respects the pairs; none if they hold a cycle',
  inWords: orderInWords,
  cost: 'O(n + pairs) an order',
  departs: [
    'V3 searches the list of the objects that must precede k, so it reads more than a table of the relation would.',
  ],
  inputs: [length('n', 5), pairsOfObjects()],
  examples: [
    [
      4,
      [
        [0, 2],
        [1, 2],
        [1, 3],
      ],
    ],
  ],
  pictures: orderPictures(),
  fromOne: ['objects', 'before', 'a', 'inverse'],
  setup(n: number, pairs: Pairs) {
    // The book wants the objects numbered so that 1, 2, …, n is one of the orders.
    const relation = numbered(n, pairs, 1);
    return {
      n, // the number of objects
      cyclic: !relation,
      objects: relation?.objects ?? [], // the caller's name for each number
      before: relation?.before ?? [], // before[k] lists each l with l ≺ k
      a: filled(0, n, 0), // the order; a[0] = 0 comes before every object
      inverse: filled(0, n, 0), // the book's a′: the place of each object
      k: 0, // the object to move
      j: 0, // its place
      l: 0, // its neighbour
    };
  },
  phases: {
    V1: phase('Start from 1, 2, …, n', ['V2', END], (s) => {
      if (s.cyclic) return END;
      for (let j = 1; j <= s.n; j++) s.a[j] = s.inverse[j] = j;
    }),
    V2: phase('Visit the order', ['V3', END], (s, visit) => {
      visit();
      s.k = s.n;
      // The book assumes an object or more.
      if (s.k === 0) return END;
    }),
    V3: phase('May k pass its left neighbour?', ['V4', 'V5'], (s) => {
      s.j = s.inverse[s.k];
      s.l = s.a[s.j - 1];
      if (s.l === 0 || s.before[s.k].includes(s.l)) return 'V5';
    }),
    V4: phase('Let it pass', ['V2'], (s) => {
      s.a[s.j - 1] = s.k;
      s.a[s.j] = s.l;
      s.inverse[s.k] = s.j - 1;
      s.inverse[s.l] = s.j;
      return 'V2';
    }),
    V5: phase('Send it home, and try the one before', ['V3', END], (s) => {
      for (; s.j < s.k; s.j += 1) {
        s.l = s.a[s.j + 1];
        s.a[s.j] = s.l;
        s.inverse[s.l] = s.j;
      }
      s.a[s.k] = s.inverse[s.k] = s.k;
      s.k -= 1;
      if (s.k > 0) return 'V3';
    }),
  },
  yields: (s) => named(s.a, 1, s.objects),

  structured(n: number, pairs: Pairs): Generator<number[], void, undefined> {
    return orders(n, numbered(n, pairs, 0));
  },
});

function* orders(n: number, relation: ReturnType<typeof numbered>): Generator<number[], void, undefined> {
  if (!relation) return;
  const order = upTo(n);
  const places = upTo(n);
  do yield named(order, 0, relation.objects);
  while (moveOne(order, places, relation.before));
}

/** The order from place `first` on, in the caller's names. */
function named(order: readonly number[], first: number, objects: readonly number[]): number[] {
  const names = new Array<number>(order.length - first);
  for (let i = first; i < order.length; i++) names[i - first] = objects[order[i]];
  return names;
}

/**
 * Moves the last object that may go one place left, or returns false. An object that may not goes back to its own
 * place, so `places` need only tell where each would stand if all later ones were there.
 */
function moveOne(order: number[], places: number[], before: readonly number[][]): boolean {
  for (let object = order.length - 1; object > 0; object--) {
    let place = places[object];
    if (place > 0 && !before[object].includes(order[place - 1])) {
      order[place] = order[place - 1];
      order[--places[object]] = object;
      return true;
    }
    for (; place < object; place++) order[place] = order[place + 1];
    order[object] = places[object] = object;
  }
  return false;
}

import { algorithm, type Draw, END, InputError, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { type Numbering, numberItems } from '../shared/numbering.js';
import { precedences, sortedSoFar } from './linked-pictures.js';
import { type Pairs, pairs } from './pairs.js';

/**
 * Lines up objects so that the first of each pair comes before the second. It counts what must come before each
 * object, and queues an object when its count falls to zero. TAOCP 2.2.3, Algorithm T.
 *
 * @see https://github.com/LoremipsumSharp/forrest.taocp/blob/5f235fe688ff94e2e0a8102210e6acd558bfaf61/vol.1/p.265_Topological_sort.c
 */
export const topologicalSort = algorithm({
  id: '2.2.3T',
  title: 'Topological sort',
  aliases: ['toposort', 'topological order', "Kahn's algorithm"],
  returns: 'every object once, the first of each pair before the second',
  cost: 'O(objects + pairs)',
  inputs: [
    pairs<unknown>('pairs', {
      type: '[T, T][]',
      expects: 'a list of pairs [before, after]',
      member: () => 'any value but undefined or NaN',
      accepts: (member) => member !== undefined && !Number.isNaN(member),
      sample: (draw, size) => pairsWithoutCycle(draw, size),
      vary(draw, size) {
        const length = draw(0, size);
        if (size <= 6) return input.listOf(length, () => [draw(1, size), draw(1, size)]);
        const list = pairsWithoutCycle(draw, length);
        if (length > 0 && draw(0, 3) === 3) list.push([input.pick(draw, list)[1], input.pick(draw, list)[0]]);
        return draw(0, 1) === 0 ? list : list.map(([j, k]) => [`x${j}`, `x${k}`]);
      },
    }),
  ],
  // prettier-ignore
  examples: [
    [[[9, 2], [3, 7], [7, 5], [5, 8], [8, 6], [4, 6], [1, 3], [7, 4], [9, 5], [2, 8]]],
    [[['socks', 'shoes'], ['trousers', 'shoes'], ['shirt', 'belt'], ['trousers', 'belt']]],
  ],
  pictures: [precedences, sortedSoFar],
  fromOne: ['names', 'COUNT', 'TOP', 'SUC', 'NEXT'],
  setup(relations: Pairs<unknown>) {
    const { names, numbers } = numberObjects(relations);
    return {
      names,
      input: numbers, // the relations, two numbers each
      read: 0, // how many of them have been read
      n: names.length - 1, // how many objects there are
      N: 0, // how many are still to be output
      j: 0, // the earlier object of a relation
      k: 0, // the later one
      COUNT: new Int32Array(names.length), // how many relations hold each object back
      TOP: new Int32Array(names.length), // the first node of each object's list of successors; 0 is the null link
      QLINK: new Int32Array(names.length), // the next in the queue; the book saves space by keeping it in COUNT
      SUC: new Int32Array(relations.length + 1),
      NEXT: new Int32Array(relations.length + 1),
      P: 0, // a node in a list of successors
      F: 0, // the front of the queue
      R: 0, // its rear
      output: new Array<unknown>(),
    };
  },
  phases: {
    T1: phase('Clear the tables', ['T2'], (s) => {
      s.COUNT.fill(0);
      s.TOP.fill(0);
      s.N = s.n;
    }),
    T2: phase('Read a pair', ['T3', 'T4'], (s) => {
      if (2 * s.read === s.input.length) return 'T4';
      s.j = s.input[2 * s.read];
      s.k = s.input[2 * s.read + 1];
      s.read += 1;
    }),
    T3: phase('Note that j comes before k', ['T2'], (s) => {
      s.COUNT[s.k] += 1;
      s.P = s.read;
      s.SUC[s.P] = s.k;
      s.NEXT[s.P] = s.TOP[s.j];
      s.TOP[s.j] = s.P;
      return 'T2';
    }),
    T4: phase('Queue all that nothing holds back', ['T5'], (s) => {
      s.R = 0;
      s.QLINK[0] = 0;
      for (let k = 1; k <= s.n; k++) {
        if (s.COUNT[k] !== 0) continue;
        s.QLINK[s.R] = k;
        s.R = k;
      }
      s.F = s.QLINK[0];
    }),
    T5: phase('Emit the first in line', ['T6', 'T8'], (s) => {
      if (s.F === 0) return 'T8';
      s.output.push(s.names[s.F]);
      s.N -= 1;
      s.P = s.TOP[s.F];
    }),
    T6: phase('Let go of one successor', ['T6', 'T7'], (s) => {
      if (s.P === 0) return 'T7';
      s.k = s.SUC[s.P];
      s.COUNT[s.k] -= 1;
      if (s.COUNT[s.k] === 0) {
        s.QLINK[s.R] = s.k;
        s.R = s.k;
      }
      s.P = s.NEXT[s.P];
      return 'T6';
    }),
    T7: phase('Move the line up', ['T5'], (s) => {
      s.F = s.QLINK[s.F];
      return 'T5';
    }),
    T8: phase('Is anything left over?', [END], (s) => {
      if (s.N !== 0) throw cycleAmong(s.names, s.input, s.COUNT);
    }),
  },
  result: (s) => s.output,

  structured<T>(relations: Pairs<T>): T[] {
    const { names, numbers } = numberObjects(relations);
    const waitsFor = new Int32Array(names.length);
    // Each object's pairs form a chain, known by where their second halves stand in `numbers`.
    const latest = new Int32Array(names.length);
    const earlier = new Int32Array(relations.length);
    for (let at = 1; at < numbers.length; at += 2) {
      waitsFor[numbers[at]]++;
      earlier[at >> 1] = latest[numbers[at - 1]];
      latest[numbers[at - 1]] = at;
    }
    const ready: number[] = [];
    for (let object = 1; object < names.length; object++) if (waitsFor[object] === 0) ready.push(object);
    for (let done = 0; done < ready.length; done++) {
      for (let at = latest[ready[done]]; at !== 0; at = earlier[at >> 1]) {
        if (--waitsFor[numbers[at]] === 0) ready.push(numbers[at]);
      }
    }
    if (ready.length < names.length - 1) throw cycleAmong(names, numbers, waitsFor);
    return ready.map((object) => names[object]);
  },
});

/** The book's objects are the numbers 1 to n, and those keep their numbers. Any others are numbered as they appear. */
function numberObjects<T>(relations: Pairs<T>): Numbering<T> {
  const numbering = numberItems(relations);
  const { names, numbers } = numbering;
  if (!names.every((name) => Number.isInteger(name) && Number(name) >= 1 && Number(name) < names.length)) {
    return numbering;
  }
  for (let at = 0; at < numbers.length; at++) numbers[at] = Number(names[numbers[at]]);
  return { names: names.map((_, k) => k as T), numbers };
}

const MOST_NAMED = 12;

/** Each object that is left waits for another that is left, so a walk backward from any of them must come round. */
function cycleAmong(names: readonly unknown[], numbers: Int32Array, waitsFor: Int32Array): InputError {
  const before = new Int32Array(names.length);
  for (let at = 0; at < numbers.length; at += 2) if (waitsFor[numbers[at]] > 0) before[numbers[at + 1]] = numbers[at];
  let start = waitsFor.findIndex((count) => count > 0);
  for (const seen = new Set<number>(); !seen.has(start); start = before[start]) seen.add(start);
  const cycle = [];
  for (let object = before[start]; object !== start; object = before[object]) cycle.push(object);
  cycle.push(start);
  cycle.reverse();

  const shown = cycle.slice(0, MOST_NAMED).map((object) => input.describe(names[object]));
  if (cycle.length > MOST_NAMED) shown.push(`… (${cycle.length - MOST_NAMED} more)`);
  return new InputError(`the pairs have no order, since they hold a cycle: ${[...shown, shown[0]].join(' → ')}`);
}

function pairsWithoutCycle(draw: Draw, length: number): [number, number][] {
  const order = input.permutation(draw, (length >> 1) + 2, 1);
  return input.listOf(length, () => {
    const first = draw(0, order.length - 2);
    return [order[first], order[draw(first + 1, order.length - 1)]];
  });
}

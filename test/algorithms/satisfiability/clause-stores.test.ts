// Where the two forms of satCdcl keep their clauses. No quick formula fills a store, and no answer shows waste in one.
import { expect, test } from 'vitest';
import { addClause, createStore, watch, watchAll } from '../../../algorithms/satisfiability/cdcl/clause-store.js';
import { createPurges, purge } from '../../../algorithms/satisfiability/cdcl/purge.js';
import { ClauseBase, LAST_USED, LENGTH } from '../../../algorithms/satisfiability/cdcl/structured/clause-base.js';
import { formulaOf } from '../../../algorithms/satisfiability/formula.js';

// prettier-ignore
const CLAUSES = [[1, 2, 3], [-1, 2], [1, -3, 4], [4], [-2, -4, 3, 1]];
const TOO_HARD = 'the learned clauses need more than 4 GB: this formula is too hard';

test('a clause that would bring a store to 2^30 cells is refused', () => {
  const store = createStore(formulaOf(CLAUSES));
  store.MAXL = 2 ** 30 - 2;
  expect(() => addClause(store, 2, Int32Array.of(4), 1, 0)).toThrow(TOO_HARD);

  const base = Object.assign(new ClauseBase(4, 8), { used: 2 ** 30 - 4 });
  expect(() => base.add(Int32Array.of(2, 4), 0, 2, 0)).toThrow(TOO_HARD);
});

test('watch lists that are made anew leave no gap, however they had grown', () => {
  const store = createStore(formulaOf(CLAUSES));
  for (let i = 0; i < 20; i++) watch(store, 2 + (i % 3), 2, 4);
  watchAll(store);
  // Literals 1, -1, 2, -2, 3, -3, 4, -4: how many clauses have each among their first two. [4] is not stored.
  const watchers = [2, 1, 2, 1, 0, 1, 0, 1];
  const ends = watchers.map((_, i) => 2 * watchers.slice(0, i + 1).reduce((sum, count) => sum + count));
  expect([...store.FIRST.slice(2)]).toEqual([0, ...ends.slice(0, -1)]);
  expect([...store.END.slice(2)]).toEqual(ends);
  expect([...store.LIMIT.slice(2)]).toEqual(ends);
  expect(store.free).toBe(16);
});

test('a watch list that keeps growing takes room in proportion to its length', () => {
  const store = createStore(formulaOf(CLAUSES));
  const base = new ClauseBase(4, 8);
  for (let i = 0; i < 500; i++) {
    watch(store, 2, 2, 4);
    base.watch(2, 2, 4);
  }
  // 1,000 cells are in use. Doubling leaves up to as much free and as much again behind, and the array has half to spare.
  expect(store.WATCH.length).toBeLessThan(6 * 1000);
  expect(base.watchers.length).toBeLessThan(6 * 1000);
});

test('a purge drops what level 0 has settled, and keeps when each clause was last used', () => {
  // Variable 1 is true for good. So the first clause goes, and the second loses a literal.
  const learned = [2 * 2, 2 * 1 + 1, 2 * 3 + 1];
  const expected = [{ lastUsed: 7, literals: [2 * 2, 2 * 3 + 1] }];

  const store = createStore(formulaOf([[1, 2, 3]]));
  addClause(store, learned[0], Int32Array.from(learned.slice(1)), 2, 7);
  const purges = createPurges(10);
  purge(purges, 10, store, Int32Array.of(-1, 0, 2, 2), 1);
  const { MEM, MINL: c, MAXL } = store;
  expect([{ lastUsed: MEM[c - 2], literals: [...MEM.slice(c, c + MEM[c - 1])] }]).toEqual(expected);
  expect([c, MAXL, purges.count]).toEqual([2, 6, 1]);

  const base = new ClauseBase(3, 8);
  base.given.push(base.add(Int32Array.of(2, 4, 6), 0, 3, 0));
  base.learned.push(base.add(Int32Array.from(learned), 0, 3, 7));
  base.rebuild(new Set(), (literal) => (literal === 2 ? 1 : literal === 3 ? -1 : 0));
  const { cells } = base;
  const read = (at) => ({ lastUsed: cells[at + LAST_USED], literals: [...cells.slice(at, at + cells[at + LENGTH])] });
  expect([base.given, base.learned.map(read)]).toEqual([[], expected]);
});

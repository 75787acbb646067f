// What the solvers do to save work. No answer shows whether it is right.
import { start } from 'gotostep';
import { satBacktrack } from 'gotostep/algorithms';
import { describe, expect, test } from 'vitest';
import { bump, createActivity, decay, takeMostActive } from '../../../algorithms/satisfiability/cdcl/activity.js';
import { createRestarts, nextAgility, restartLevel } from '../../../algorithms/satisfiability/cdcl/restart.js';
import { createStamps, shorten } from '../../../algorithms/satisfiability/cdcl/shorten.js';
import { RestartSchedule } from '../../../algorithms/satisfiability/cdcl/structured/restart-schedule.js';
import { VariableOrder } from '../../../algorithms/satisfiability/cdcl/structured/variable-order.js';

const FORMS = {
  goto() {
    const activity = createActivity(Int32Array.of(1, 2, 3, 4));
    const restarts = createRestarts();
    return {
      reward: (variable) => bump(activity, variable),
      fade: () => decay(activity),
      take: () => takeMostActive(activity),
      note: (changed) => (restarts.agility = nextAgility(restarts.agility, 6 + changed, changed ? 2 : 4)),
      restartsAt(conflicts) {
        if (conflicts < restarts.Mf) return false;
        // Variable 1 was decided at level 1, and the unset variable 2 is more active.
        const rival = createActivity(Int32Array.of(1, 2));
        bump(rival, 2);
        const before = restarts.flushes;
        const level = restartLevel(
          restarts,
          conflicts,
          rival,
          Int32Array.of(-1, 2, -1),
          Int32Array.of(2),
          Int32Array.of(0, 0),
          1,
        );
        expect(restarts.flushes - before).toBe(1 - level);
        return level === 0;
      },
    };
  },
  structured() {
    const order = new VariableOrder(Int32Array.of(1, 2, 3, 4));
    const schedule = new RestartSchedule();
    return {
      reward: (variable) => order.reward(variable),
      fade: () => order.fade(),
      take: () => [order.best, order.dropBest()][0],
      note: (changed) => schedule.note(changed),
      restartsAt: (conflicts) => schedule.isStalled(conflicts),
    };
  },
};

const LUBY = [1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8, 1, 1, 2];
const TIMES = LUBY.map((_, i) => LUBY.slice(0, i).reduce((sum, wait) => sum + wait, 1));

describe.each(Object.entries(FORMS))('in the %s form of satCdcl', (_, make) => {
  // After k changes in a row, the agility is 1 − (1 − 2^−13)^k. The threshold is 1/6, times 17/16 for each doubling.
  const changesTo = (doublings) => Math.log(1 - (17 / 16) ** doublings / 6) / Math.log(1 - 2 ** -13);

  test.each([0, 1, 2, 3].flatMap((doublings) => [Math.floor, Math.ceil].map((round) => round(changesTo(doublings)))))(
    "after %i changes of value, restarts come at those of Luby's times whose next wait is long enough",
    (changes) => {
      const form = make();
      form.note(0);
      for (let i = 0; i < changes; i++) form.note(1);
      const times = Array.from({ length: TIMES.at(-2) + 1 }, (_, conflicts) => conflicts).filter(form.restartsAt);
      expect(times).toEqual(TIMES.slice(0, -1).filter((_, i) => changes <= changesTo(Math.log2(LUBY[i + 1]))));
    },
  );

  test('a recent conflict outweighs an earlier one, also when the scores have been scaled down', () => {
    // 0.95^−4490 is the first power above 10^100, and 0.95^−14000 would overflow.
    for (const start of [0, 4487, 4488, 4489, 14_000]) {
      const form = make();
      for (let i = 0; i < start; i++) form.fade();
      for (const variables of [[4, 4], [1], [3], [2]]) {
        for (const variable of variables) form.reward(variable);
        form.fade();
      }
      expect([1, 2, 3, 4].map(form.take)).toEqual([4, 2, 3, 1]);
    }
  });
});

/** Lays clauses out as the goto form keeps them, each after its last conflict and its length. */
function laidOut(clauses) {
  const cells = [];
  const places = clauses.map(
    ([lastConflict, ...literals]) => cells.push(lastConflict, literals.length, ...literals) - literals.length,
  );
  return { MEM: Int32Array.from(cells), places };
}

test('shortening a clause notes what it learns of the variables on the way', () => {
  // 1 and 4 were decided. 1 implies 2, which implies 3; 4 implies 5, then 6, then 7. All are true, on level 1.
  const implied = [2, 3, 5, 6, 7];
  const { MEM, places } = laidOut(implied.map((k) => [0, 2 * k, 2 * (k - 1) + 1]));
  const R = Int32Array.from({ length: 8 }, (_, k) => places[implied.indexOf(k)] ?? 0);
  const stamps = Object.assign(createStamps(7), { now: 9 });
  for (const k of [1, 3, 7]) stamps.S[k] = 9;
  const b = Int32Array.of(3, 7, 15);
  expect(shorten(b, 3, MEM, new Int32Array(8).fill(2), R, stamps)).toBe(2);
  expect([...b.slice(0, 2)]).toEqual([3, 15]);
  // 2 is redundant, and 5 and 6 are known not to be.
  expect([...stamps.S]).toEqual([0, 9, 10, 9, 0, 11, 11, 9]);
});

test('satBacktrack tries a literal whose negation is in no clause just once', () => {
  // Variable 1 is pure, and variable 2 is tried both ways.
  const run = start(satBacktrack, [
    [
      [1, 2],
      [2, 3],
      [2, -3],
      [-2, 3],
      [-2, -3],
    ],
  ]);
  const moves = [];
  while (!run.done)
    if (run.step().next === 'A3' && run.state.d < 3) moves.push([run.state.d, run.state.m[run.state.d]]);
  expect(moves).toEqual([
    [1, 4],
    [2, 1],
    [2, 2],
  ]);
});

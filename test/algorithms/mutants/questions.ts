// What catalog.test.ts asks of an entry, taken apart by argument list, so that each can be asked alone.
import { type AnyAlgorithm, start } from 'gotostep';
import { ok } from 'node:assert';
import type { Exit } from '../../../src/core/program.js';
import { Runner } from '../../../src/core/runner.js';
import { compareForms } from '../../../src/testing/compare-forms.js';
import { clone } from '../../../src/values/clone.js';
import { answerOf, checkAnswer, checkKnown, checkRefused } from '../checks.js';
import { casesFor, MAX_VISITS, type Standard, withCompare } from '../standard.js';

export interface Question {
  readonly args: readonly unknown[];
  /** A `case` counts for the jumps that are taken. In `comparisons`, the calls of a function are looked at. */
  readonly kind: 'case' | 'comparisons' | 'row';
  /** Throws if the suite would fail on these arguments. */
  ask(a: AnyAlgorithm): void;
}

export function questionsFor(entry: AnyAlgorithm, standard: Standard): Question[] {
  const cases = casesFor(entry, standard);
  const agree = (a, input, callbacks) => {
    const options = { maxVisits: MAX_VISITS, timeout: Infinity, shrink: false, callbacks };
    const { counterexample } = compareForms(a, a.structured, [input], options);
    ok(!counterexample, counterexample?.reason);
  };
  const question = (kind, args, ask): Question => ({ kind, args, ask });
  return [
    ...cases.map((input, i) =>
      question('case', input.args, (a) => (agree(a, input, false), checkAnswer(a, standard, input.args, i))),
    ),
    ...withCompare(entry, cases).map((input) => question('comparisons', input.args, (a) => agree(a, input, true))),
    ...(standard.known ?? []).map((row) => question('row', row[0], (a) => checkKnown(a, row))),
    ...standard.refused.map((row) => question('row', row[0], (a) => checkRefused(a, row))),
  ];
}

/** All that a question could see of one form's call. While that stays the same, there is no need to ask it. */
export function behaviour(a: AnyAlgorithm, structured: boolean, { args, kind }: Question): unknown {
  const given = clone([...args]);
  const calls = [];
  const logged = (arg) => (typeof arg === 'function' ? (x, y) => (calls.push(x, y), arg(x, y)) : arg);
  try {
    return [
      answerOf(a, structured ? a.structured : a, kind === 'comparisons' ? given.map(logged) : given),
      given,
      calls,
    ];
  } catch (error) {
    return [String(error), error?.needsBigints, given, calls];
  }
}

export function jumpsTaken(a: AnyAlgorithm, { args }: Question): Set<Exit> {
  const taken = new Set<Exit>();
  try {
    const run = start(a, clone([...args]));
    const runner = new Runner(run, { jumps: (_, exit) => void taken.add(exit) });
    for (let visits = 0; !run.done && visits < MAX_VISITS; visits += run.visits.length) runner.stepInto();
  } catch {
    // The jumps before a refusal count too.
  }
  return taken;
}

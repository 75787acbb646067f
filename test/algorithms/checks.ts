// What the suite asks of one argument list, beyond that the forms agree. The mutants are held to the same.
import { type AnyAlgorithm, InputError } from 'gotostep';
import { expect } from 'vitest';
import { clone } from '../../src/values/clone.js';
import { equal } from '../../src/values/equal.js';
import { format } from '../../src/values/format.js';
import { MAX_VISITS, type Standard } from './standard.js';

/** Items are kept as handed out, not copied, so one that a later step changes is caught. */
export function answerOf(a: AnyAlgorithm, form, args) {
  if (a.kind === 'algorithm') return form(...args);
  const items = [];
  for (const item of form(...args)) if (items.push(item) === MAX_VISITS) break;
  return items;
}

function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

/** Shows the answer of case number `i` to the oracle. */
export function checkAnswer(a: AnyAlgorithm, standard: Standard, args, i: number) {
  // The forms agree, so one of them will do for each case.
  const form = i % 4 === 3 ? a.structured : a;
  const after = clone([...args]);
  try {
    const refuses = standard.refuses?.(...args);
    if (refuses) expect(() => answerOf(a, form, after)).toThrow(InputError);
    else {
      const answer = answerOf(a, form, after);
      standard.oracle(answer, clone([...args]), {
        after,
        complete: a.kind === 'algorithm' || answer.length < MAX_VISITS,
      });
    }
    const from = a.inPlace && !refuses ? 1 : 0;
    expect(equal(after.slice(from), args.slice(from)), 'the arguments are left untouched').toBe(true);
  } catch (error) {
    error.message += `\n  arguments: ${format(args, 1000)}`;
    throw error;
  }
}

export function checkKnown(a: AnyAlgorithm, [args, answer]) {
  for (const form of [a, a.structured]) expect(answerOf(a, form, clone(args))).toEqual(answer);
}

export function checkRefused(a: AnyAlgorithm, [args, message]) {
  for (const form of [a, a.structured]) {
    const error = errorOf(() => answerOf(a, form, clone(args)));
    expect(error, format(args)).toBeInstanceOf(InputError);
    expect(error.message, format(args)).toMatch(message);
    // Each message that asks for bigints comes with the flag, and no other does.
    const { message: text, needsBigints = false } = error;
    expect(needsBigints, text).toBe(/pass (a )?bigint|must be a bigint.*, not -?\d+$/.test(text));
  }
}

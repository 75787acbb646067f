import type { Criteria } from '../core/criteria.js';
import { describe } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import { format } from '../values/format.js';
import type { Behaviour } from './observe.js';

const TESTS = ['equal', 'equalArguments', 'equalErrors', 'ensures'] as const;

/** Each test from the first source that has it: the options, then the definitions. */
export function criteriaOf(...sources: (Criteria | undefined)[]): Criteria {
  const tests = TESTS.map((name) => {
    const test = sources.find((source) => source?.[name] !== undefined)?.[name];
    if (test === undefined || typeof test === 'function') return [name, test];
    throw new InputError(`"${name}" must be a function that returns true or false, not ${describe(test)}`);
  });
  return Object.fromEntries(tests);
}

/** Asks one of the user's tests. It gives nothing for yes, `''` for no, and otherwise what went wrong. */
export function objection(name: keyof Criteria, ask: () => unknown): string | undefined {
  try {
    const answer = ask();
    if (answer instanceof Promise) answer.catch(() => {});
    if (typeof answer === 'boolean') return answer ? undefined : '';
    return `\`${name}\` returned ${format(answer, 60)}, not true or false`;
  } catch (error) {
    return `\`${name}\` threw ${format(error)}`;
  }
}

/** Whether a generator changed an item after handing it out. */
export const reusesItems = ({ visits, kept, supply }: Behaviour): boolean =>
  kept.some((item, i) => supply.hasChanged(item, visits[i]));

export const cutOffRemedy = (name: keyof Criteria, { ending: how, visits }: Behaviour): { remedy?: string } =>
  how === 'cut off'
    ? {
        remedy: `\`${name}\` got only the first ${visits.length} items. If it needs all, raise \`maxVisits\` (--max-visits), or give the inputs a \`checkUpTo\`.`,
      }
    : {};

export const HAND_OUT_COPIES = 'Hand out a new value each time, such as [...a].';

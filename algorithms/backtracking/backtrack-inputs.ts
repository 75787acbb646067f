import { type Input, InputError } from 'gotostep';
import * as input from 'gotostep/inputs';

/** For each place of a tuple, the values that it may have, in the order in which to try them. */
export type Domains<T = unknown> = readonly ArrayLike<T>[];

/** Whether a nonempty prefix may begin an answer. All its shorter prefixes have passed. */
export type PrefixTest<T = unknown> = (prefix: T[]) => boolean;

/** Tests that have a name, so that they can be typed, saved and put in a link. */
const NAMED = {
  distinct: (prefix) => !prefix.slice(0, -1).includes(prefix.at(-1)),
  queens(prefix) {
    const row = prefix.length - 1;
    return prefix.every((x, k) => k === row || ![0, row - k].includes(Math.abs(Number(x) - Number(prefix[row]))));
  },
  squarefree(prefix) {
    for (let half = 1; 2 * half <= prefix.length; half++) {
      if (prefix.slice(-half).every((x, k) => x === prefix[prefix.length - 2 * half + k])) return false;
    }
    return true;
  },
} satisfies Record<string, PrefixTest>;

export type PrefixTestName = keyof typeof NAMED;

const NAMES = Object.keys(NAMED) as PrefixTestName[];

/** Asks the caller's test. An answer such as a promise, or none at all, would otherwise pass for a yes or a no. */
export function passes<T>(test: PrefixTest<T> | PrefixTestName, prefix: T[]): boolean {
  const answer: unknown = typeof test === 'string' ? NAMED[test](prefix) : test(prefix);
  if (typeof answer === 'boolean') return answer;
  const given = answer instanceof Promise ? 'a promise' : input.describe(answer);
  throw new InputError(`test must return true or false, but returned ${given} for a prefix of length ${prefix.length}`);
}

export function domains(): Input<Domains> {
  const expects = 'a list of lists: the values for each place, typed as "1 2 3; 1 2"';
  return input.custom<Domains>('domains', {
    type: 'T[][]',
    shape: 'rows',
    expects,
    sizeIs: 'places, and values for each',
    checkUpTo: 5,
    check(value) {
      if (!Array.isArray(value)) return input.mustBe('domains', expects, value);
      const bad = value.findIndex((domain) => !input.isList(domain));
      return bad < 0 ? undefined : input.mustBe(`domains[${bad}]`, 'a list of values', value[bad]);
    },
    sample: (_draw, size) => input.listOf(size, () => input.listOf(size, (k) => k + 1)),
    vary: (draw, size) =>
      input.listOf(draw(0, size), () => input.listOf(draw(0, Math.min(size, 4)), () => draw(1, size))),
  });
}

export function prefixTest(): Input<PrefixTest | PrefixTestName | undefined> {
  const expects = `a function that tests a prefix, or one of the names ${NAMES.join(', ')}`;
  return input.optional(
    input.custom<PrefixTest | PrefixTestName>('test', {
      type: `((prefix: T[]) => boolean) | ${NAMES.map((name) => `'${name}'`).join(' | ')}`,
      shape: 'single',
      reads: 'value',
      expects,
      check(value, [given]: readonly Domains[]) {
        if (typeof value === 'function') return undefined;
        if (!NAMES.some((name) => name === value)) return input.mustBe('test', expects, value);
        if (value !== 'queens') return undefined;
        const bad = given.findIndex((domain) => !Array.from(domain).every(Number.isSafeInteger));
        return bad < 0
          ? undefined
          : `the test "queens" takes columns, but domains[${bad}] holds a value that is no integer`;
      },
      sample: () => 'queens',
      vary: (draw) => input.pick(draw, NAMES),
    }),
  );
}

// Options for entries that were released without any.
import type { Input, Migration } from 'gotostep';
import * as input from 'gotostep/inputs';

/** Options, or the index that `map` and its like pass in their place. */
export type OrIndex<Options> = Options | number;

/**
 * Like `input.options`, but what worked before stays so. What is plainly not meant as options is ignored, such as the
 * index in `lists.map(entry)`, and a sample draws nothing more than it did.
 */
export function addedOptions(...settings: readonly Input[]): Input {
  const options = input.options(...settings);
  const isSurplus = (value: unknown, args: readonly unknown[]): boolean =>
    typeof value === 'string' ? args.at(-1) !== value : typeof value !== 'object' || value === null;
  return {
    ...options,
    check: (value, args) => (isSurplus(value, args) ? undefined : options.check(value, args)),
    checkTyped: (value) => options.check(value, []),
    sample: () => undefined,
    vary: (draw, size, earlier) => (size < 3 || draw(0, 1) === 0 ? undefined : options.vary?.(draw, size, earlier)),
  };
}

/** One setting of such options. */
export function settingOf<Options, Name extends keyof Options>(
  options: OrIndex<Options> | undefined,
  name: Name,
): Options[Name] | undefined {
  return typeof options === 'object' ? options?.[name] : undefined;
}

/** A setting that is one of a few values. */
export function choice(name: string, values: readonly (string | boolean)[]): Input {
  const shown = values.map((value) => JSON.stringify(value));
  const expects = shown.join(' or ');
  return input.custom(name, {
    type: typeof values[0] === 'boolean' ? 'boolean' : shown.join(' | '),
    shape: 'single',
    reads: typeof values[0] === 'boolean' ? 'json' : 'value',
    expects,
    check: (value) => (values.some((each) => each === value) ? undefined : input.mustBe(name, expects, value)),
    sample: (draw) => input.pick(draw, values),
  });
}

export interface ShortcutOptions {
  /** `false` makes every comparison that the book makes, even where the answer is known. */
  readonly shortcuts?: boolean;
}

export const shortcutsOption = (): Input => addedOptions(choice('shortcuts', [true, false]));

export const SHORTCUTS: Required<ShortcutOptions> = { shortcuts: true };

/** The field `options` of a state: one record, since plain fields would add columns to traces. */
export function settled<Options extends object>(
  defaults: Options,
  given: OrIndex<Partial<Options>> | undefined,
): Options {
  const options = { ...defaults };
  if (given !== undefined) for (const name in defaults) options[name] = settingOf(given, name) ?? defaults[name];
  return options;
}

/** Gives an earlier state its field `options`. */
export function withOptions(defaults: object): Migration {
  return { resume: ({ label, state }) => ({ label, state: Object.assign(state, { options: { ...defaults } }) }) };
}

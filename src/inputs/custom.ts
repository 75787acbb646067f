import { describe } from '../core/describe.js';
import type { Input } from '../core/input.js';

/** Every kind takes these beside its own settings, to suit the made-up arguments to one algorithm. */
export type Tuning<T> = Partial<Pick<Input<T>, 'sample' | 'vary' | 'checkUpTo' | 'sizeIs'>>;

/** For the kinds whose numbers count from 0, and may be typed from 1. */
export type Recounting = Pick<Input, 'resultFromOne'>;

/** The usual sentence for a wrong argument. */
export function mustBe(name: string, expects: string, value: unknown): string {
  return value === undefined
    ? `${name} is missing: it must be ${expects}`
    : `${name} must be ${expects}, not ${describe(value)}`;
}

/** A parameter of a kind of your own. It is typed as JSON unless `reads` says otherwise. */
export function custom<T>(
  name: string,
  parts: Omit<Input<T>, 'name' | 'reads'> & Partial<Pick<Input, 'reads'>>,
): Input<T> {
  return { name, reads: 'json', ...parts };
}

/** The same parameter, but it may be left out. */
export function optional<T>(input: Input<T>): Input<T | undefined> {
  const vary = input.vary ?? input.sample;
  return {
    ...input,
    optional: true,
    vary: (draw, size, earlier) => (draw(0, 1) === 0 ? undefined : vary(draw, size, earlier)),
  };
}

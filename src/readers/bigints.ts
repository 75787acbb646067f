// Making a call again with bigints, as the command line and the viewer do when its numbers outgrow safe integers.
import type { AnyAlgorithm } from '../core/definition.js';
import type { UnsafeIntegerError } from '../core/errors.js';
import { widen } from './number.js';

export const USES_BIGINTS = 'The numbers outgrow safe integers, so this run uses bigints.';

/** Whether an error says that the same call would succeed with bigints. */
export function needsBigints(error: unknown): boolean {
  const { name, needsBigints: says } = Object(error) as Partial<UnsafeIntegerError>;
  return name === 'InputError' && says === true;
}

function deep(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(deep);
  if (typeof value !== 'object' || value === null) return widen(value);
  // Of a record, only some fields may be bigints: a term's coefficient, say, but not its exponents.
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, widen(part)]));
}

/** The same arguments, with bigints wherever a parameter takes them; nothing if none does. */
export function widened({ inputs = [] }: AnyAlgorithm, args: readonly unknown[]): unknown[] | undefined {
  const wide = args.map((arg, i) => {
    const candidate = deep(arg);
    return inputs[i] && inputs[i].check(candidate, args) === undefined ? candidate : arg;
  });
  return wide.some((arg, i) => arg !== args[i]) ? wide : undefined;
}

import * as ours from '../core/errors.js';

/** What `JSON.stringify` leaves out of an error. */
export interface StoredError {
  readonly name: string;
  readonly message: string;
}

const CLASSES = new Map<string, new (message: string) => Error>(
  Object.entries({ ...ours, RangeError, ReferenceError, SyntaxError, TypeError }),
);

export const storeError = (error: unknown): StoredError | undefined =>
  error instanceof Error ? { name: error.name, message: error.message } : undefined;

/** The error of a persisted snapshot. After JSON, `left` has only its enumerable fields. */
export function restoreError(left: unknown, stored: StoredError | undefined): unknown {
  if (!stored || left instanceof Error) return left;
  return Object.assign(new (CLASSES.get(stored.name) ?? Error)(stored.message), left, { name: stored.name });
}

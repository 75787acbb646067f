// Stands in for vitest in the worker's bundle, so that a test file gives its tests as plain functions.
import { isAsyncFunction } from 'node:util/types';

export { expect, vi } from 'vitest';

export const collected: (() => unknown)[] = [];

function declarer(take: (body: () => unknown) => void) {
  // A test that awaits would end after its mutant was switched off.
  const declare = (_name, body, args = []) => isAsyncFunction(body) || take(() => body(...args));
  const each = (rows) => (_name, body) => {
    const spreads = rows.every(Array.isArray);
    for (const row of rows) declare('', body, spreads ? row : [row]);
  };
  const runIf = (condition) => declarer(condition ? take : () => {});
  return Object.assign((name, body) => declare(name, body), { each, runIf, skipIf: (condition) => runIf(!condition) });
}

export const describe = declarer((body) => body());
export const test = declarer((body) => collected.push(body));
export const it = test;

// A test that needs a hook fails with no mutant on, and so is left out.
const ignore = (): void => {};
export { ignore as afterAll, ignore as afterEach, ignore as beforeAll, ignore as beforeEach };

import { reproduce } from 'gotostep';
import { describe, expect, test } from 'vitest';
import { table } from './table.js';

/** The sizes are each distribution's own, so that the test checks what `gotostep analyze` prints. */
const EFFORT = { runs: process.env.GOTOSTEP_LONG ? 1000 : 20, timeLimit: 100_000 };

describe.each(table.filter(({ a }) => a.analyses))('$name', ({ a }) => {
  test('the runs bear out each of its formulas', () => {
    const verdicts = reproduce(a, EFFORT).flatMap(({ formulas }) => formulas);
    expect(verdicts).toHaveLength(a.analyses.length);
    for (const verdict of verdicts) expect(verdict.agrees, JSON.stringify(verdict, null, 1)).toBe(true);
  });
});

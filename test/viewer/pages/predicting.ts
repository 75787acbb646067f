import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from '../../../src/viewer/host/server.js';
import { HALVING, userFolder } from '../folder.js';

export const title = 'predicting the next step';

const PULLING = `
import { generator, pull, start } from 'gotostep';
const once = generator({ setup: () => ({}), phases: {
  G1: phase('Visit', ['G2'], (s, visit) => { visit(); }),
  G2: phase('Stop', [END], () => END),
}, yields: () => 1 });
export const pulling = algorithm({ title: 'Pulling', calls: () => ({ once }), setup: () => ({ run: start(once, []), x: 0 }), phases: {
  P1: phase('Pull', ['P1', END], (s) => pull(s.run, { into: 'x', next: 'P1', done: END })),
} });
`;

export function tests(reader) {
  const file = userFolder()('mine.ts', HALVING + PULLING);
  let viewer;
  beforeAll(async () => {
    viewer = await serve({ file, ports: [0] });
    await reader().visit(`${viewer.url}#v=1&alg=halving&arg1=8&step=0`);
    await reader().isAt(0);
  });
  afterAll(async () => {
    await reader().page.goto('about:blank');
    await viewer.close();
  });

  test('a branch waits for a guess, which is scored once', async () => {
    const { page } = reader();
    // From 8 the steps are A B A B A B A, and only the last A ends the run.
    await page.keyboard.press('q');
    await reader().sees('#question', 'Where does A go?');
    await page.keyboard.press('ArrowRight');
    await reader().sees('#question', 'Say first');
    expect(await reader().obstacles()).toEqual([]);
    await reader().press('1', 1);
    await reader().sees('.score', '✓ Right: A went to B. Score: 1 of 1');
    await reader().press('ArrowRight', 2);
    await page.locator('.question button', { hasText: 'end' }).click();
    await reader().sees('.score', '✗ A went to B, not to end. Score: 1 of 2');
    await reader().press('ArrowLeft', 2);
    await reader().press('ArrowRight', 3);
    await reader().press('p', 4);
    await reader().click('Skip');
    await reader().isAt(5);
    await reader().press('ArrowRight', 6);
    await reader().press('2', 7);
    await reader().sees('.score', 'A went to end. Score: 2 of 3');
  });

  test('a pull is judged when its coroutine has answered', async () => {
    await reader().follow('#v=2&alg=pulling&revision=1&step=0', 'Pulling', 0);
    expect((await reader().page.textContent('.score')).trim()).toBe('Score: 2 of 3');
    await reader().click('Reset');
    await reader().press('1', 2);
    await reader().sees('.score', 'P1 went to P1. Score: 1 of 1');
    await reader().press('1', 4);
    await reader().sees('.score', 'P1 went to end, not to P1. Score: 1 of 2');
  });
}

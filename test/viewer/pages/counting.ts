import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from '../../../src/viewer/host/server.js';
import type { Reader } from '../reader.js';

export const title = 'one way of counting';

export function tests(current: () => Reader): void {
  let reader: Reader;
  let viewer;
  beforeAll(async () => {
    [reader, viewer] = [current(), await serve({ ports: [0] })];
    await reader.visit(`${viewer.url}#v=1&alg=euclid&step=1`);
    await reader.isAt(1);
  });
  afterAll(() => viewer.close());

  const toEnd = () => reader.page.getByRole('button', { name: /^To the end/ }).click();
  const textOf = (selector: string) => reader.page.locator(selector).first().textContent();

  test('the steps, the state, the picture and the result agree on where a key is', async () => {
    await reader.follow('#v=1&alg=binarySearch&arg1=10,20,30,40&arg2=30&step=3', 'Binary search', 3);
    await reader.sees('.story', 'keys[2] = 20');
    await toEnd();
    await reader.sees('.ending', 'found at keys[3]; the result counts from 0');
    await reader.sees('.steps', 'nth(s.keys, s.i)');
    expect(await textOf('.variables [data-path="keys[3]"] .index')).toBe('3');
    expect(await textOf('.variables [data-path="keys[3]"] .now')).toBe('30');
    await reader.sees('.pictures title', 'keys[3] = 30');
  });

  test('a permutation typed from 1 is understood, and its inverse is shown from 1', async () => {
    await reader.follow('#v=1&alg=invertPermutation&step=1', 'Invert a permutation, cycle by cycle', 1);
    await reader.enter('p', '2 3 1');
    await reader.sees('.input-notes', 'the numbers are taken to count from 1');
    await toEnd();
    await reader.sees('.ending', '[3, 1, 2]');
  });

  test('a bare value is understood as the one setting that takes it', async () => {
    await reader.page.evaluate(() => (location.hash = '#v=1&alg=radixListSort&arg1=53,17&arg2=10&step=1'));
    await reader.sees('.input-notes', '10 is read as radix=10');
    await reader.sees('.variables [data-path="M"]', '10');
  });

  test('a run that outgrows safe integers goes on with bigints', async () => {
    await reader.page.evaluate(() => (location.hash = '#v=1&alg=power&arg1=2&arg2=100&step=1'));
    await reader.sees('.input-notes', 'this run uses bigints');
    await reader.isAt(1);
    await toEnd();
    await reader.sees('.ending', String(2n ** 100n));
  });
}

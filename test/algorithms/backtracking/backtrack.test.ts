import { InputError, profile } from 'gotostep';
import { describe, expect, test } from 'vitest';
import { backtrack, queens } from '../../../algorithms/backtracking/index.js';
import { gotostep } from '../../cli/harness.js';

const square = (n) => Array(n).fill([...Array(n).keys()]);

describe.each([
  ['goto', backtrack],
  ['structured', backtrack.structured],
])('the %s form', (_, form) => {
  test('counts the ternary words without squares as published', () => {
    const counts = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => [...form(Array(n).fill([0, 1, 2]), 'squarefree')].length);
    expect(counts).toEqual([3, 6, 12, 18, 30, 42, 60, 78]);
  });

  test('asks about each prefix once, extends none that fails, and hands the test a copy', () => {
    const asked = [];
    const notB = (prefix) => asked.push(prefix.splice(0).join('')) && asked.at(-1) !== 'b';
    expect([...form([[...'abc'], [1, 2]], notB)].map((x) => x.join(''))).toEqual(['a1', 'a2', 'c1', 'c2']);
    expect(asked).toEqual(['a', 'a1', 'a2', 'b', 'c', 'c1', 'c2']);
  });

  test.each([
    [() => {}, 'undefined'],
    [async () => false, 'a promise'],
    [() => 'no', '"no"'],
  ])('refuses an answer that is neither true nor false (%#)', (answers, shown) => {
    expect(() => [...form([[1]], answers)]).toThrow(InputError);
    expect(() => [...form([[1]], answers)]).toThrow(`returned ${shown} for`);
  });

  test('goes 50,000 levels deep without overflowing the stack', () => {
    expect(form(Array(50_000).fill([0, 1])).next().value).toHaveLength(50_000);
  });
});

test('on the queens it takes just the steps that queens takes', () => {
  const { labels } = profile(backtrack, [square(8), 'queens']);
  expect(labels.B2).toBe(2057);
  expect(labels).toEqual(profile(queens, [8]).labels);
});

test('the id that the two share means queens, and a named test can be typed', async () => {
  expect((await gotostep('run 7.2.2B 4 --json')).out).toBe('[1,3,0,2]\n[2,0,3,1]');
  expect((await gotostep(['run', 'backtrack', 'a b; a b', 'distinct', '--json'])).out).toBe('["a","b"]\n["b","a"]');
  expect((await gotostep(['run', 'backtrack', '1 2; 1 2', 'x => true'])).err).toContain('one of the names');
});

import { expect, test } from 'vitest';
import { readLink, writeLink } from '../../src/viewer/link.js';
import { rowsOf } from './rows.js';

test.each(rowsOf('links-growth-1'))('a stored link to a plot keeps its meaning: $link', ({ link, growth }) => {
  expect(readLink(link).growth).toEqual(growth);
  expect(writeLink(readLink(link))).toBe(link);
});

test.each([
  ['growth=2', /format 2.*newer/],
  ['growth=x', /damaged.*"growth"/],
  ['growth=1&plot=pie', /damaged.*"plot" is none of formulas/],
])('a link with %s is refused', (fields, message) =>
  expect(() => readLink(`#v=1&alg=euclid&${fields}&step=0`)).toThrow(message),
);

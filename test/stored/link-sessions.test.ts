// Links of version 5 hold sessions, and those with `view=1` breakpoints. These were typed, and worked out on paper.
import { expect, test } from 'vitest';
import { readLink, writeLink } from '../../src/viewer/link.js';
import { open } from '../viewer/engine.js';
import { rowsOf } from './rows.js';

test.each(rowsOf('links-version-5'))('a stored session opens at its operation: $link', (row) => {
  const link = readLink(row.link);
  expect([link.name, writeLink(link)]).toEqual([row.name, row.link]);
  const { given, outcomes, end } = open({ name: link.name, given: link.given, before: link.series.before });
  expect(given.texts).toEqual(row.texts);
  if (row.result) expect([outcomes, end.result.text]).toEqual([row.outcomes, row.result]);
});

test.each(rowsOf('links-view-1'))('a stored link keeps its tab and breakpoints: $link', ({ link, view }) => {
  expect(readLink(link)).toMatchObject(view);
  expect(writeLink(readLink(link))).toBe(link);
});

test.each([
  ['v=1&view=2', /format 2.*newer/],
  ['v=1&view=1&tab=pie', /damaged.*"tab"/],
  ['v=1&view=1&watch1=x&watch1.at=%5B', /damaged.*"watch1.at"/],
  ['v=5&op2=euclid', /damaged.*no operation/],
  ['v=5&op2=euclid&op=3', /damaged.*"op" is more than 2/],
])('a link with %s is refused', (fields, message) =>
  expect(() => readLink(`#${fields}&alg=euclid&step=0`)).toThrow(message),
);

test.each([
  ['v=1&ag1=5&arg0=1&arg65=1', ['ag1', 'arg0', 'arg65']],
  ['v=1&break1=E2&plot=steps&frame=1', ['break1', 'plot', 'frame']],
  ['v=5&op=1&op3=euclid', ['op3']],
  ['v=2&revision=1&frame=0&growth=1&set.p=1&flip1=a&', undefined],
])('the fields of %s that mean nothing are %j', (fields, strays) =>
  expect(readLink(`#${fields}&alg=euclid&step=0`).strays).toEqual(strays),
);

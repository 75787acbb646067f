import { expect, test } from 'vitest';
import { folderWith, gotostep } from './harness.js';

const folder = folderWith({ 't.csv': 'name,price\npear,30\nfig,4\n' });

test.each([
  ['run', /^\[4, 30\]$/],
  ['trace', /Result: \[4, 30\]$/],
  ['profile', /All steps/],
  ['check', /^ok/],
])('%s takes a column', async (command, out) => {
  expect(await gotostep(`${command} heapsort @t.csv --column price`, { folder })).toMatchObject({
    status: 0,
    out: expect.stringMatching(out),
  });
  expect((await gotostep(`${command} heapsort @t.csv`, { folder })).status).toBe(2);
});

test.each([
  ['run heapsort @t.csv --column cost', 't.csv: line 1: there is no column "cost", only "name" and "price"'],
  ['run heapsort --column price', '--column needs a table'],
  ['run euclid 6 4 --column 1', '--column needs a table'],
  ['check heapsort --column 1', '--column needs a table'],
])('%s is refused', async (line, message) => {
  expect(await gotostep(line, { folder })).toMatchObject({ status: 2, err: expect.stringContaining(message) });
});

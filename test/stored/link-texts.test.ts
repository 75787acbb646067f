// A link holds typed text, so it must give the arguments that the text gave when the link was made.
import { exactCover, heapsort, satCdcl, topologicalSort } from 'gotostep/algorithms';
import { expect, test } from 'vitest';
import { readLink, writeLink } from '../../src/viewer/link.js';
import { resolve } from '../../src/viewer/worker/arguments.js';

const open = (a, version, text) =>
  resolve(a, readLink(`#v=${version}&alg=a&arg1=${encodeURIComponent(text)}&step=0`).given, () => {});
const versionOf = ({ given }) => writeLink({ name: 'a', given, step: 0 }).slice(1, 4);

// prettier-ignore
test.each([
  ['0\t503\n1\t87\n2\t512', heapsort, [0, 503, 1, 87, 2, 512], [503, 87, 512]],
  ['"","x"\n"1",503\n"2",87', heapsort, [1, 503, 2, 87], [503, 87]],
  ['"a\nb"', heapsort, ['"a', 'b"'], ['a\nb']],
  ['9<2, 3<7', topologicalSort, [['9<2', '3<7']], [[9, 2], [3, 7]]],
  ['1 2; 2 3\n', topologicalSort, [['1 2', '2 3']], [[1, 2], [2, 3]]],
  ['from,to\na,b', topologicalSort, [['from', 'to'], ['a', 'b']], [['a', 'b']]],
  ['1.10 1.2', topologicalSort, [[1.1, 1.2]], [['1.10', '1.2']]],
  ['c1\nc2 ~c1', satCdcl, [], [[1], [2, -1]]],
  ['a // b\na', exactCover, { primary: ['a', '//', 'b'], secondary: [], options: [['a']] }, { primary: ['a'], secondary: [], options: [['a']] }],
])('%j is read as it was before version 4, and anew from then on', (text, a, then, now) => {
  const [old, current] = [open(a, 1, text), open(a, 4, text)];
  expect([old.args, versionOf(old)]).toEqual([[then], 'v=1']);
  expect(old.notes).toEqual([{ field: 0, message: expect.stringMatching(/read as it was then/) }]);
  expect([current.args, versionOf(current)]).toEqual([[now], 'v=4']);
});

test('a text that is now refused still opens from an old link', () => {
  const text = 'p cnf 2 3\n1\n2 0\n-1 0';
  expect(open(satCdcl, 1, text).args).toEqual([[[1, 2], [-1]]]);
  expect(() => open(satCdcl, 4, text)).toThrow(/^line 2: /);
});

test('a text that reads as it did keeps the oldest version, and has its own notes', () => {
  for (const version of [1, 4]) {
    const opened = open(satCdcl, version, 'p cnf 2 4\n1 2 0');
    expect(versionOf(opened)).toBe('v=1');
    expect(opened.notes).toEqual([{ field: 0, message: expect.stringMatching(/^line 1: the header counts 4/) }]);
  }
});

test('a text that no old link can hold is read by the rules of today', () => {
  const { args, restate } = open(satCdcl, 1, 'a ~b');
  expect([args, restate([1, -2])]).toEqual([[[[1, -2]]], ['a', '~b']]);
});

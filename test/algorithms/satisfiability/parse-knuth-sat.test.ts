import { InputError } from 'gotostep';
import { expect, test } from 'vitest';
import { nameLiterals, parseKnuthSat, satCdcl } from '../../../algorithms/satisfiability/index.js';
import { folderWith, gotostep } from '../../cli/harness.js';

const CLEAN = 'rain ~wet\nwet\n~rain ~7\n';

test.each([
  ['a clean file', CLEAN],
  ['comments and blank lines', `~ weather ~x\n~\n\n${CLEAN}  ~ the end`],
  ['CRLF, tabs and a byte order mark', `\uFEFF${CLEAN.replaceAll('\n', '\r\n').replaceAll(' ', ' \t')}`],
])('reads %s', (_what, text) => {
  expect(parseKnuthSat(text, { onWarning: expect.fail })).toEqual({
    clauses: [[1, -2], [2], [-1, -3]],
    names: ['rain', 'wet', '7'],
  });
});

test.each([
  ['a\nb ~ c', /^line 2: "~" stands alone/],
  ['~~a', /^line 1: "~~a" is not a literal/],
  ['p cnf 1 1\n1 0', /^line 1: .* use parseDimacs/],
  ['a\0', /^line 1: this is not UTF-8/],
  [7, /text must be a string/],
])('refuses %j', (text, message) => {
  expect(() => parseKnuthSat(text)).toThrow(InputError);
  expect(() => parseKnuthSat(text)).toThrow(message);
});

test.each([
  ['a ~b\n-a\n-b', /^line 2: "-a" is taken as a name/],
  ['a, ~b', /^line 1: "a," is taken as a name/],
  ['~1 2 0\n1 0', /^every clause ends with "0"/],
  ['~ nothing yet', /^there is no clause/],
])('warns of %j', (text, warning) => {
  const warnings = [];
  parseKnuthSat(text, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test('an answer is put in the names', () => {
  const { clauses, names } = parseKnuthSat(CLEAN);
  expect(nameLiterals(satCdcl(clauses), names)).toEqual(['rain', 'wet', '~7']);
  expect(nameLiterals(null, names)).toBeNull();
  expect(() => nameLiterals([4], names)).toThrow('literals[0] must be one of the 3 variables');
});

const folder = folderWith({});
const run = (line, stdin) => gotostep(line, { stdin, folder });

test.each([
  [CLEAN, '["rain", "wet", "~7"]'],
  ['c1\nc2 ~c1\n~c3 ~c2\n', '["c1", "c2", "~c3"]'],
  ['c1\nc2 ~c1\nc3 ~c2\n', '["c1", "c2", "c3"]'],
  ['c1\nc2\n', '["c1", "c2"]'],
  ['2\n~2 ~1\n', '["2", "~1"]'],
  ['c ~p\np\n', '["c", "p"]'],
  ['a\n~a\n', 'null'],
  ['c about ~x\n-2 0\n', '[-2]'],
  ['c ~x\np cnf 2 1\n-2 0\n', '[-2]'],
])('the command line answers %j with %s', async (text, out) => {
  expect(await run('run satCdcl -', text)).toMatchObject({ status: 0, out });
});

test('so do the other forms, entries and commands', async () => {
  expect((await run('run satDpll - --form structured --json', CLEAN)).out).toBe('["rain","wet","~7"]');
  expect((await run('run hornCore -', 'a\n~a b\n~c d')).out).toBe('["a", "b"]');
  expect(await run('trace satBacktrack -', CLEAN)).toMatchObject({
    out: expect.stringMatching(/Result: \["rain", "wet", "~7"\]$/),
    err: expect.stringContaining('variable 1 is "rain", 2 is "wet", 3 is "7"'),
  });
});

test.each(['1 x 0\n', '1 2\n-1\n', 'a -b\n', '404: Not Found\n'])('%j is not taken for names', async (text) => {
  expect(await run('run satCdcl -', text)).toMatchObject({ status: 2, err: expect.stringContaining('line 1: ') });
});

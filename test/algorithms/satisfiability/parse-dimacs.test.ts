import fc from 'fast-check';
import { InputError } from 'gotostep';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseDimacs, satCdcl } from '../../../algorithms/satisfiability/index.js';
import { readArgument } from '../../../src/readers/arguments.js';
import { writeArgument } from '../../../src/readers/write-argument.js';
import { expectVerdict } from './brute-force.js';

const SEEDED = { seed: 7222, numRuns: process.env.GOTOSTEP_LONG ? 50_000 : 200 };

test.each([
  ['a clean file', 'p cnf 3 2\n1 -2 0\n2 3 0\n'],
  ['comments anywhere', 'c 1 0\nc\ncomment\np cnf 3 2 c why\n  c 5 0\n1\nc inside\n-2 0 c 7 0\n2 3 0\nc end'],
  ['clauses over several lines', 'p cnf 3 2\n1\n-2\n0\n2\n\n3\n0\n'],
  ['several clauses on a line', 'p cnf 3 2\n1 -2 0 2 3 0\n'],
  ['tabs and runs of spaces', 'p\tcnf  3\t 2 \n 1\t-2  0\t\n\t2 3 0'],
  ['CRLF and a byte order mark', '\uFEFFc\r\np cnf 3 2\r\n1 -2 0\r\n2 3 0\r\n'],
  ['CR alone', 'c\rp cnf 3 2\r1 -2 0\r2 3 0\r'],
  ['a missing last 0', 'p cnf 3 2\n1 -2 0\n2 3'],
  ['the end of a SATLIB file', 'p cnf 3  2 \n 1 -2 0\n2 3 0\n%\n0\n\n'],
  ['that end after a missing 0', 'p cnf 3 2\n1 -2 0\n2 3\n%\n0\n'],
  ['the end of a DOS file', 'p cnf 3 2\r\n1 -2 0\r\n2 3 0\r\n\x1a'],
  ['counts that are too small', 'p cnf 1 1\n1 -2 0\n2 3 0\n'],
  ['counts that are too large', 'p cnf 2147483647 2147483647\n1 -2 0\n2 3 0\n'],
  ['no header', '1 -2 0\n2 3 0\n'],
  ['text pasted from a page', 'P CNF 3 2\n+1\u00a0−2 0\n02 000000000003 00\n'],
])('reads %s', (_what, text) => {
  expect(parseDimacs(text)).toEqual([
    [1, -2],
    [2, 3],
  ]);
});

test.each([
  ['', []],
  ['p cnf 0 0\n', []],
  ['p cnf 0 1\n0\n', [[]]],
  ['p cnf 1 3\n1 0 0\n1 1 -1 0', [[1], [], [1, 1, -1]]],
  ['p cnf 2 1\n1\n2\n', [[1, 2]]],
  ['2147483647 -2147483647', [[2147483647, -2147483647]]],
])('reads %j as it stands', (text, clauses) => {
  expect(parseDimacs(text)).toEqual(clauses);
});

test.each([
  ['p cnf 2 1\n1 x 0', /^line 2: "x" is not a literal/],
  ['c\r\n\r\n1 2.5 0', /^line 3: "2.5" is not a literal/],
  ['1,2,0', /^line 1: "1,2,0" is not a literal/],
  ['1 - 2 0', /^line 1: "-" is not/],
  ['1 -0', /^line 1: "-0" is not/],
  ['1 1e3 0', /^line 1: "1e3" is not/],
  ['1 c2 0', /^line 1: "c2" is not/],
  ['c\np cnf 3\n1 0', /^line 2: the header must be "p cnf VARIABLES CLAUSES", not "p cnf 3"/],
  ['p wcnf 3 1\n5 1 0', /^line 1: the header must be/],
  ['p cnf -3 1', /^line 1: the header must be/],
  ['p cnf 1 1 1 0', /^line 1: the header must be/],
  ['p cnf 1 1\n1 0\np cnf 1 1', /^line 3: there is a second header/],
  ['1 0\np cnf 1 1', /^line 2: the header must come before/],
  ['1 0\n%\n0\n2 0', /^line 4: a clause follows the "%"/],
  ['p cnf 2 2\n1 2\n-1\n', /^line 2: no clause ends with 0/],
  ['p cnf 2 4\n1 2 0\n1 -2\n-1 2 0\n-1 -2 0\n', /^line 3: this clause does not end with 0.* 4 clauses.* make 3/],
  ['p cnf 2 3\n1 0\nc why\n-1\n2\n%\n0\n', /^line 4: this clause does not end with 0/],
  ['c1\nc2 ~c1\n', /^line 2: every line is a comment.* use parseKnuthSat/],
  ['1 2\n-1\n', /^line 1: no clause ends with 0/],
  ['p cnf 1000000000000 1\n1 0', /^line 1: .* past the limit: .* 2147483647/],
  ['p cnf 1 1000000000000\n1 0', /^line 1: .* past the limit/],
  ['1 0\n-2147483648 0', /^line 2: "-2147483648" is past the limit/],
  ['\x1f\uFFFD\x08\0', /^line 1: this is not UTF-8 text/],
  [Buffer.from('1 0'), /text must be a string/],
])('refuses %j', (text, message) => {
  expect(() => parseDimacs(text)).toThrow(InputError);
  expect(() => parseDimacs(text)).toThrow(message);
});

test.each([
  ['p cnf 2 4\n1 2 0\n1 -2 0\n', /^line 1: the header counts 4 clauses, but the text has 2: .* cut short$/],
  ['c\np cnf 2 1\n1 0 2 0', /^line 2: the header counts 1 clause, but the text has 2$/],
  ['p cnf 2 9\n1 0\n2\n-1 0', /^line 1: .* has 2: line 3 may lack its 0$/],
  ['p cnf 2 2\n1 0\n-3 4 0', /^line 3: there is a variable 3, but the header counts only 2$/],
  ['p cnf 2 2\n1 0\n2 1', /^line 3: the last clause does not end with 0/],
  ['p cnf 9 1\n1 -3 0', /^line 1: the header counts 9 variables, but the clauses use none above 3/],
  ['1 0\n2\n3 0', /^line 2: there is no 0, so the clause goes on/],
  ['c made today\n', /^there is no header and no clause/],
])('warns of %j', (text, warning) => {
  const warnings = [];
  parseDimacs(text, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test.each(['p cnf 3 2\n1\n2 0\n3 0\n%\n0\n', 'p cnf 3 2\n1 0 2\n3 0', '1 0\n2 0', 'p cnf 0 0', '1 2'])(
  'has no doubt about %j',
  (text) => expect(parseDimacs(text, { onWarning: expect.fail })).toBeInstanceOf(Array),
);

test('refuses a text past the limit without reading it', () => {
  expect(() => parseDimacs('0'.repeat(100_000_001))).toThrow('the limit is 100000000');
});

test.runIf(process.env.GOTOSTEP_LONG)('refuses too many clauses', { timeout: 120_000 }, () => {
  expect(() => parseDimacs('0\n'.repeat(10_000_001))).toThrow('line 10000001: there are more than 10000000 clauses');
});

const formulas = (largest) =>
  fc.array(
    fc.array(
      fc.oneof(
        fc.integer({ min: -9, max: -1 }),
        fc.maxSafeNat().map((n) => 1 + (n % largest)),
      ),
      { maxLength: 4 },
    ),
  );

test('reads back any formula in any layout, and names the line of a stray word', () => {
  const gaps = fc.infiniteStream(fc.constantFrom(' ', '\t', '  ', '\n', '\r\n', '\n\n', '\nc 1 -2 0\n', ' c p %\n'));
  const endings = fc.constantFrom('', '\n', '\n%\n0\n');
  fc.assert(
    fc.property(formulas(2 ** 31 - 1), gaps, fc.nat(), endings, (clauses, gap, claim, ending) => {
      const words = clauses.flatMap((clause) => [...clause, 0]);
      if (claim % 2 === 1 && clauses.length > 1 && clauses.at(-1).length > 0) words.pop();
      // A count that is just that of the lines would show some of them to lack their 0.
      const text = `p cnf ${claim} ${claim % 3 === 0 ? clauses.length : 1000 + (claim >> 1)}\n${words.map((word) => gap.next().value + word).join('')}`;
      expect(parseDimacs(text + ending)).toEqual(clauses);
      expect(() => parseDimacs(`${text} ?`)).toThrow(`line ${text.split('\n').length}: `);
    }),
    SEEDED,
  );
});

test('any text gives clauses that the solver settles, or an InputError with a line', () => {
  const unit = fc.constantFrom(...'0123 -+\n\r\tcp%\0\x1a\u2028', ' 1', ' -1', ' 0 ', 'p cnf ');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 14 }), (text) => {
      let clauses;
      try {
        clauses = parseDimacs(text);
      } catch (error) {
        return error instanceof InputError && /^line \d+: /.test(error.message);
      }
      expectVerdict(satCdcl(clauses), clauses);
      return true;
    }),
    SEEDED,
  );
});

test('the parameter reads back what it writes, however large the variables', () => {
  const [input] = satCdcl.inputs;
  fc.assert(
    fc.property(fc.oneof(formulas(9), formulas(Number.MAX_SAFE_INTEGER)), (clauses) => {
      expect(readArgument(input, writeArgument(input, clauses), [])).toEqual(clauses);
    }),
    SEEDED,
  );
  expect(writeArgument(input, [[1, -7], []])).toBe('p cnf 7 2\n1 -7 0\n0');
});

test('the parameter does not take an empty file for a formula', () => {
  expect(() => readArgument(satCdcl.inputs[0], '\n', [])).toThrow('the text is empty');
});

test('the sample file can be satisfied', () => {
  const clauses = parseDimacs(readFileSync(new URL('../../../examples/party.cnf', import.meta.url), 'utf8'));
  expect(clauses).toHaveLength(7);
  expect(satCdcl(clauses)).not.toBeNull();
  expectVerdict(satCdcl(clauses), clauses);
});

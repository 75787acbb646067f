import { algorithm, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { describe, expect, it } from 'vitest';
import { argumentsOf } from '../../src/cli/arguments.js';
import { shellWords } from '../../src/cli/shell.js';
import { readLink, writeLink } from '../../src/viewer/link.js';
import { resolve } from '../../src/viewer/worker/arguments.js';

const pivot = input.custom('pivot', {
  type: 'string',
  expects: 'first or median',
  reads: 'value',
  check: (value) => (value === 'first' || value === 'median' ? undefined : 'pivot must be first or median'),
  sample: () => undefined,
});
const sort = algorithm({
  inputs: [input.keys('keys'), input.compare(), input.options(pivot, input.count('M'), input.integers('gaps'))],
  examples: [[[2, 1], undefined, { gaps: [2, 1], M: 3 }]],
  setup: (...args) => ({ args }),
  phases: { A: phase('', [END], () => END) },
});
const typed = (...words) => argumentsOf({ name: 'sort', algorithm: sort }, words, { note() {}, folder: '.' });

describe('options after a comparison function', () => {
  it.each([
    ['3,1,2 M=1', { M: 1 }],
    ['3 1 2 M=1', { M: 1 }],
    ['3,1,2 pivot=first M=1', { pivot: 'first', M: 1 }],
    ['3,1,2 gaps=2,1', { gaps: [2, 1] }],
    ['3,1,2 gaps=1', { gaps: [1] }],
    ['3,1,2 gaps=[2,1] M=0', { gaps: [2, 1], M: 0 }],
    ['3,1,2 gaps=4,2,1,M=2,pivot="first"', { gaps: [4, 2, 1], M: 2, pivot: 'first' }],
    ['3,1,2 {"M":1}', { M: 1 }],
    ['3,1,2 undefined M=1', { M: 1 }],
    ['3,1,2  M=1', { M: 1 }],
  ])('are typed as %s', async (line, options) => {
    expect(await typed(...line.split(' '))).toEqual([[3, 1, 2], undefined, options]);
  });

  it.each([
    ['3,1,2 m=1', /no option "m"/],
    ['3,1,2 gaps=2,x', /"x" is not a number/],
    ['3,1,2 M=1 7', /too many arguments/],
  ])('are refused as %s', (line, message) => expect(typed(...line.split(' '))).rejects.toThrow(message));

  it('are printed with no word for the function', () => {
    expect(shellWords(sort, sort.examples[0])).toEqual(['2,1', 'gaps=2,1,M=3']);
  });

  it.each(['arg1=3,1,2&arg2=M%3D1', 'arg1=3,1,2&arg3=M%3D1', 'arg1=3,1,2&arg2=&arg3=M%3D1'])(
    'come from a link with %s, and go to their own field',
    (fields) => {
      const { args, given } = resolve(sort, readLink(`#v=1&alg=sort&${fields}&step=0`).given, () => {});
      expect([args, given.texts]).toEqual([
        [[3, 1, 2], undefined, { M: 1 }],
        ['3,1,2', '', 'M=1'],
      ]);
      expect(resolve(sort, readLink(writeLink({ name: 'sort', given, step: 0 })).given, () => {}).args).toEqual(args);
    },
  );

  it("fill the form's fields from an example", () => {
    expect(resolve(sort, { texts: [], example: 0 }, () => {}).given.texts).toEqual(['2,1', '', 'gaps=2,1,M=3']);
  });
});

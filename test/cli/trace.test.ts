import { describe, expect, it } from 'vitest';
import { gotostep, sample } from './harness.js';

describe('trace', () => {
  it('prints the table of pencil and paper', async () => {
    expect((await gotostep('trace euclid 119 51')).out.split('\n')).toEqual([
      'step  label  next    m   n   r',
      '   0         E1    119  51   0',
      '   1  E1     E2             17',
      '   2  E2     E3',
      '   3  E3     E1     51  17',
      '   4  E1     E2              0',
      '   5  E2     end',
      '',
      'Result: 17',
    ]);
  });

  it('puts changes inside arrays, and what a narrow terminal has no room for, in the last column', async () => {
    expect((await gotostep('trace heapsort 1,2')).out).toMatch(/ H7 .* K\[1\] ← 2$/m);
    expect((await gotostep('trace euclid 119 51', { columns: 30 })).out).toContain('E3     E1    m ← 51, n ← 17');
  });

  it('shows an array that counts from 1 without its place 0', async () => {
    expect((await gotostep('trace heapsort 0,2,1')).out).toMatch(/^K\[1…\] = \[0, 2, 1\]$/m);
  });

  it("shows a list that is read in place under the book's subscripts, but not in JSON", async () => {
    const { out } = await gotostep('trace merge 1,3 2');
    expect(out).toMatch(/^x\[1…\] = \[1, 3\]$/m);
    expect(out.match(/z\[\d\] ← \d/g)).toEqual(['z[1] ← 1', 'z[2] ← 2', 'z[3] ← 3']);
    expect((await gotostep('trace merge 1,3 2 --json')).out).toContain('"z[0]":1');
  });

  it('keeps the columns under their headings when a long trace widens them', async () => {
    const lines = (await gotostep(['trace', sample('naturals'), '--limit', '10001'])).out.split('\n');
    const heading = lines.findLast((line) => line.includes('label'));
    expect([heading, lines.at(-1)]).toEqual([' step  label  next      n  visits', '10001  N1     N1    10001  10000']);
  });

  it('prints the steps before a fault', async () => {
    const { status, out } = await gotostep('trace euclid 119 51 --max-steps 2');
    expect([status, out.split('\n').at(-1)]).toEqual([1, '   2  E2     E3']);
  });

  it('prints one JSON object a step', async () => {
    const lines = async (line) => (await gotostep(line)).out.split('\n').map((text) => JSON.parse(text));
    expect(await lines('trace euclid 6n 4 --json --max-steps 2')).toEqual([
      { step: 1, label: 'E1', next: 'E2', changes: { r: '2' }, visits: [] },
      { step: 2, label: 'E2', next: 'E3', changes: {}, visits: [] },
    ]);
    expect((await lines('trace queens 4 --json')).flatMap((step) => step.visits)).toEqual([
      [1, 3, 0, 2],
      [2, 0, 3, 1],
    ]);
    expect((await lines('trace euclid --json --format-version 1'))[0].version).toBe(1);
  });

  it('keeps text as text in CSV', async () => {
    expect((await gotostep(['trace', sample('awkward'), '--csv'])).out.split('\n')).toEqual([
      'step,label,next,s.step,text,big,changes,visits,version',
      `1,"a""b",'=1+1,0,'=SUM(A1),0,"{""text"":""=SUM(A1)""}",[],1`,
      `2,'=1+1,graph,0,'007,0,"{""text"":""007""}",[],1`,
      `3,graph,end,0,'007,'12345678901234567891,"{""big"":""12345678901234567891""}",[],1`,
    ]);
  });

  it.each(['trace euclid --json --csv', 'trace euclid --json --format-version 3'])('refuses %s', async (line) => {
    expect(await gotostep(line)).toMatchObject({ status: 2, out: '' });
  });
});

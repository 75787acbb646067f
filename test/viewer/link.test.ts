import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readLink, textOf, writeLink } from '../../src/viewer/link.js';
import { pack } from '../../src/viewer/packing.js';

// Links like these have been handed out, so every later version must read them.
test('links of format 1 keep their meaning', () => {
  expect(readLink('#v=1&alg=heapsort&arg1=503,87,512%2061&step=12')).toEqual({
    name: 'heapsort',
    given: { texts: ['503,87,512 61'] },
    step: 12,
  });
  expect(readLink('#v=1&alg=binarySearch&size=100000&seed=7&arg2=44&step=0')).toEqual({
    name: 'binarySearch',
    given: { texts: [null, '44'], size: 100_000, seed: 7 },
    step: 0,
  });
  expect(readLink('#v=1&alg=queens&example=1&step=3')).toEqual({
    name: 'queens',
    given: { texts: [], example: 1 },
    step: 3,
  });
  expect(writeLink({ name: 'euclid', given: { texts: ['544', '119'] }, step: 4 })).toBe(
    '#v=1&alg=euclid&arg1=544&arg2=119&step=4',
  );
});

test('links of format 2 keep their meaning', () => {
  const samples = {
    '#v=2&alg=looplessGrayCode&revision=2&arg1=3&step=7': {
      name: 'looplessGrayCode',
      given: { texts: ['3'] },
      step: 7,
      counting: new Map([['', 2]]),
    },
    '#v=2&alg=mine&revision=1&revision.a%3Db.c=3&example=1&frame=0&step=12': {
      name: 'mine',
      given: { texts: [], example: 1 },
      step: 12,
      counting: new Map([
        ['', 1],
        ['a=b.c', 3],
      ]),
      depth: 0,
    },
  };
  for (const [text, link] of Object.entries(samples)) expect([readLink(text), writeLink(link)]).toEqual([link, text]);
});

test('links of format 4 keep their meaning', () => {
  const given = { texts: ['1<2'], corrected: true };
  const samples = {
    '#v=4&alg=A&arg1=1%3C2&step=7': { name: 'A', given, step: 7 },
    '#v=4&alg=A&revision=2&arg1=1%3C2&frame=0&step=7': {
      name: 'A',
      given,
      step: 7,
      counting: new Map([['', 2]]),
      depth: 0,
    },
    '#v=4&alg=A&arg1=1%3C2&text=H4sI&step=7': { name: 'A', given, step: 7, counting: new Map(), packed: 'H4sI' },
  };
  for (const [text, link] of Object.entries(samples)) expect([readLink(text), writeLink(link)]).toEqual([link, text]);
});

test('any text survives the address bar', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('&step=9', 'a+b', '#', '%41', '"<\'>`', 'a\r\nb'),
  );
  fc.assert(
    fc.property(text, fc.array(text, { minLength: 1 }), fc.nat(), (name, texts, step) => {
      const link = { name, given: { texts }, step };
      expect(readLink(new URL(`http://localhost/${writeLink(link)}`).hash)).toEqual(link);
    }),
    { seed: 1 },
  );
});

test('a link that is cut off anywhere before its step is refused', () => {
  const link = '#v=1&alg=heapsort&arg1=503,87%2061&step=7';
  for (let length = 2; length < link.length; length++) expect(() => readLink(link.slice(0, length))).toThrow(/damaged/);
});

test.each([
  ['#v=6&alg=euclid&step=0', /format 6.*newer/],
  ['#v=3&alg=E&step=0', /no text/],
  ['#v=2&alg=euclid&revision=0&step=0', /"revision" is 0/],
  ['#v=2&alg=euclid&frame=top&step=0', /"frame" is not a whole number/],
  ['#alg=euclid&step=0', /no version/],
  ['#v=1&alg=euclid&step=-1', /"step" is not a whole number/],
  ['#v=1&alg=euclid&size=999999999&step=0', /"size" is more than 1000000/],
  ['#v=1&alg=%E0%A4&step=0', /%/],
])('%s is refused', (link, message) => {
  expect(() => readLink(link)).toThrow(message);
});

describe('a text in a link', () => {
  const TEXT = 'A1. [Begin.] Set x ← ⌊n/2⌋. (100% & "more" </script>)\n';
  const packed = gzipSync(TEXT).toString('base64url');

  test('is gzip in base64url, whatever it holds', async () => {
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: 'grapheme', size: 'medium' }), async (end) => {
        const link = writeLink({ name: 'A', step: 0, packed: await pack(TEXT + end) });
        const [, letters] = /^#v=3&alg=A&text=([\w-]+)&step=0$/.exec(link);
        expect(gunzipSync(Buffer.from(letters, 'base64url')).toString()).toBe(TEXT + end);
        expect(await textOf(readLink(link).packed, Infinity)).toBe(TEXT + end);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test('is never read as another text, if a letter is changed or the end is lost', async () => {
    for (let at = 0; at < packed.length; at++) {
      const changed = packed.slice(0, at) + (packed[at] === 'x' ? 'y' : 'x') + packed.slice(at + 1);
      // The header has bytes that nothing depends on.
      expect(await textOf(changed, 1000).catch(({ message }) => message)).toBeOneOf([
        TEXT,
        'This link is damaged: part of its text is missing or has been changed.',
      ]);
      await expect(textOf(packed.slice(0, at), 1000)).rejects.toThrow(/damaged/);
    }
    await expect(textOf('not base64!', 1000)).rejects.toThrow(/damaged/);
  });

  test('may be as long as the limit, and no longer', async () => {
    expect(await textOf(packed, TEXT.length)).toBe(TEXT);
    await expect(textOf(packed, TEXT.length - 1)).rejects.toThrow(
      `too long: the most is ${TEXT.length - 1} characters`,
    );
    // Its end is damaged, which only a reader that went on to the end would find.
    const huge = gzipSync(Buffer.alloc(2 ** 27, 'x')).subarray(0, -4);
    await expect(textOf(huge.toString('base64url'), 1000)).rejects.toThrow(/too long/);
  });
});

import { catalogEntries } from 'gotostep/algorithms';
import { expect, test } from 'vitest';
import { barsOf } from '../../src/viewer/page/growth/histogram.js';
import { planOf, studyOf } from '../../src/viewer/page/growth/plan.js';
import { readSizes } from '../../src/viewer/page/growth/sizes.js';
import { originOf, verdictOf } from '../../src/viewer/page/growth/words.js';
import { describeEntry } from '../../src/viewer/worker/entry.js';
import { study } from '../../src/viewer/worker/study.js';

/** All that the page would hear, given what the reader has chosen. */
function heard(name, choices) {
  const entry = describeEntry(catalogEntries.find((each) => each.name === name));
  const all = [];
  const asked = studyOf(entry, planOf(entry.offer, { on: '', runs: '10', ...choices }), true);
  study(catalogEntries, asked, { progress() {}, found: (findings) => all.push(findings) });
  return all;
}

test('findings come size by size, with a curve that has values between the sizes', () => {
  const all = heard('findMaximum', { topic: 'formulas', sizes: '4 2', formula: '2 M4 = 2H(n) - 2' });
  expect(all.map(({ sizes, isFinished }) => [sizes.length, isFinished])).toEqual([
    [0, false],
    [1, false],
    [2, true],
  ]);
  const { formulas, sizes } = all.at(-1);
  const { curve, measured } = formulas.at(-1);
  expect(curve).toEqual([1, 5 / 3, 13 / 6].map((value, i) => [i + 2, expect.closeTo(value, 12)]));
  expect(measured.figures.map(({ exactMean }) => exactMean)).toEqual(['1', '13/6']);
  expect(verdictOf(formulas.at(-1), sizes)).toEqual(['Agrees.', 'Exactly, over every input, at n = 2 and 4.']);
});

test.each([
  ['M3 = n - 1 where n > 2', 'Agrees.', /at n = 3\. Not compared at n = 2: it needs n > 2/],
  ['M3 = n - 1.000001', 'Disagrees.', /At n = 3 the mean is 2, but the formula gives 1\.999999\./],
  ['M3 = 1/(n - n)', 'No verdict.', /it has no value here/],
])('the verdict on %s', (formula, word, grounds) => {
  const { formulas, sizes } = heard('findMaximum', { topic: 'formulas', sizes: '2 3', formula }).at(-1);
  expect(verdictOf(formulas.at(-1), sizes)).toEqual([word, expect.stringMatching(grounds)]);
});

test('"every input" is said only where it is so', () => {
  const origins = (name, sizes) => heard(name, { topic: 'steps', sizes }).at(-1).sizes.map(originOf);
  expect(origins('findMaximum', '3 20')).toEqual(['every input was tried', '10 random inputs']);
  expect(origins('combinations', '5')).toEqual([expect.stringMatching(/^not all inputs, since the size fixes/)]);
});

test('a rival must be able to take the inputs, and a binary search takes no keys in disorder', () => {
  const rivalsOf = (name) => heard(name, { topic: 'race', sizes: '20', runs: '1' })[0].rivals;
  expect(rivalsOf('heapsort')).toEqual(expect.arrayContaining(['quicksort', 'shellsort', 'radixListSort']));
  expect(rivalsOf('heapsort')).not.toContain('merge');
  expect(rivalsOf('binarySearch')).toContain('sequentialSearch');
  expect(rivalsOf('sequentialSearch')).not.toContain('binarySearch');
});

test.each([
  [{ sizes: '' }, /Give some sizes/],
  [{ sizes: '10 ten' }, /not “ten”/],
  [{ sizes: '100 1 000' }, /write 1000/],
  [{ sizes: '10,100,1,000' }, /write 1000/],
  [{ sizes: '100, 1.000' }, /as 1000, if that is meant/],
  [{ sizes: '-1' }, /a size must be an integer from 0/],
  [{ runs: 'many' }, /Runs must be a number, not “many”/],
  [{ runs: '0' }, /runs must be an integer from 1/],
])('%o is refused', (choices, message) => expect(() => heard('heapsort', choices)).toThrow(message));

test.each([
  ['100, 1,000', [100, 1000]],
  ['1,000 10,000; 1,000,000', [1000, 10_000, 1_000_000]],
  ['10,100,1000', [10, 100, 1000]],
  ['100,200,400', [100, 200, 400]],
  ['1_000, 1e4,', [1000, 10_000]],
  ['100, 1,500', [100, 1500], /the one size 1500/],
  ['2,500, 5,000', [2500, 5000], /the one size 2500/],
  ['10,100', [10, 100], /the sizes 10 and 100/],
  ['10,100, 1000', [10, 100, 1000], /the sizes 10 and 100/],
])('the sizes %s', (text, sizes, note) => {
  expect(readSizes(text)).toEqual({ sizes, note: note && expect.stringMatching(note) });
});

test('an even spread makes level bars, also of values that come at intervals', () => {
  for (const apart of [1, 2, 3]) {
    const { bars } = barsOf(
      Array.from({ length: 80 }, (_, i) => [7 + apart * i, 1 / 80]),
      20,
    );
    expect(bars.map(({ share }) => share)).toEqual(Array(20).fill(expect.closeTo(0.05, 12)));
    expect(bars[0]).toMatchObject({ from: 7, to: 7 + 3 * apart });
  }
  expect(barsOf([[0.5, 1]], 20).bars).toMatchObject([{ from: 0.5, to: 0.5, share: 1 }]);
});

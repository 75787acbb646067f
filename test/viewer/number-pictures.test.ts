// The pictures of the arithmetic, random and storage entries, at every step.
import * as catalog from 'gotostep/algorithms';
import { describe, expect, test } from 'vitest';
import { finish } from '../../src/trace/seek/timeline.js';
import { Session } from '../../src/viewer/worker/session.js';
import { barsOf, flawsOf, linesOf, textsOf, wordsOf } from './measures.js';
import { show } from './moments.js';

const { buildBuddyPool, buildFitPool } = catalog;
const OWN = ['line', 'plot', 'memory', 'equations'];
const TEN = { radix: 10 };
const PAIRS = [[0, 0], [0, 5], [5, 0], [-12, 18], [12, -18], [7, 7], [3, 1_000_000], [3n ** 90n, -(7n ** 40n)]]; // prettier-ignore
const OPERANDS = [[0n, 7n, TEN], [-905n, 97n, TEN], [3n, -1000n, TEN], [3n ** 70n, 7n ** 20n]]; // prettier-ignore

/** Beside the examples: zero, negative and long arguments. */
// prettier-ignore
const MORE = {
  euclid: PAIRS, modernEuclid: PAIRS, extendedEuclid: PAIRS, extendedGcd: PAIRS, binaryGcd: PAIRS,
  lehmerGcd: [[0n, 0n], [-(3n ** 90n), 7n ** 40n], [2n ** 300n, 2n ** 60n + 1n]],
  easter: [[1583], [2285], [2038], [1e15]],
  trialDivision: [[1], [2], [97], [2 ** 12], [3n ** 40n * 101n]],
  firstPrimes: [[0], [1], [2]],
  fermatFactor: [[1], [3], [25], [(2n ** 70n + 1n) * (2n ** 70n + 5n)], [(2n ** 1100n + 1n) * (2n ** 1100n + 5n)]],
  isProbablePrime: [-7, 0, 1, 2, 3, 9, 100, 2n ** 89n - 1n, 2n ** 521n - 1n].map((n) => [n, { seed: 2, rounds: 2 }]),
  pollardRho: [[1], [2], [25], [21], [8051], [2 ** 10], [1000003 * 1000033], [2n ** 89n - 1n]],
  power: [[0, 0], [-3, 5], [-3, 5, { modulus: 7 }], [5, 3, { modulus: 1 }], [3n, 2n ** 70n + 5n, { modulus: 1009n }]],
  longAddition: OPERANDS, longSubtraction: OPERANDS, longMultiplication: OPERANDS, longDivision: OPERANDS,
  dividePolynomials: [[[], [1], 2], [[1, 2], [0, 0, 1], 5], [[4, 3, 2, 1], [3], 7]],
  revertSeries: [[[]], [[1]], [[1n, 10n ** 30n, -7n]]],
  toomCook: [[0n, 0n], [-5n, 7n]],
  polarNormal: [1, 2, 3].map((seed) => [{ seed }]),
  ratioNormal: [1, 2, 4].map((seed) => [{ seed }]),
  additiveRandom: [],
  shuffle: [[[]], [['a']], [Array.from({ length: 45 }, (_, i) => i), { seed: 1 }]],
  selectionSample: [[[], 0], [[1, 1, 1], 3, { seed: 1 }]],
  reservoirSample: [[[], 0], [[1, 2], 0, { seed: 1 }], [[1, 1, 1], 3, { seed: 1 }]],
  firstFit: [[buildFitPool([]), 1], [buildFitPool([[5, 1], [2 ** 52, 2 ** 40], [9, 3]]), 2], [buildFitPool(Array(90).fill(3)), 4]],
  buddyReserve: [[buildBuddyPool(0), 0], [buildBuddyPool(3), 9], [buildBuddyPool(10, [[512, 3]]), 0]],
  buddyRelease: [[buildBuddyPool(0, [[0, 0]]), 0, 0], [buildBuddyPool(10, [[520, 0]]), 520, 0]],
};

/** The moments of a run's first steps, and of its last if that comes soon. */
function momentsOf(name, args, most = 40) {
  const session = new Session(catalog[name], args);
  finish(session.timeline.explore(500));
  const { known } = session.timeline;
  const steps = new Set([...Array(Math.min(known, most)).keys(), known]);
  return [...steps].map((step) => show(session, step, { overCalls: true }));
}

const endOf = (name, ...args) => momentsOf(name, args, 0)[0];
const gcd = (a, b) => (b !== 0n ? gcd(b, a % b) : a < 0n ? -a : a);

/** Works out a line that holds only whole numbers and signs. Nothing, for any other. */
function holds(line) {
  const sum = line.replace(/ (so|and|which) .*/, '');
  if (!/^(gcd|mod|[\d ()+×−²^,=≡])+$/.test(sum) || !/\d.*[=≡]/.test(sum) || /\^ \d{5}/.test(sum)) return undefined;
  const code = sum
    .replace(/−(\d+)/g, '(-$1)')
    .replace(/²/g, '^ 2')
    .replace(/\d+/g, '$&n')
    .replace(/(.*)≡(.*) mod (.*)/, '(($1) - ($2)) % $3 = 0n')
    .replace(/(\(.*\)) mod (\w+)/, '(($1 % $2 + $2) % $2)')
    .replace(/mod|[×−^=]/g, (sign) => ({ mod: '%', '×': '*', '−': '-', '^': '**', '=': '===' })[sign]);
  return new Function('gcd', `return ${code}`)(gcd);
}

describe.each(Object.keys(MORE))('%s', (name) => {
  test('every picture is clean, and every equation is true', () => {
    for (const args of [...catalog[name].examples, ...MORE[name]]) {
      for (const { step, scenes } of momentsOf(name, args)) {
        const where = `${String(args)} at step ${step}`;
        expect(
          scenes.flatMap(({ fault }) => fault ?? []),
          where,
        ).toEqual([]);
        expect(scenes.filter(({ kind }) => OWN.includes(kind)).flatMap(flawsOf), where).toEqual([]);
        const lines = scenes.filter(({ kind }) => kind === 'equations').flatMap(linesOf);
        expect(
          lines.filter((line) => holds(line) === false),
          where,
        ).toEqual([]);
      }
    }
  });
});

test('the check of equations can fail', () => {
  expect(
    ['7 = 2 × 3 + 1', '7 = 2 × 3 + 2 so it is', '3 ^ 2 ≡ 2 mod 7', 'gcd( 4 , 6 ) = 1', '2 + 2 = ?'].map((line) =>
      holds(line),
    ),
  ).toEqual([true, false, true, false, undefined]);
});

test("Euclid's squares fill the rectangle: 544 = 4 × 119 + 68, 119 = 68 + 51, 68 = 51 + 17, 51 = 3 × 17", () => {
  const squares = barsOf(endOf('euclid', 544, 119).scenes[0]);
  const unit = squares[0].height / 119;
  for (const side of ['width', 'height']) {
    expect(squares.map((square) => Math.round(square[side] / unit))).toEqual([119, 119, 119, 119, 68, 51, 17, 17, 17]);
  }
});

test('a remainder is not drawn until it has been worked out', () => {
  const lines = momentsOf('euclid', [544, 119]).map(({ scenes }) => linesOf(scenes[2])[0]);
  expect(lines.slice(2, 5)).toEqual(['544 = 4 × 119 + 68', 'gcd( 544 , 119 ) = gcd( 119 , 68 )', '119 = 1 × 68 + 51']);
});

test('in 1981 the full moon fell on Saturday 18 April, and Easter on the day after', () => {
  const texts = textsOf(endOf('easter', 1981).scenes[0]);
  const middle = (words) => Math.round(texts.findLast(({ text }) => text === words).left);
  expect([middle('18'), middle('19')]).toEqual([middle('Sa'), middle('Su')]);
  expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(['full moon: 18 April', 'Easter: 19 April']));
});

test('the rho of 8051 = 83 × 97 goes by the remainders modulo 83, and x meets x′ when a factor shows', () => {
  const moments = momentsOf('pollardRho', [8051]);
  expect(wordsOf(moments[1].scenes[0]).slice(0, 5)).toEqual(['2', '5', '26', '13', '4']);
  const found = moments.find(({ last }) => last?.label === 'B3' && last.next === 'B2');
  expect(wordsOf(found.scenes[0])).toContain('x = x′');
  expect(wordsOf(moments[2].scenes[0])).not.toContain('x = x′');
});

test('the maps of memory account for every word', () => {
  const blocks = (moment) =>
    barsOf(moment.scenes[0])
      .toSorted((a, b) => a.left - b.left)
      .map(({ words }) => words);
  expect(blocks(endOf('firstFit', buildFitPool([[0, 100], [200, 300]]), 120))).toEqual(['free 100', 'used 100', 'free 180', 'reserved 120']); // prettier-ignore
  const halvings = momentsOf('buddyReserve', [buildBuddyPool(3), 1]).map(blocks);
  expect([halvings[2], halvings[4], halvings.at(-1)]).toEqual([['in hand 8'], ['in hand 4', 'free 4'], ['reserved 2', 'free 2', 'free 4']]); // prettier-ignore
});

// prettier-ignore
test.each([
  ['easter', [1954], 'Sunday, 18 April 1954'],
  ['extendedEuclid', [1769, 551], 'gcd 29 = 5 × 1769 + (−16) × 551'],
  ['trialDivision', [25852], '25852 = 2² × 23 × 281'],
  ['pollardRho', [97], '97 is prime'],
  ['fermatFactor', [377], '377 = 13 × 29'],
  ['fermatFactor', [1], '1 has no prime factors'],
  ['isProbablePrime', [65537, { rounds: 2 }], '65537 is probably prime'],
  ['isProbablePrime', [100], '100 is composite, since it is even'],
  ['isProbablePrime', [-7], '−7 is not prime, since it is below 2'],
  ['dividePolynomials', [[1, 0, 0, 1], [1, 1], 5], 'quotient x² + 4x + 1, remainder 0, modulo 5'],
  ['revertSeries', [[1, 1, 0, 0]], 't = z − z² + 2z³ − 5z⁴ + …'],
  ['firstFit', [buildFitPool(20), 4], '4 words reserved at address 16'],
  ['buddyReserve', [buildBuddyPool(2), 3], 'no free block has room for 8 words'],
])('%s says its result in words', (name, args, words) => {
  expect(endOf(name, ...args).result.words).toBe(words);
});

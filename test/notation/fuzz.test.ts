import { examine, LIMITS } from 'gotostep/notation';
import { describe, expect, test } from 'vitest';
import { showing } from './agreement.js';
import { CASES } from './cases.js';
import { checkAnyText, damaged, soup } from './damage.js';
import { randomProgram } from './programs.js';
import { DEEP, LONG, MANY, WIDE } from './shapes.js';
import { spell } from './spelling.js';

const IS_LONG = Boolean(process.env.GOTOSTEP_LONG);
const NO_HURRY = { timeout: 3_600_000 };

/** The share of the texts that were accepted. */
function shareAccepted(count, make) {
  const texts = Array.from({ length: IS_LONG ? 40 * count : count }, (_, seed) => make(seed));
  const accepted = texts.filter((text, seed) =>
    showing(seed, JSON.stringify(text), () => checkAnyText(text, { seed })),
  );
  return accepted.length / texts.length;
}

describe('any text is refused with a place in it, or runs with only errors that name a step', NO_HURRY, () => {
  const texts = Object.values(CASES).flatMap((cases) => cases.map(([text]) => text));
  test.each([
    ['small texts, damaged', 300, (seed) => damaged(texts[seed % texts.length], seed)],
    ['random programs, damaged', 15, (seed) => damaged(spell(randomProgram(seed), seed), seed)],
    ['words, signs and odd characters in no order', 300, soup],
  ])('%s', (_, count, make) => {
    const share = shareAccepted(count, make);
    expect(share).toBeGreaterThan(0.02);
    expect(share).toBeLessThan(0.9);
  });
});

describe('nothing overflows at a limit or past it', NO_HURRY, () => {
  const check = (text) => checkAnyText(text, { runs: false });
  const reasonsOf = (text) =>
    examine(text)
      .errors.map(({ reason }) => reason)
      .join();

  test.each(Object.entries(DEEP))('nested %s', (name, make) => {
    if (!name.startsWith('unclosed')) expect(check(make(3))).toBe(true);
    check(make(LIMITS.nesting - 5));
    expect(check(make(5 * LIMITS.nesting))).toBe(false);
  });

  test.each(Object.entries(LONG))('a sentence full of %s', (_, [each, make]) => {
    expect(check(make(3))).toBe(true);
    check(make(Math.floor((LIMITS.sentence - 20) / each)));
    expect(reasonsOf(make(Math.ceil(LIMITS.sentence / each) + 1))).toContain(`at most ${LIMITS.sentence} words`);
  });

  test.each(['factorials', 'factors'])('%s in a row are no deeper than a sum can be', (name) =>
    expect([490, 510].map((n) => reasonsOf(LONG[name][1](n)))).toEqual(['', expect.stringContaining('at most 500')]),
  );

  test.each(Object.entries(MANY))('many %s', (name, [most, make]) => {
    const isWrong = /nowhere|one label|prose|never set/.test(name);
    expect(check(make(12))).toBe(!isWrong);
    if (IS_LONG) check(make(most));
    if (IS_LONG || name === 'steps' || name === 'names') expect(reasonsOf(make(most + 5))).toContain('at most');
  });

  test.each(Object.entries(WIDE))('a text full of %s', (_, make) => {
    check(make(IS_LONG ? LIMITS.characters : 1500));
    expect(reasonsOf(make(LIMITS.characters + 2000))).toContain(`at most ${LIMITS.characters} characters`);
  });
});

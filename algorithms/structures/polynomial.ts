import { type Draw, type Input, InputError } from 'gotostep';
import * as input from 'gotostep/inputs';
import { narrow } from '../shared/int.js';
import { type Terms, TOO_LARGE } from './terms.js';

const TERM = 'a term { coefficient, exponents }';

/** The sum of two exponents must still be exact. */
const MOST = 1e15;

/** Reads `x^4 + 2x^3y - 0.5z`. As in the book, the variables are x, y and z. */
function parsePolynomial(text: string): Terms {
  const plain = text
    .replace(/[−–]/g, '-')
    .replaceAll('**', '^')
    .replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${digits.normalize('NFKC')}`)
    .trim();
  const piece = /\s*(?:([-+])\s*)?(\d+\.\d*|\.\d+|\d+)?((?:\s*(?:[*·]\s*)?[xyz](?:\s*\^\s*\d+)?){0,100000})/y;
  const read = [];
  for (let at = 0; at < plain.length; at = piece.lastIndex) {
    const [, sign, digits, powers] = piece.exec(plain) ?? [];
    if ((!sign && at > 0) || (!digits && !powers)) {
      const rest = input.describe(plain.slice(at, at + 20).trim());
      throw new InputError(
        `cannot read a term at ${rest}: write terms in x, y and z, like 3x^2y - z + 1, or give JSON`,
      );
    }
    const exponents = [0, 0, 0];
    for (const [, variable, exponent = '1'] of powers.matchAll(/([xyz])(?:\s*\^\s*(\d+))?/g)) {
      exponents['xyz'.indexOf(variable)] += Number(exponent);
    }
    const signed = `${sign ?? ''}${digits ?? 1}`;
    read.push({ coefficient: signed.includes('.') ? Number(signed) : narrow(BigInt(signed)), exponents });
  }
  return read;
}

/** `length` terms in x, y and z, in the book's order, from a range of exponents about twice as large. */
function typicalTerms(draw: Draw, length: number): Terms {
  const base = Math.ceil(Math.cbrt(2 * length));
  let rank = -1;
  return input
    .listOf(length, () => {
      rank += draw(1, 3);
      const exponents = [Math.floor(rank / base ** 2), Math.floor(rank / base) % base, rank % base];
      return { coefficient: input.pick(draw, [1, -1, 2, -2, 3, -3]), exponents };
    })
    .reverse();
}

/** At small sizes, one variable and coefficients of 1 and -1. Later: any order, like terms, zeros, and bigints. */
function anyTerms(draw: Draw, size: number): Terms {
  if (size <= 6) {
    return input
      .listOf(size, (i) => ({ coefficient: input.pick(draw, [0, 1, -1]), exponents: [size - 1 - i] }))
      .filter((term) => term.coefficient !== 0);
  }
  const width = draw(0, 3);
  const big = draw(0, 3) === 3;
  return input.listOf(draw(0, size), () => ({
    coefficient: big ? BigInt(draw(0, 4) - 2) << 60n : draw(0, 4) - 2,
    exponents: input.listOf(width, () => draw(0, 3)),
  }));
}

export function polynomial(name: string): Input<Terms> {
  return input.custom<Terms>(name, {
    type: 'PolynomialTerm[]',
    shape: 'list',
    expects: 'a list of terms { coefficient, exponents }, or text such as x^2 - 2xy + 1',
    sizeIs: 'terms',
    check(value) {
      if (!Array.isArray(value)) return input.mustBe(name, 'a list of terms { coefficient, exponents }', value);
      for (let i = 0; i < value.length; i++) {
        if (typeof value[i] !== 'object' || value[i] === null) return input.mustBe(`${name}[${i}]`, TERM, value[i]);
        const { coefficient, exponents } = value[i];
        if (typeof coefficient !== 'bigint') {
          if (!Number.isFinite(coefficient)) {
            return input.mustBe(`${name}[${i}].coefficient`, 'a finite number or a bigint', coefficient);
          }
          if (Math.abs(coefficient) > Number.MAX_SAFE_INTEGER) return `${name}[${i}].coefficient is ${TOO_LARGE}`;
        }
        if (!Array.isArray(exponents)) return input.mustBe(`${name}[${i}].exponents`, 'a list', exponents);
        for (let j = 0; j < exponents.length; j++) {
          if (Number.isInteger(exponents[j]) && exponents[j] >= 0 && exponents[j] <= MOST) continue;
          return input.mustBe(`${name}[${i}].exponents[${j}]`, 'an integer from 0 to 10^15', exponents[j]);
        }
      }
      return undefined;
    },
    needsBigints: (value) => Array.isArray(value) && value.some((term) => input.isUnsafe(term?.coefficient)),
    parse: parsePolynomial,
    sample: typicalTerms,
    vary: anyTerms,
  });
}

/** Terms from rows of a coefficient and its exponents, to keep examples short. */
export function terms(...rows: number[][]): Terms {
  return rows.map(([coefficient, ...exponents]) => ({ coefficient, exponents }));
}

// claim    = sum ("=" | "≈") sum ["where" condition]     condition = sum relation sum {relation sum} ["and" condition]
// sum      = product { ("+" | "−") product }             product   = signed { ("·" | "/" | "mod") signed }
// signed   = ["+" | "−"] power { power }                 power     = operand { "!" | superscript } ["^" exponent]
// The result is a tree of closures over a fixed table of functions. No text is ever run as JavaScript.
import { InputError } from '../core/errors.js';
import { type Callable, CONSTANTS, factorial, floor, FUNCTIONS, modulo, Real, trusted } from './functions.js';

/** Works a formula out, given the value of each name. It is NaN or infinite where the formula has no value. */
export type Expression = (values: Values) => Real;

export class Values extends Map<string, Real> {
  /** How many more terms the sums may have. */
  terms = 200_000;
}

export interface Vocabulary {
  readonly variables: readonly string[];
  /** The counts of a run. They may stand on one side only. */
  readonly counts: readonly string[];
}

export interface Equation {
  readonly measured: { readonly text: string; readonly value: Expression; readonly counts: readonly string[] };
  readonly expected: { readonly text: string; readonly value: Expression };
  readonly isApproximate: boolean;
  readonly where?: { readonly text: string; readonly holds: (values: Values) => boolean };
}

const LONGEST = 1000;
const DEEPEST = 50;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ⁻⁺';
const PLAIN = '0123456789n-+';
const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}', '⌊': '⌋', '⌈': '⌉' };
const KEYWORD = /^(mod|and|where|for|if)\b/;
const RELATIONS: Record<string, readonly number[]> = {
  '<=': [-1, 0],
  '≤': [-1, 0],
  '>=': [0, 1],
  '≥': [0, 1],
  '!=': [-1, 1],
  '≠': [-1, 1],
  '==': [0],
  '=': [0],
  '<': [-1],
  '>': [1],
};

/** One spelling for each sign. Every character keeps its place, so that errors can point into the text as typed. */
const respelled = (text: string): string =>
  text
    .replace(/[−–—]/g, '-')
    .replace(/[·×⋅∗]/g, '*')
    .replace(/÷/g, '/');

/** Matches a count's name, however its arrow and its spaces are typed. */
function patternOf(name: string): RegExp {
  const literal = name.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  const loose = literal.replaceAll(' ', '(?:\\s+|\\.)').replace('→', '\\s*(?:→|->)\\s*');
  return new RegExp(`^(?:"${literal}"${/^[\p{L}_$]/u.test(name) ? `|${loose}(?![\\p{L}\\d_])` : ''})`, 'u');
}

class Reader {
  private at = 0;
  private depth = 0;
  private readonly text: string;
  private readonly variables: string[];
  private readonly patterns: (readonly [name: string, pattern: RegExp])[];
  /** The counts that have been named, on the side where they may stand. */
  private counts: Set<string> | undefined;

  constructor(
    private readonly typed: string,
    private readonly vocabulary: Vocabulary,
  ) {
    this.text = respelled(typed);
    this.variables = [...vocabulary.variables];
    this.patterns = vocabulary.counts.toSorted((a, b) => b.length - a.length).map((name) => [name, patternOf(name)]);
  }

  equation(countsFirst: boolean): Equation {
    const counts = new Set<string>();
    const side = (hasCounts: boolean): { text: string; value: Expression } => {
      this.counts = hasCounts ? counts : undefined;
      const from = this.at;
      const value = this.sum();
      this.counts = undefined;
      return { text: this.typed.slice(from, this.at).trim(), value };
    };
    const first = side(countsFirst);
    const sign = this.take(/^(≈|~=?|==?)/) ?? this.refuse('"=" or "≈" is needed, as in M4 = H(n) - 1');
    const second = side(!countsFirst);
    const [measured, expected] = countsFirst ? [first, second] : [second, first];
    const from = this.take(/^,?\s*(where|for|if)\b/) && this.at;
    const where = from ? { holds: this.condition(), text: this.typed.slice(from).trim() } : undefined;
    if (this.rest !== '') this.refuse('an operator or the end is needed');
    if (counts.size === 0) this.refuse(`it names nothing to count. ${this.countsHint}`, 0);
    return { measured: { ...measured, counts: [...counts] }, expected, isApproximate: !sign.startsWith('='), where };
  }

  private get rest(): string {
    while (/\s/.test(this.text[this.at] ?? '')) this.at++;
    return this.text.slice(this.at);
  }

  private get countsHint(): string {
    const plain = this.vocabulary.counts.filter((name) => !/[→(]/.test(name));
    return `The counts are ${plain.slice(0, 40).join(', ')}${plain.length > 40 ? ', …' : ''}`;
  }

  private take(pattern: RegExp): string | undefined {
    const [found] = pattern.exec(this.rest) ?? [];
    this.at += found?.length ?? 0;
    return found;
  }

  private expect(sign: string, why: string = `"${sign}" is needed`): void {
    if (!this.rest.startsWith(sign)) this.refuse(why);
    this.at += sign.length;
  }

  private refuse(reason: string, at: number = this.at): never {
    const where = at === 0 ? '' : at >= this.typed.length ? ' at its end' : ` at "${this.typed.slice(at, at + 12)}"`;
    throw Object.assign(new InputError(`cannot read the formula "${this.typed}"${where}: ${reason}`), { at: this.at });
  }

  private condition(): (values: Values) => boolean {
    const tests: ((values: Values) => boolean)[] = [];
    const relation = (): string | undefined => this.take(/^([<>!=]=|[<>=≤≥≠])/);
    do {
      let left = this.sum();
      let sign: string | undefined = relation() ?? this.refuse('a relation is needed, as in n ≥ 2');
      for (; sign; sign = relation()) {
        const [a, b, signs] = [left, (left = this.sum()), RELATIONS[sign]];
        tests.push((values) => signs.includes(trusted(a(values)).cmp(trusted(b(values)))));
      }
    } while (this.take(/^(and\b|,)/));
    return (values) => tests.every((test) => test(values));
  }

  private sum(): Expression {
    let left = this.product();
    for (let sign; (sign = this.take(/^[-+]/));) {
      const [a, b] = [left, this.product()];
      left = sign === '+' ? (values) => a(values).plus(b(values)) : (values) => a(values).minus(b(values));
    }
    return left;
  }

  private product(): Expression {
    let left = this.signed(() => this.adjacent());
    for (let sign; (sign = this.take(/^(\*(?!\*)|[/%]|mod\b)/));) {
      const [a, b] = [left, this.signed(() => (sign === '*' ? this.adjacent() : this.power()))];
      if (this.seesOperand)
        this.refuse(`a ${sign} bc may be (a ${sign} b)c or a ${sign} (bc): say which, with parentheses`);
      if (sign === '*') left = (values) => a(values).times(b(values));
      else left = sign === '/' ? (values) => a(values).div(b(values)) : (values) => modulo(a(values), b(values));
    }
    return left;
  }

  private signed(rule: () => Expression): Expression {
    const sign = this.take(/^[-+]/);
    const of = rule();
    return sign === '-' ? (values) => of(values).neg() : of;
  }

  private get seesOperand(): boolean {
    return /^[\p{L}\d.([{⌊⌈√Σ∑"_$]/u.test(this.rest) && !KEYWORD.test(this.rest) && !this.rest.startsWith('ⁿ');
  }

  private adjacent(): Expression {
    let left = this.power();
    while (this.seesOperand) {
      if (/^[\d.]/.test(this.rest) && /[\p{L}\d]$|\d\s+$/u.test(this.text.slice(0, this.at)))
        this.refuse('an operator is needed before this number');
      const [a, b] = [left, this.power()];
      left = (values) => a(values).times(b(values));
    }
    return left;
  }

  private power(): Expression {
    if (++this.depth > DEEPEST) this.refuse('it is nested too deeply');
    let base = this.operand();
    while (this.take(/^!(?!=[^=]*$)/)) {
      if (this.rest.startsWith('!')) this.refuse('write (n!)! for the factorial of a factorial');
      const of = base;
      base = (values) => factorial(of(values));
    }
    const exponent = this.exponent();
    this.depth--;
    return exponent ? (values) => raised(base(values), exponent(values)) : base;
  }

  private exponent(): Expression | undefined {
    const raisedText = this.take(new RegExp(`^[${SUPERSCRIPTS}]+`));
    if (raisedText) {
      const plain = [...raisedText].map((sign) => PLAIN[SUPERSCRIPTS.indexOf(sign)]).join('');
      return new Reader(plain, { variables: this.variables, counts: [] }).sum();
    }
    if (!this.take(/^(\^|\*\*)/)) return undefined;
    if (/^-?[\d.]+\p{L}/u.test(this.rest)) this.refuse('a^2b may be (a^2)b or a^(2b): say which, with parentheses');
    return this.signed(() => this.power());
  }

  private operand(): Expression {
    const count = this.patterns.find(([, pattern]) => pattern.test(this.rest));
    if (count && this.counts && !this.seesCall) {
      this.take(count[1]);
      this.counts.add(count[0]);
      return (values) => values.get(count[0])!;
    }
    const digits = this.take(/^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/);
    if (digits) {
      const number = new Real(digits);
      return () => number;
    }
    const open = this.take(/^[([{⌊⌈]/);
    if (open) {
      const inner = this.sum();
      this.expect(CLOSING[open]);
      if (open === '[') this.refuse('[x] may be a floor or just brackets: write floor(x) or (x)');
      if (open === '⌊') return (values) => floor(inner(values));
      return open === '⌈' ? (values) => trusted(inner(values)).ceil() : inner;
    }
    if (this.take(/^(sum\b|[Σ∑])/)) return this.series();
    const name = this.name(count?.[0]);
    if (this.variables.includes(name)) return (values) => values.get(name)!;
    return CONSTANTS.get(name) ?? this.call(name, FUNCTIONS.get(name)!);
  }

  /** Whether a function of two arguments is next, such as `Q1(M, N)`, which is also the name of a step. */
  private get seesCall(): boolean {
    return FUNCTIONS.get(/^(\w+)\([^()]*,/.exec(this.rest)?.[1] ?? '')?.arity === 2;
  }

  /** The first name of a word that is made of known ones, as `nH` and `nlgn` are. */
  private name(count: string | undefined): string {
    const names = [...this.variables, ...CONSTANTS.keys(), ...FUNCTIONS.keys()].sort((a, b) => b.length - a.length);
    const { rest } = this;
    const [word = ''] = /^(log_?(2|10|₂)|[\p{Ll}\p{Lu}$][\p{Ll}\p{Lu}\d]*|√)/u.exec(rest) ?? [];
    const dead = new Set<string>();
    const first = (part: string): string | undefined => {
      const found = names.find((name) => {
        const after = part.slice(name.length);
        return part.startsWith(name) && !dead.has(after) && (after === '' || first(after));
      });
      if (!found) dead.add(part);
      return found;
    };
    const whole = this.variables.find((name) => rest.startsWith(name) && name.length > word.length);
    const name = whole ?? (count && !names.includes(word) ? undefined : first(word));
    if (name) return ((this.at += name.length), name);
    if (count) this.refuse(`${count} is a count: put all the counts on one side`);
    if (word === '') this.refuse('a number, a name or "(" is needed');
    if (/^n?logn?$/i.test(word)) this.refuse('say which logarithm: lg, ln or log10');
    const known = `The variables are ${this.variables.join(', ')}`;
    return this.refuse(`there is no ${word}. ${this.counts ? `${this.countsHint}. ${known}` : known}`);
  }

  private call(name: string, { arity, apply }: Callable): Expression {
    const exponent = this.exponent();
    const args: Expression[] = [];
    if (this.take(/^_?\(/)) {
      do args.push(this.sum());
      while (this.take(/^,/));
      this.expect(')');
    } else if (arity === 1) {
      const lowered = this.take(/^[ₙₖ]/)?.replace('ₙ', 'n').replace('ₖ', 'k');
      if (lowered) args.push(new Reader(lowered, { variables: this.variables, counts: [] }).sum());
      else {
        const isLowered = this.take(/^_/);
        const isBraced = this.rest.startsWith('{');
        args.push(isLowered ? this.operand() : this.power());
        const next = /^\p{L}+/u.exec(this.rest)?.[0] ?? '';
        const isFunction = [...FUNCTIONS.keys()].some((other) => next.startsWith(other) && !CONSTANTS.has(next));
        if (
          !isBraced &&
          this.seesOperand &&
          (!isFunction || this.variables.includes(next)) &&
          !(isLowered && /\s$/.test(this.text.slice(0, this.at)))
        )
          this.refuse(`${name} a b may be ${name}(a) b or ${name}(a b): say which, with parentheses`);
      }
    }
    if (name === 'H' && /^\^\{?\(/.test(this.rest))
      this.refuse('for a harmonic number of higher order write sum(k, 1, n, 1/k^2), and for a power H(n)^2');
    if (args.length !== arity)
      this.refuse(arity === 1 ? `${name} takes one argument` : `${name} takes two arguments, as in ${name}(n, 2)`);
    const value: Expression = (values) => apply(...args.map((arg) => arg(values)));
    return exponent ? (values) => raised(value(values), exponent(values)) : value;
  }

  private series(): Expression {
    const usage = 'a sum is written sum(k, 1, n, 1/k)';
    this.expect('(', usage);
    const name = this.take(/^\p{L}\w*/u) ?? this.refuse(usage);
    const part = (): Expression => (this.expect(',', usage), this.sum());
    const [first, last] = [part(), part()];
    this.variables.push(name);
    const term = part();
    this.variables.pop();
    this.expect(')', usage);
    return (values) => {
      const [from, to, outer] = [trusted(first(values)).ceil(), floor(last(values)), values.get(name)];
      const length = Math.max(0, to.minus(from).toNumber() + 1);
      if (!((values.terms -= length + 1) >= 0)) return new Real(NaN);
      let total = new Real(0);
      for (let k = 0; k < length; k++) total = total.plus(term(values.set(name, from.plus(k))));
      if (outer) values.set(name, outer);
      return total;
    };
  }
}

/** An exponent that is whole but for rounding is taken as whole, so that (−1)^(lg n) has a value. */
const raised = (base: Real, exponent: Real): Real =>
  exponent.abs().gt(1e12) ? new Real(NaN) : base.pow(trusted(exponent).isInteger() ? trusted(exponent) : exponent);

/** Reads `M4 = H(n) - 1`, with the counts on either side. Whatever else is wrong gets an `InputError`. */
export function parseEquation(text: string, vocabulary: Vocabulary): Equation {
  if (text.length > LONGEST) throw new InputError(`a formula may have at most ${LONGEST} characters`);
  const errors: (Error & { at: number })[] = [];
  for (const countsFirst of [true, false]) {
    try {
      return new Reader(text, vocabulary).equation(countsFirst);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error as never);
    }
  }
  throw errors[errors[1].at > errors[0].at ? 1 : 0];
}

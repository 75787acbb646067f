// sum      = modular { ("+" | "−") modular }          bits     = sum { ("&" | "|" | "⊕" | "≪" | "≫") sum }
// modular  = product { ("mod" | "div") product }      product  = signed { ("·" | "/") signed }
// signed   = ["+" | "−"] adjacent                     adjacent = power { power }
// power    = operand { "!" } ["^" exponent]
import { LIMITS } from '../limits.js';
import { spanOf } from '../remarks.js';
import { made, type Token } from '../text/tokens.js';
import { isReserved } from '../text/words.js';
import { applied, binary, number, quotient } from './build.js';
import { condition } from './conditions.js';
import { Cursor, type Rule } from './cursor.js';
import { introduced, isCondition, name, reference } from './references.js';
import type { Expression, Operator } from './syntax.js';

/** Stands between two factors where `names.ts` has found that they are a product. */
export const TIMES = '\u2062';

/** The expressions that stood in brackets of their own. */
const bracketed = new WeakSet<Expression>();

/** Each function, by each of its names, with the number of its arguments. 0 is for two or more. */
const FUNCTIONS: ReadonlyMap<string, readonly [name: string, count: number]> = new Map(
  (
    [
      ['floor', 1],
      ['ceiling ceil', 1],
      ['abs', 1],
      ['sqrt', 1],
      ['lg log2', 1],
      ['ln', 1],
      ['exp', 1],
      ['sign sgn', 1],
      ['ν', 1],
      ['ρ', 1],
      ['min', 0],
      ['max', 0],
      ['gcd', 0],
    ] as const
  ).flatMap(([names, count]) => names.split(' ').map((one) => [one, [names.split(' ')[0], count]] as const)),
);

const isLoose = (e: Expression, ...operators: string[]): boolean =>
  e.kind === 'binary' && !bracketed.has(e) && operators.includes(e.operator);

/** Refuses `a ∘ b • c` where books and programming languages disagree on which comes first. */
function unclear(c: Cursor, a: Expression, first: string, b: Expression, second: string, d: Expression): never {
  const [x, y, z] = [a, b, d].map((e) => c.quote(e));
  c.twoWays(spanOf(a, d), `(${x} ${first} ${y}) ${second} ${z}`, `${x} ${first} (${y} ${second} ${z})`);
}

function refuseLoose(c: Cursor, left: Expression, operator: string, right: Expression, ...others: string[]): void {
  if (left.kind === 'binary' && isLoose(left, ...others))
    unclear(c, left.left, left.operator, left.right, operator, right);
  if (right.kind === 'binary' && isLoose(right, ...others))
    unclear(c, left, operator, right.left, right.operator, right.right);
}

/** An operation that, on tuples, is done to each part: `(u1, u2) − (v1, v2)q`. */
function combined(left: Expression, operator: Operator, right: Expression): Expression {
  const [a, b] = [left, right].map((e) => (e.kind === 'tuple' ? e.items : undefined));
  const isSum = operator === '+' || operator === '−';
  const items = isSum
    ? a && a.length === b?.length
      ? a
      : undefined
    : operator === '/'
      ? !b && a
      : !(a && b) && (a ?? b);
  if (!items || items.length > 8) return binary(left, operator, right);
  return {
    kind: 'tuple',
    items: items.map((_, i) => binary(a?.[i] ?? left, operator, b?.[i] ?? right)),
    ...spanOf(left, right),
  };
}

const BITS = ['&', '|', '⊕', '≪', '≫'];

function bits(c: Cursor, operators: readonly string[]): Expression | undefined {
  let left = c.parse(sum);
  while (left && c.sees(...operators)) {
    const operator = c.next().text as Operator;
    const right = c.parse(sum);
    if (!right) return undefined;
    refuseLoose(c, left, operator, right, '+', '−', 'mod', ...BITS.filter((other) => other !== operator));
    left = binary(left, operator, right);
  }
  return left;
}

const withBars: Rule<Expression> = (c) => bits(c, BITS);

export const expression: Rule<Expression> = (c) => c.parse(withBars);

function sum(c: Cursor): Expression | undefined {
  let left = modular(c);
  while (left && c.sees('+', '−', 'plus', 'minus')) {
    const operator = /^(\+|plus)$/.test(c.next().key) ? '+' : '−';
    const right = modular(c);
    if (right && isLoose(right, 'mod') && right.kind === 'binary') {
      const [x, y, z] = [left, right.left, right.right].map((e) => c.quote(e));
      c.note(
        spanOf(left, right),
        `this is read as ${x} ${operator} (${y} mod ${z}), not as (${x} ${operator} ${y}) mod ${z}`,
      );
    }
    left = right && combined(left, operator, right);
  }
  return left;
}

/** The products that were written with no sign. */
const unsigned = new WeakSet<Expression>();

function modular(c: Cursor): Expression | undefined {
  let left = product(c);
  while (left && c.sees('mod', 'div', 'modulo')) {
    const { key } = c.next();
    const right = product(c);
    if (right?.kind === 'binary' && isLoose(right, '·', '/') && !unsigned.has(right))
      unclear(c, left, key, right.left, right.operator, right.right);
    left = right && (key === 'div' ? quotient(left, right) : binary(left, 'mod', right));
  }
  return left;
}

const isFactor = (token: Token | undefined): boolean => !!token && !isReserved(token) && !/^[,;:]$/.test(token.text);

function product(c: Cursor): Expression | undefined {
  let left = signed(c);
  while (left && (c.sees('·', '/') || (c.sees('times') && isFactor(c.peek(1))))) {
    const operator = c.next().text === '/' ? '/' : '·';
    const right = signed(c);
    if (operator === '/' && right?.kind === 'binary' && unsigned.has(right) && !bracketed.has(right))
      unclear(c, left, '/', right.left, '·', right.right);
    left = right && combined(left, operator, right);
  }
  return left;
}

function signed(c: Cursor, rule: Rule<Expression> = adjacent): Expression | undefined {
  const start = c.at;
  const sign = c.take('+', '−');
  const of = rule(c);
  return of && sign?.text === '−' ? { kind: 'negative', of, ...c.since(start) } : of;
}

const isLetter = (token: Token | undefined): boolean =>
  token?.kind === 'word' && /^\p{L}[\p{M}ʹ]*(_|$)/u.test(token.text);

/** Whether the next token begins another factor. Across a space only letters multiply, so that prose never does. */
function goesOn(c: Cursor): boolean {
  if (c.take(TIMES)) return true;
  const [before, token, next] = [c.peek(-1)!, c.peek(), c.peek(1)];
  if (!token || token.after === 'line' || isReserved(token)) return false;
  if (/^[(⌊⌈√[]$|^\\frac$/.test(token.text)) return true;
  if (token.kind !== 'word') return false;
  if (token.after === 'nothing') return before.kind !== 'word' || !!token.isTeX;
  const isArticle = /^[aAI]$/.test(token.text) && next?.kind === 'word' && !isReserved(next);
  return isLetter(token) && !isArticle && (before.kind !== 'word' || isLetter(before)) && next?.text !== '←';
}

/** Each link of a chain is one level of the tree. With no sign between them, a sentence could hold too many for the stack. */
function requireShort(c: Cursor, links: number): void {
  if (links > LIMITS.sentence / 2)
    c.refuse(
      c.peek(-1)!,
      `at most ${LIMITS.sentence / 2} factors or factorials can stand in a row: part it into several statements`,
    );
}

function adjacent(c: Cursor): Expression | undefined {
  let left = power(c);
  for (let links = 1; left && goesOn(c); links++) {
    const right = c.attempt(power);
    if (!right) break;
    requireShort(c, links);
    if (
      left.kind === 'number' &&
      right.kind === 'name' &&
      /^[lO]$/.test(right.text) &&
      left.to === right.from &&
      (left.text === '1' || right.text === 'O')
    )
      c.note(
        spanOf(left, right),
        `this is read as ${left.text}·${right.text}: is it a slip for ${left.text}${right.text === 'l' ? 1 : 0}?`,
      );
    unsigned.add((left = combined(left, '·', right)));
  }
  return left;
}

function power(c: Cursor): Expression | undefined {
  const start = c.at;
  let base = c.parse(operand);
  for (let links = 1; base && c.peek()?.after === 'nothing' && c.take('!'); links++) {
    requireShort(c, links);
    base = { ...applied('factorial', base), ...c.since(start) };
  }
  if (!base || !c.take('^')) return base;
  const isBare = !c.sees('{', '(');
  const exponent = c.nested(() => signed(c, power));
  const next = c.peek();
  if (
    exponent &&
    isBare &&
    !next?.isTeX &&
    next?.after === 'nothing' &&
    (next.kind === 'word' || next.text === TIMES)
  ) {
    c.take(TIMES);
    const factor = power(c);
    if (factor) unclear(c, base, '^', exponent, '·', factor);
  }
  return exponent && binary(base, '^', exponent);
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']', '⌊': '⌋', '⌈': '⌉', '|': '|' };

/** What may stand in parentheses: a value, a condition, or `c? e: e`. */
export function inside(c: Cursor): Expression | undefined {
  const test = c.parse(condition) ?? expression(c);
  if (!test || !c.take('?')) return test;
  const yes = expression(c);
  const no = yes && c.need(':') && c.nested(inside);
  return no && { kind: 'choice', test, yes: yes!, no, ...spanOf(test, no) };
}

function enclosed(c: Cursor): Expression | undefined {
  const start = c.at;
  const { text } = c.next();
  const rule: Rule<Expression> = text === '|' ? () => bits(c, BITS.toSpliced(1, 1)) : inside;
  const items = text === '(' ? c.list(rule, ',') : c.list(rule);
  if (!items || !c.need(CLOSERS[text])) return undefined;
  const [only] = items;
  const span = c.since(start);
  if (items.length > 1) return { kind: 'tuple', items, ...span };
  if (text === '[') {
    if (!isCondition(only))
      c.refuse(span, `"${c.quote(span)}" holds no condition: write ⌊…⌋ for a floor, or (…) to group`);
    return { kind: 'choice', test: only, yes: number(1, span), no: number(0, span), ...span };
  }
  // A name keeps its own place in the text, by which `names.ts` knows it.
  if (only.kind === 'name' && '({'.includes(text)) return only;
  const whole = {
    ...('({'.includes(text) ? only : applied({ '⌊': 'floor', '⌈': 'ceiling' }[text] ?? 'abs', only)),
    ...span,
  };
  bracketed.add(whole);
  return whole;
}

function called(c: Cursor, [known, count]: readonly [string, number]): Expression | undefined {
  const start = c.at;
  const { text } = c.next();
  const isSpaced = /^(floor|ceiling)$/.test(known) && c.peek()?.after !== 'nothing';
  const of = c.take('(') ? c.list(inside, ',') : undefined;
  if (of && !c.need(')')) return undefined;
  const args = of ?? (count === 1 ? c.list(power) : undefined);
  // Without parentheses, nothing tells how far `lg 2n` or `√n/2` reaches.
  const isBare = args && (of ? isSpaced && c.sees('/') : !/^[)}⌋⌉]$/.test(c.peek(-1)!.text));
  const sign = isBare && (c.take('/', '·')?.text ?? (goesOn(c) ? '·' : undefined));
  const more = sign && power(c);
  if (more) {
    const [x, y] = [args[0], more].map((e) => c.quote(e));
    c.twoWays(c.since(start), `${text}(${x}) ${sign} ${y}`, `${text}(${of ? `(${x})` : x} ${sign} ${y})`);
  }
  if (args && (count === 0 ? args.length < 2 : args.length !== count))
    c.refuse(c.since(start), `${text} takes ${count === 0 ? 'two values or more' : 'one value'}`);
  return args && { ...applied(known, ...args), ...c.since(start) };
}

/** `log_b x`, `log10(x)`. */
function logarithmTo(c: Cursor): Expression | undefined {
  const start = c.at;
  const [, typed] = /^log_?(\d+|\p{L})?$/u.exec(c.peek()!.text) ?? [];
  const token = /^log/.test(c.peek()!.text) && (typed || c.peek(1)?.text === '_') ? c.next() : undefined;
  if (!token) return undefined;
  const base = typed
    ? expression(new Cursor([made(typed, token)], c.remarks))
    : c.take('_') && (name(c) ?? c.nested(operand));
  c.take(TIMES);
  const of = base && c.nested(power);
  return of && { ...applied('logarithm', base, of), ...c.since(start) };
}

export function operand(c: Cursor): Expression | undefined {
  const start = c.at;
  const token = c.peek();
  if (!token) return c.want('a value');
  const { kind, text, key } = token;
  if (kind === 'number' || text === '∞') return { kind: 'number', text, ...spanOf(c.next()) };
  if (kind === 'string') return { kind: 'constant', value: text.slice(1), ...spanOf(c.next()) };
  if (/^(Λ|true|false)$/.test(key))
    return { kind: 'constant', value: key === 'Λ' ? null : key === 'true', ...spanOf(c.next()) };
  if (kind === 'sign' && Object.hasOwn(CLOSERS, text)) return c.nested(enclosed);
  if (text === '√') return c.nested(() => called(c, ['sqrt', 1]));
  if (c.take('\\frac')) {
    const [above, below] = [0, 1].map(() => (c.sees('{') ? c.nested(enclosed) : undefined));
    const whole = above && below && { ...binary(above, '/', below), ...c.since(start) };
    return whole && (bracketed.add(whole), whole);
  }
  if (
    text === 'log' &&
    c.peek(1) &&
    c.peek(1)!.text !== '_' &&
    /^[\p{L}\d(]/u.test(c.peek(1)!.text) &&
    !isReserved(c.peek(1)!)
  )
    c.refuse(token, 'say which logarithm: write lg for base 2, ln for base e, or log_b');
  const known = FUNCTIONS.get(/^(floor|ceil|ceiling)$/.test(key) ? key : text);
  const next = c.peek(1);
  const isCalled = next?.text === '(' || (/^l[gn]$/.test(text) && next && next.kind !== 'sign' && !isReserved(next));
  if (known && isCalled) return c.nested(() => called(c, known));
  const logarithm = c.attempt(logarithmTo);
  if (logarithm) return logarithm;
  // Where a value must stand, a caret can only be a makeshift Λ.
  if (text === '^') return { kind: 'constant', value: null, ...spanOf(c.next()) };
  if (introduced(c) && (c.peek()?.kind !== 'word' || isReserved(c.peek()!))) return operand(c);
  const named = name(c);
  return named ? reference(c, named) : c.want('a value');
}

// What a comparison function's answer means, where it is NaN or no number. The function and the keys come too, since a
// boolean needs a second question.
import { type AnyCompare, InputError } from 'gotostep';
import { describe } from 'gotostep/inputs';

/** For a sort: negative if `a` comes first, positive if `b` does, else 0. NaN is 0, as in the built-in sort. */
export function sortAnswer<T>(answer: unknown, compare: AnyCompare<T>, a: T, b: T): number {
  if (typeof answer === 'number') return answer || 0;
  // A function that returns only for unequal keys serves the built-in sort. One with no `return` at all is a slip.
  return answer === undefined && /\breturn\b|^[^{]*=>\s*[^{\s]/.test(String(compare))
    ? 0
    : asNumber(answer, compare, a, b);
}

function asNumber<T>(answer: unknown, compare: AnyCompare<T>, a: T, b: T): number {
  if (typeof answer !== 'boolean') return valueOf(answer, a, b);
  // Neither `a > b` nor `a >= b` tells a tie from one of the two orders, until it is asked the other way round.
  return Number(answer) - Math.sign(valueOf(compare(b, a), b, a));
}

/** The same for a search, where 0 claims a match. So keys that are neither in order nor equal are refused. */
export function searchAnswer<T>(answer: unknown, compare: AnyCompare<T>, key: T, item: T): number {
  const order = relation(answer, compare, key, item);
  if (Number.isNaN(order)) throw refusal(answer, key, item, UNRELATED);
  return order;
}

/** For a search that needs no order: 0 for a match. A test of equality will do as the function. */
export function matchAnswer<T>(answer: unknown, compare: AnyCompare<T>, key: T, item: T): number {
  const needsNoOrder = typeof answer !== 'number' || lacksNumber(key, item);
  return (needsNoOrder ? relation : searchAnswer)(answer, compare, key, item);
}

function valueOf(answer: unknown, a: unknown, b: unknown): number {
  if (typeof answer === 'number') return answer || 0;
  // No answer may mean a tie, or a forgotten `return`. Only with one and the same key does it make no difference.
  const isSilent = answer === undefined || answer === null;
  if (isSilent && Object.is(a, b)) return 0;
  const value = isSilent || typeof answer === 'symbol' ? NaN : Number(answer);
  if (!Number.isNaN(value)) return value;
  throw refusal(answer, a, b, 'it must return a number, a bigint or a boolean, and 0 for equal keys');
}

const UNRELATED = 'that shows them neither equal nor in order; it must return a negative number, 0 or a positive one';

/** The order of two keys, or NaN if they have none and are not equal either. */
function relation<T>(answer: unknown, compare: AnyCompare<T>, key: T, item: T): number {
  if (Number.isNaN(answer)) return areBothInfinite(key, item) ? 0 : NaN;
  if (typeof answer !== 'boolean') return valueOf(answer, key, item);
  if (isKeyAndRecord(key, item)) {
    throw refusal(answer, key, item, 'with keys of two kinds, a boolean cannot show a match; return a number');
  }
  const order = sortAnswer(answer, compare, key, item);
  // Equal keys get the answer that a key gets with itself. Under `a === b`, unequal ones get the other, both ways.
  return order !== 0 || Boolean(compare(item, item)) === answer ? order : NaN;
}

/** Whether a NaN came from subtracting an infinity from itself. Subtracting words or misspelt fields gives one too. */
function areBothInfinite(key: unknown, item: unknown): boolean {
  if (Object.is(key, item)) return true;
  // Two different numbers give NaN only as indices of something else.
  if (typeof key === 'number' && typeof item === 'number') return Number.isFinite(key) && Number.isFinite(item);
  return holdsInfinity(key) && holdsInfinity(item);
}

function holdsInfinity(value: unknown, depth: number = 4): boolean {
  if (typeof value !== 'object' || value === null) return value === Infinity || value === -Infinity;
  return depth > 0 && Object.values(value).some((part) => holdsInfinity(part, depth - 1));
}

/** Whether one has a number where the other has none, which explains a NaN and shows that they differ. */
function lacksNumber(key: unknown, item: unknown): boolean {
  const isNumber = (value: unknown): boolean => typeof value !== 'object' && !Number.isNaN(Number(String(value)));
  if (typeof key !== 'object' || key === null) return isNumber(key) !== isNumber(item);
  return Object.entries(key).some(([name, value]) => isNumber(value) !== isNumber(Object(item)[name]));
}

/** A search may look for a bare key among records. Its function then cannot be asked the other way round. */
function isKeyAndRecord(key: unknown, item: unknown): boolean {
  return typeof key !== 'object' && key !== undefined && typeof item === 'object' && item !== null;
}

function refusal(answer: unknown, a: unknown, b: unknown, advice: string): InputError {
  const given = answer === undefined ? 'nothing' : describe(answer);
  return new InputError(`compare returned ${given} for ${describe(a)} and ${describe(b)}: ${advice}`);
}

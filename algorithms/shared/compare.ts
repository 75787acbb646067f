// What a comparison function's answer means. Each entry makes the call itself, where the engine can inline it, and hands
// over the answer. The function and the keys come too, since an answer that is no number may need a second question.
import { type AnyCompare, InputError } from 'gotostep';
import { describe } from 'gotostep/inputs';

/** For a sort: negative if `a` comes first, positive if `b` does, else 0. NaN is 0, as in the built-in sort. */
export function sortOrder<T>(answer: unknown, compare: AnyCompare<T>, a: T, b: T): number {
  return typeof answer === 'number' ? answer || 0 : asNumber(answer, compare, a, b);
}

/** The same for a search, where 0 claims a match. So keys that are neither in order nor equal are refused. */
export function searchOrder<T>(answer: unknown, compare: AnyCompare<T>, key: T, item: T): number {
  return typeof answer === 'number' && answer === answer ? answer : checkedOrder(answer, compare, key, item);
}

/** For a search that needs no order. A test of equality will do as the function. */
export function isMatch<T>(answer: unknown, compare: AnyCompare<T>, key: T, item: T): boolean {
  return typeof answer === 'number' && answer === answer ? answer === 0 : relation(answer, compare, key, item) === 0;
}

function asNumber<T>(answer: unknown, compare: AnyCompare<T>, a: T, b: T): number {
  if (typeof answer !== 'boolean') return valueOf(answer, a, b);
  // Neither `a > b` nor `a >= b` tells a tie from one of the two orders, until it is asked the other way round.
  return Number(answer) - Math.sign(valueOf(compare(b, a), b, a));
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

function checkedOrder<T>(answer: unknown, compare: AnyCompare<T>, key: T, item: T): number {
  const order = relation(answer, compare, key, item);
  if (!Number.isNaN(order)) return order;
  throw refusal(answer, key, item, 'that shows them neither equal nor in order; return a negative, 0 or a positive');
}

/** The order of two keys, or NaN if they have none and are not equal either. */
function relation<T>(answer: unknown, compare: AnyCompare<T>, key: T, item: T): number {
  if (typeof answer === 'number') return areBothInfinite(compare, key, item) ? 0 : NaN;
  if (typeof answer !== 'boolean') return valueOf(answer, key, item);
  if (isKeyAndRecord(key, item)) {
    throw refusal(answer, key, item, 'with keys of two kinds, a boolean cannot show a match; return a number');
  }
  const order = asNumber(answer, compare, key, item);
  // Equal keys get the answer that a key gets with itself. Under `a === b`, unequal ones get the other, both ways.
  return order !== 0 || Boolean(compare(item, item)) === answer ? order : NaN;
}

/** Whether a NaN came from subtracting an infinity from itself, and not from a key that is NaN, missing or a word. */
function areBothInfinite<T>(compare: AnyCompare<T>, key: T, item: T): boolean {
  if (Object.is(key, item)) return true;
  if (isKeyAndRecord(key, item)) return key === Infinity || key === -Infinity;
  const isInfinite = (each: T): boolean =>
    typeof each !== 'string' && each !== undefined && !Number.isNaN(each) && Number.isNaN(compare(each, each));
  return isInfinite(key) && isInfinite(item);
}

/** A search may look for a bare key among records. Its function then cannot be asked the other way round. */
function isKeyAndRecord(key: unknown, item: unknown): boolean {
  return typeof key !== 'object' && key !== undefined && typeof item === 'object' && item !== null;
}

function refusal(answer: unknown, a: unknown, b: unknown, advice: string): InputError {
  const given = answer === undefined ? 'nothing' : describe(answer);
  return new InputError(`compare returned ${given} for ${describe(a)} and ${describe(b)}: ${advice}`);
}

// The three ways in which an entry asks a comparison function. The build expands each call in place.
import type { AnyCompare } from 'gotostep';
import { matchAnswer, searchAnswer, sortAnswer } from './answers.js';

/** For a sort: negative if `a` comes first, positive if `b` does, else 0. */
export function sortOrder<T>(compare: AnyCompare<T>, a: T, b: T): number {
  const answer = compare(a, b);
  return typeof answer === 'number' && !Number.isNaN(answer) ? answer : sortAnswer(answer, compare, a, b);
}

/** The same for a search, where 0 claims a match. */
export function searchOrder<T>(compare: AnyCompare<T>, key: T, item: T): number {
  const answer = compare(key, item);
  return typeof answer === 'number' && !Number.isNaN(answer) ? answer : searchAnswer(answer, compare, key, item);
}

/** For a search that needs no order: 0 for a match. */
export function matchOrder<T>(compare: AnyCompare<T>, key: T, item: T): number {
  const answer = compare(key, item);
  return typeof answer === 'number' && !Number.isNaN(answer) ? answer : matchAnswer(answer, compare, key, item);
}

import { InputError } from '../core/errors.js';
import { grouped } from '../values/counted.js';

/** An engine ends the process, with no error to catch, when an array or its heap outgrows about twice this. */
const MOST_ITEMS = 50_000_000;

/** Refuses a text before it is split, if it has too many items for that. */
export function requireRoom(text: string): void {
  if (text.length < MOST_ITEMS) return;
  const marks = /[,;\t\n] *| +/g;
  for (let count = 0; marks.test(text);) {
    if (++count > MOST_ITEMS) throw new InputError(`there are more than ${grouped(MOST_ITEMS)} items, the limit`);
  }
}

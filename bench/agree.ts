// No answer is kept for long. The engine would learn to put the like among its old objects, which slows whatever makes them.
import { isDeepStrictEqual } from 'node:util';
import type { Form, Workload } from './workload.js';

const MOST_COMPARED = 20_000;

/** Compares the first items, the last, and how many there are. Each waits for the next, so that one not fresh shows. */
function areItemsAlike(ours: Iterator<unknown>, theirs: Iterator<unknown>, take: number): boolean {
  let our: unknown;
  let their: unknown;
  for (let count = 0; count < take; count++) {
    const ourNext = ours.next();
    const theirNext = theirs.next();
    if (ourNext.done !== theirNext.done) return false;
    if (ourNext.done) break;
    if (count <= MOST_COMPARED && !isDeepStrictEqual(our, their)) return false;
    our = ourNext.value;
    their = theirNext.value;
  }
  return isDeepStrictEqual(our, their);
}

/** Throws unless two forms give the same answers on the work, and leave the last call's arguments alike. */
export function checkAgreement(
  what: string,
  [ours, theirs]: readonly [Form, Form],
  kind: string,
  work: Workload,
): void {
  const areAlike = (our: any, their: any): boolean =>
    kind === 'generator' ? areItemsAlike(our, their, work.take ?? Infinity) : isDeepStrictEqual(our, their);
  const [ourCalls, theirCalls] = [work.calls(), work.calls()];
  const agree = ourCalls.every((args, i) => areAlike(ours(...args), theirs(...theirCalls[i])));
  if (!agree || !isDeepStrictEqual(ourCalls.at(-1), theirCalls.at(-1))) throw new Error(`${what}: the answers differ`);
}

import { isDeepStrictEqual } from 'node:util';
import type { Form, Workload } from './workload.js';

const MOST_COMPARED = 20_000;

/** A generator's first items, all kept until the end so that one which is not fresh shows; its last; and how many. */
function itemsOf(items: Iterable<unknown>, take: number): unknown {
  const first: unknown[] = [];
  let last: unknown;
  let count = 0;
  for (last of items) {
    if (count < MOST_COMPARED) first.push(last);
    if (++count === take) break;
  }
  return { first, last, count };
}

/** Throws unless two forms give the same answers on the work, and leave the last call's arguments alike. */
export function checkAgreement(what: string, forms: readonly [Form, Form], kind: string, work: Workload): void {
  const [ours, theirs] = forms.map((form) => {
    const calls = work.calls();
    const answers = calls.map((args) =>
      kind === 'generator' ? itemsOf(form(...args) as Iterable<unknown>, work.take ?? Infinity) : form(...args),
    );
    return { answers, left: calls.at(-1) };
  });
  if (!isDeepStrictEqual(ours, theirs)) throw new Error(`${what}: the answers differ`);
}

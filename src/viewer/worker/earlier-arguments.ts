import type { AnyAlgorithm } from '../../core/definition.js';
import { writeArgument } from '../../readers/write-argument.js';
import { argumentsNow } from '../../trace/revisions.js';
import type { Counting } from '../../trace/seek/earlier.js';
import { OUTERMOST } from '../../trace/seek/stack.js';
import type { Given } from '../protocol.js';
import { resolve } from './arguments.js';

/** What a link from an earlier revision must give today, for the run to take the steps that the link counts. */
export function carriedOver(a: AnyAlgorithm, given: Given, counting: Counting, fault: (index: number) => void): Given {
  const revision = counting?.get(OUTERMOST) ?? 1;
  if (!a.migrations?.[revision]) return given;
  const then = resolve(a, given, fault);
  const args = argumentsNow(a, revision, then.args);
  if (args === then.args) return given;
  const texts = args.map((arg, i) => (arg === then.args[i] ? then.given.texts[i] : writeArgument(a.inputs?.[i], arg)));
  return { ...given, texts };
}

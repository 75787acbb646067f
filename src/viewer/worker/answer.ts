import type { AnyAlgorithm } from '../../core/definition.js';
import type { Restate } from '../../core/input.js';
import { format } from '../../values/format.js';
import type { Answer } from '../protocol.js';

export function answerOf({ inWords }: AnyAlgorithm, result: unknown, state: unknown, restate: Restate): Answer {
  return { text: format(restate(result), 2000), words: inWords?.(result, state) };
}

import { catalogEntries } from 'gotostep/algorithms';
import { Engine } from '../../src/viewer/worker/engine.js';

/** Opens a run as the page would. Gives the worker's answer to that, and then its moment at the end. */
export function open(request, entries = catalogEntries) {
  const [replies, waiting] = [[], []];
  const engine = new Engine(
    entries,
    (reply) => replies.push(reply),
    (work) => waiting.push(work),
  );
  engine.hear({ type: 'open', ...request });
  const answer = replies.at(-1);
  if (answer.type !== 'opened') return answer;
  engine.hear({ type: 'show', move: { to: Infinity }, view: { width: 680, open: new Map(), log: 'visits' } });
  while (waiting.length > 0) waiting.shift()();
  return { ...answer, end: replies.find(({ type }) => type === 'moment').moment };
}

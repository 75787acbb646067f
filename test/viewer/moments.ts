import { algorithm, END, phase } from 'gotostep';
import { finish } from '../../src/trace/seek/timeline.js';
import { Session } from '../../src/viewer/worker/session.js';

/** What the page would be sent after a move. */
export const move = (session, how, view = {}) =>
  finish(session.show(how, { width: 680, open: new Map(), log: 'visits', ...view }, () => false));

export const show = (session, to, view) => move(session, { to }, view);

/** The moment after one step that does `body` to the state. */
export function after(state, body, { pictures, fromOne, shifted, sentinels, ...view } = {}) {
  const phases = { A: phase('', [END], (s) => void body(s)) };
  return show(new Session(algorithm({ setup: state, pictures, fromOne, shifted, sentinels, phases }), []), 1, view);
}

export const part = (moment, name) => moment.state.parts.items.find((each) => each.name === name);

import { createActor } from 'xstate';

export const STEP = { type: 'STEP' };

export function started(machine, options) {
  const actor = createActor(machine, options);
  const visits = [];
  actor.on('visit', ({ value }) => visits.push(value));
  actor.subscribe({ error() {} });
  return { actor: actor.start(), visits };
}

export const throughJson = (actor) => JSON.parse(JSON.stringify(actor.getPersistedSnapshot()));

// Times races, once both sides have given the same answer.
import { deepStrictEqual } from 'node:assert';
import { races, useRivals } from '../races.js';
import { duel } from '../timing.js';
import { timeCases } from './cases.js';

timeCases((what) => {
  const { ours, theirs } = races.find((race) => race.what === what)!.prepare();
  deepStrictEqual(ours(), theirs(), `${what}: the answers differ`);
  return duel([() => ours, () => theirs]);
}, useRivals);

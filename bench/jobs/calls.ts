// Nanoseconds a call: of an entry and its plain loops, then of the entry and its structured form without the checks.
import { catalogEntries } from 'gotostep/algorithms';
import { sampleArguments, seededDraw } from '../../src/inputs/made-up.js';
import { checkAgreement } from '../agree.js';
import { tight } from '../kinds.js';
import { plainLoops } from '../loop-cases.js';
import { smallCalls } from '../small-calls.js';
import { duel, onWork } from '../timing.js';
import { withLists } from '../workload.js';
import { timeCases } from './cases.js';

const DIFFERENT = 1000;
const REPEATS = 100;

timeCases((name) => {
  const a = catalogEntries.find((entry) => entry.name === name)!.algorithm;
  const [size, what] = smallCalls[name];
  const draw = seededDraw(1);
  const samples = Array.from({ length: DIFFERENT }, () => sampleArguments(a.inputs ?? [], draw, size));
  const once = withLists({ what, calls: () => samples }, tight);
  checkAgreement(name, [a, plainLoops[name]], a.kind, once);

  const work = { what, calls: () => new Array<unknown[][]>(REPEATS).fill(once.calls()).flat() };
  const unchecked = (a.definition as Required<typeof a>).structured;
  const [call, loops, structured] = onWork(a, [a, plainLoops[name], unchecked], work);
  return [...duel([call, loops]), ...duel([call, structured])].map((ms) => (ms * 1e6) / (DIFFERENT * REPEATS));
});

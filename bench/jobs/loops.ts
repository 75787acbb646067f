// Times plain calls against plain loops, once they have given the same answers.
import { catalogEntries } from 'gotostep/algorithms';
import { checkAgreement } from '../agree.js';
import { loopCases, workOf } from '../loop-cases.js';
import { duel, onWork } from '../timing.js';
import { timeCases } from './cases.js';

timeCases((id) => {
  const found = loopCases.find((each) => each.id === id)!;
  const a = catalogEntries.find(({ name }) => name === found.name)!.algorithm;
  const work = workOf(found);
  checkAgreement(id, [a, found.loops], a.kind, work);
  return duel(onWork(a, [a, found.loops], work));
});

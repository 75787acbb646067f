// Times the plain calls of entries against their structured forms.
import { catalogEntries } from 'gotostep/algorithms';
import { duel, onWork } from '../timing.js';
import { workloads } from '../workloads.js';
import { timeCases } from './cases.js';

timeCases((name) => {
  const a = catalogEntries.find((entry) => entry.name === name)!.algorithm;
  if (!workloads[name] || !a.structured) throw new Error(`${name} has no row in bench/workloads/`);
  return duel(onWork(a, [a, a.structured], workloads[name]));
});

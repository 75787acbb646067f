import type { AnyAlgorithm } from '../core/definition.js';
import { Copier } from '../values/copier.js';
import { Bout, type Form } from './bout.js';
import type { Case } from './case.js';
import { criteriaOf } from './criteria.js';
import { FORM_NAMES } from './difference.js';
import { observeGoto, observeOther } from './observe.js';
import { type CompareOptions, type Report, search, type Trials } from './search.js';
import { Supply } from './supply.js';

export function formTrials(a: AnyAlgorithm, other: (...args: any[]) => unknown, options: CompareOptions): Trials {
  const criteria = criteriaOf(options, a);
  const copier = new Copier(a);
  const forms: Form[] = [
    { name: FORM_NAMES[0], observe: (...given) => observeGoto(a, ...given) },
    { name: FORM_NAMES[1], observe: (seen, limits) => observeOther(other, seen, limits, () => a.kind === 'generator') },
  ];
  return (input) => {
    const supply = new Supply(copier, input);
    return new Bout(forms, [supply, supply], criteria).trial();
  };
}

/** Runs both forms on each case until they differ. */
export function compareForms(
  a: AnyAlgorithm,
  other: (...args: any[]) => unknown,
  cases: Iterable<Case>,
  options: CompareOptions = {},
): Report {
  return search(a, formTrials(a, other, options), cases, options);
}

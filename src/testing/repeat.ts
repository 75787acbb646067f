import { format } from '../values/format.js';
import { isLiteral } from '../values/literal.js';
import type { Report } from './search.js';

/** Longer arguments are more trouble to paste than the search is to repeat. */
export const LONGEST_REPEAT = 2000;

const OF_THE_SEARCH = ['seed', 'runs', 'maxSize', 'small', 'cases', 'shrink'];

/**
 * The call that shows a report's failure again: on its one case if that can be written down, and otherwise the same
 * search. `call` is how it begins. An option that cannot be written down goes by its name.
 */
export function repeatOf(
  report: Report,
  call: string,
  options: object,
  takesInputs: boolean = false,
): Pick<Report, 'repeat'> {
  const found = report.counterexample;
  if (!found) return {};
  const list = found.kind !== 'copy' && isLiteral(found.args) ? format([found.args], LONGEST_REPEAT) : '…';
  const isDirect = !list.endsWith('…');
  const given = Object.entries(options).filter(
    ([name, value]) => value !== undefined && !(isDirect && OF_THE_SEARCH.includes(name)),
  );
  const settings = [
    ...(isDirect && !takesInputs ? [`cases: ${list}`] : []),
    ...(isDirect || given.some(([name]) => name === 'seed') ? [] : ['seed: 1']),
    ...given.map(([name, value]) => (name !== 'cases' && isLiteral(value) ? `${name}: ${format(value)}` : name)),
  ];
  const parts = [
    call,
    takesInputs && (isDirect ? list : 'inputs'),
    settings.length > 0 && `{ ${settings.join(', ')} }`,
  ];
  return { repeat: `${parts.filter(Boolean).join(', ')})` };
}

import { ABSENT, readCell } from '../../values/cells.js';
import { quoted, textCell } from '../../values/csv.js';
import type { NameOf } from '../../values/format.js';
import { isObject } from '../../values/kinds.js';
import { toJson } from '../values.js';
import type { Line, Lines } from './lines.js';
import { type Showing, variablesOf } from './writer.js';

function valueCell(value: unknown, nameOf?: NameOf): string {
  if (value === undefined || value === ABSENT) return '';
  if (isObject(value) && nameOf?.(value)) return textCell(nameOf(value)!);
  if (typeof value === 'string') return textCell(value);
  if (typeof value === 'boolean') return String(value);
  if (typeof value !== 'number' && typeof value !== 'bigint') return quoted(toJson(value));
  // A spreadsheet keeps 15 digits, and would round a longer integer.
  const text = String(value);
  return /^-?(\d{16,}$|Infinity)/.test(text) ? textCell(text) : text;
}

/**
 * The header, and the row for a line. There is a column for each variable of the outermost frame that begins as a single
 * value; it holds the value after the step.
 */
export function csvText(
  { run, inCalls, wants }: Showing,
  { version, nameOf }: Lines,
): [string, (line: Line) => string] {
  const lead = ['step', 'label', 'next', ...(inCalls ? ['algorithm', 'depth'] : [])];
  const last = [
    ...(version > 1 ? ['frame', 'enters'] : []),
    'changes',
    ...(version > 1 ? ['nodes'] : []),
    'visits',
    'version',
  ];
  const names = variablesOf(run.state).flatMap(([name, value]) => (isObject(value) || !wants(name) ? [] : [name]));
  const headings = names.map((name) => textCell([...lead, ...last].includes(name) ? `s.${name}` : name));
  const row = (line: Line): string => {
    const fields: Record<string, unknown> = { depth: 0, ...line, label: line.label ?? undefined, version };
    const cell = (name: string): string =>
      isObject(fields[name]) ? quoted(toJson(fields[name], nameOf)) : valueCell(fields[name]);
    const values = names.map((name) => valueCell(readCell(run.state as object, name), nameOf));
    return [...lead.map(cell), ...values, ...last.map(cell)].join(',');
  };
  return [[...lead, ...headings, ...last].join(','), row];
}

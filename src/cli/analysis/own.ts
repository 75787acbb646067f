// The user's own inputs and measures, which come from a module.
import type { AnalyzeOptions } from '../../analysis/options.js';
import type { Measure } from '../../core/analyses.js';
import type { AnyAlgorithm } from '../../core/definition.js';
import { isObject } from '../../values/kinds.js';
import { Failure } from '../failure.js';
import type { Host } from '../host.js';
import { exportsOf, ownFileOf } from '../resolve.js';

/** The export that `FILE#name` names; without a name, the `usual` one or the default. */
async function exported(spec: string, usual: string, example: string, host: Host): Promise<[string, unknown]> {
  const own = ownFileOf(spec, host);
  if (!own) throw new Failure(`--${usual} takes a module, such as mine.ts, that has: ${example}`, 2);
  const all = await exportsOf(own.file, own.path, host);
  const [found] = (own.name ? [own.name] : [usual, 'default']).flatMap((name) => all.filter(([one]) => one === name));
  if (found) return found[0] === 'default' ? [usual, found[1]] : found;
  throw new Failure(`${own.path} does not export "${own.name ?? usual}": write ${example}`, 2);
}

export async function ownSample(spec: string, host: Host): Promise<AnalyzeOptions['sample']> {
  const [, sample] = await exported(spec, 'sample', 'export const sample = (draw, n) => [draw(1, n), n]', host);
  return sample as AnalyzeOptions['sample'];
}

/** Each word is the name of one of the algorithm's own measures, or a module. */
export async function measuresOf(
  specs: readonly string[],
  { measures = {} }: AnyAlgorithm,
  host: Host,
): Promise<Record<string, Measure>> {
  const found: Record<string, Measure> = {};
  for (const spec of specs) {
    const names = Object.keys(measures);
    if (names.includes(spec)) found[spec] = measures[spec];
    else if (names.length > 0 && !ownFileOf(spec, host))
      throw new Failure(`there is no measure "${spec}": name a module, or one of ${names.join(', ')}`, 2);
    else {
      const example = 'export const measure = { depth: (state, result) => state.depth }';
      const [name, value] = await exported(spec, 'measure', example, host);
      Object.assign(found, isObject(value) && !('add' in value && 'at' in value) ? value : { [name]: value });
    }
  }
  return found;
}

import type { AnyAlgorithm } from '../core/definition.js';
import { describe } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import { requireRunnable } from '../core/start.js';
import { type Analysis, analyzeWith, type Tooling } from './analyze.js';
import { type AnalyzeOptions, checkOptions } from './options.js';
import { type Source, sourceOf } from './source.js';

const needs = ({ inputs }: AnyAlgorithm): number | undefined => inputs?.filter(({ optional }) => !optional).length;

/** The same inputs, less the settings that are the first algorithm's own. */
function shared(source: Source, count: number | undefined): Source {
  return { ...source, make: (draw, size) => source.make(draw, size).slice(0, count) };
}

/**
 * Analyzes several algorithms on the same inputs: your `sample`, or the first one's. An algorithm that has the named
 * distribution itself uses its own, since it may need a table or a tree of its own kind.
 */
export function race(
  algorithms: Readonly<Record<string, AnyAlgorithm>>,
  options: AnalyzeOptions = {},
): Record<string, Analysis> {
  return raceWith(algorithms, options);
}

export function raceWith(
  algorithms: Readonly<Record<string, AnyAlgorithm>>,
  options: AnalyzeOptions,
  toolingFor: (name: string) => Tooling = () => ({}),
): Record<string, Analysis> {
  const all = Object.entries(algorithms ?? {});
  if (all.length === 0 || Array.isArray(algorithms))
    throw new InputError(`name the algorithms, as in { heapsort, quicksort }, not ${describe(algorithms)}`);
  for (const [, a] of all) requireRunnable(a, []);
  const { distribution, sample } = options;
  const has = (a: AnyAlgorithm): boolean => Object.hasOwn(a.distributions ?? {}, distribution ?? '');
  const [leader, first] = all.find(([, a]) => has(a)) ?? all[0];
  checkOptions(first, options);
  const source = sourceOf(first, options);
  const { sizes = source.sizes } = options;
  const sourceFor = (name: string, a: AnyAlgorithm): Source => {
    if (a === first || sample) return source;
    if (has(a)) return sourceOf(a, options);
    if ((needs(a) ?? needs(first)) !== needs(first))
      throw new InputError(
        `${name} cannot take the inputs of ${leader}: it needs ${needs(a)} arguments, not ${needs(first)}`,
      );
    const areAlike = a.inputs?.length === first.inputs?.length && distribution === undefined;
    return areAlike ? source : shared(source, needs(first));
  };
  const sources = all.map(([name, a]) => sourceFor(name, a));
  return Object.fromEntries(
    all.map(([name, a], i) => [
      name,
      analyzeWith(a, { ...options, sizes }, { ...toolingFor(name), source: sources[i] }),
    ]),
  );
}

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

type Field = readonly (readonly [name: string, algorithm: AnyAlgorithm])[];

const has = ({ distributions = {} }: AnyAlgorithm, name: string = ''): boolean => Object.hasOwn(distributions, name);

/** The place of the algorithm whose inputs the others take. */
const leaderOf = (all: Field, { distribution }: AnalyzeOptions): number =>
  Math.max(
    0,
    all.findIndex(([, a]) => has(a, distribution)),
  );

/** Where each algorithm of a race gets its inputs. */
export function sourcesOf(all: Field, options: AnalyzeOptions): Source[] {
  const { distribution, sample } = options;
  const [leader, first] = all[leaderOf(all, options)];
  checkOptions(first, options);
  const source = sourceOf(first, options);
  return all.map(([name, a]) => {
    if (a === first || sample) return source;
    if (has(a, distribution)) return sourceOf(a, options);
    if ((needs(a) ?? needs(first)) !== needs(first))
      throw new InputError(
        `${name} cannot take the inputs of ${leader}: it needs ${needs(a)} arguments, not ${needs(first)}`,
      );
    const areAlike = a.inputs?.length === first.inputs?.length && distribution === undefined;
    return areAlike ? source : shared(source, needs(first));
  });
}

/** A measure that one of them declares looks into that one's state, so each of the others takes its own of that name. */
function measuresFor([name, a]: Field[number], all: Field, { measure }: AnalyzeOptions): AnalyzeOptions['measure'] {
  if (typeof measure !== 'object' || measure === null || Array.isArray(measure)) return measure;
  const own = Object.entries(measure).map(([key, given]) => {
    const owner = given && all.find(([, other]) => other.measures?.[key] === given);
    if (!owner) return [key, given];
    if (Object.hasOwn(a.measures ?? {}, key)) return [key, a.measures![key]];
    throw new InputError(`the measure ${describe(key)} is one of ${owner[0]}, and ${name} has none of that name`);
  });
  return Object.fromEntries(own);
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
  const measures = all.map((each) => measuresFor(each, all, options));
  const sources = sourcesOf(all, { ...options, measure: measures[leaderOf(all, options)] });
  const { sizes = sources[leaderOf(all, options)].sizes } = options;
  return Object.fromEntries(
    all.map(([name, a], i) => [
      name,
      analyzeWith(a, { ...options, sizes, measure: measures[i] }, { ...toolingFor(name), source: sources[i] }),
    ]),
  );
}

// Where the inputs of an analysis come from: the parameters' declarations, a named distribution, or the user.
import type { Distribution, Parameters } from '../core/analyses.js';
import type { AnyAlgorithm } from '../core/definition.js';
import { describe, quoteAll } from '../core/describe.js';
import { DefinitionError, InputError } from '../core/errors.js';
import type { Draw, Input } from '../core/input.js';
import { sampleArguments } from '../inputs/made-up.js';
import { mentionsOf } from '../values/closures.js';

export interface SourceOptions<A extends unknown[] = unknown[]> {
  /** Makes your own arguments of size n. Take every choice from `draw`, and a small size is tried in full. */
  readonly sample?: (draw: Draw, n: number, parameters: Parameters) => A | Readonly<A>;
  /** The name of one of the definition's `distributions`. */
  readonly distribution?: string;
  /** Values for a distribution's parameters, or any numbers that your own `sample` and formulas use. */
  readonly parameters?: Parameters;
}

export interface Source {
  readonly sizeIs: string;
  /** What the inputs are, if they come from a distribution. */
  readonly says?: string;
  readonly sizes: readonly number[];
  readonly parameterNames: readonly string[];
  parametersAt(size: number): Parameters;
  /** Those that have no effect, since they only serve to work out another that was given. */
  readonly idle: readonly string[];
  make(draw: Draw, size: number): unknown[];
  /** Why these are not all the inputs of the size, even if each of them is tried. */
  narrowness?(size: number): string | undefined;
}

const USUAL_SIZES = [10, 100, 1000];

function defaultSizes(inputs: readonly Input[] = []): number[] {
  const largest = Math.min(...inputs.map((input) => input.checkUpTo ?? Infinity));
  if (largest > 30) return USUAL_SIZES;
  return [...new Set([0.5, 0.75, 1, 1.25].map((share) => Math.ceil(share * largest)))];
}

function declared(inputs: readonly Input[]): Pick<Source, 'sizeIs' | 'make' | 'narrowness'> {
  const sized = inputs.filter(({ sizeIs }) => sizeIs);
  return {
    sizeIs: sized.map(({ name, sizeIs }) => `${sizeIs} of ${name}`).join(', ') || 'size',
    make: (draw, size) => sampleArguments(inputs, draw, size),
    narrowness(size) {
      const drawn = new Set<Input>();
      const noting = (input: Input): Input => ({
        ...input,
        sample: (_draw, n, earlier) => input.sample((min) => (drawn.add(input), min), n, earlier),
      });
      const args = sampleArguments(inputs.map(noting), (min) => min, size);
      const fixed = inputs.filter((input, i) => args[i] !== undefined && !drawn.has(input));
      // One parameter may be the size itself.
      if (fixed.every((input) => sized.length === 1 && input === sized[0]) || inputs.length === 1) return undefined;
      return `the size fixes ${fixed.map(({ name }) => name).join(' and ')}, and no other values were tried`;
    },
  };
}

function ownMaker(sample: Distribution['sample'], parametersAt: Source['parametersAt']): Source['make'] {
  return (draw, size) => {
    const checked: Draw = (min, max) => {
      if (Number.isSafeInteger(min) && Number.isSafeInteger(max) && min <= max) return draw(min, max);
      throw new DefinitionError(
        `at size ${size}, sample calls draw(${describe(min)}, ${describe(max)}): it takes two integers, the smaller first`,
      );
    };
    const args = sample(checked, size, parametersAt(size));
    if (Array.isArray(args)) return args;
    throw new DefinitionError(`sample must give the arguments in a list, as in [m, n], not ${describe(args)}`);
  };
}

function distributionOf({ distributions = {} }: AnyAlgorithm, name: string): Distribution {
  if (Object.hasOwn(distributions, name)) return distributions[name];
  const names = Object.keys(distributions);
  const others = names.length === 0 ? 'this algorithm declares none' : `choose from ${quoteAll(names)}`;
  throw new InputError(`there is no distribution ${describe(name)}: ${others}`);
}

function refuseParameter({ distributions = {} }: AnyAlgorithm, name: string, own: readonly string[]): never {
  const having = Object.keys(distributions).filter((other) =>
    Object.hasOwn(distributions[other].parameters ?? {}, name),
  );
  const advice =
    having.length > 0
      ? `it belongs to the distribution${having.length > 1 ? 's' : ''} ${quoteAll(having)}`
      : own.length > 0
        ? `they have ${quoteAll(own)}`
        : 'they have none';
  throw new InputError(`these inputs have no parameter ${describe(name)}: ${advice}`);
}

export function sourceOf(a: AnyAlgorithm, { sample, distribution, parameters = {} }: SourceOptions): Source {
  if (sample !== undefined && distribution !== undefined)
    throw new InputError('give either a sample of your own or a distribution, not both');
  const named = distribution === undefined ? undefined : distributionOf(a, distribution);
  const defaults = sample ? parameters : (named?.parameters ?? {});
  const parameterNames = Object.keys(defaults);
  for (const [name, value] of Object.entries(parameters)) {
    if (!parameterNames.includes(name)) refuseParameter(a, name, parameterNames);
    if (!Number.isFinite(value)) throw new InputError(`the parameter ${name} must be a number, not ${describe(value)}`);
  }
  const parametersAt = (size: number): Parameters => {
    const values: Record<string, number> = {};
    for (const [name, usual] of Object.entries({ ...defaults, ...parameters }))
      values[name] = typeof usual === 'function' ? usual(size, values) : usual;
    return values;
  };
  const serves = (name: string): boolean =>
    Object.keys(parameters).some(
      (other) => typeof defaults[other] === 'function' && mentionsOf(name, defaults[other]) > 0,
    );
  const common = {
    idle: parameterNames.filter((name) => !(name in parameters) && serves(name)),
    parameterNames,
    parametersAt,
    says: named?.says,
    sizes: named?.sizes ?? defaultSizes(a.inputs),
  };
  if (sample) return { ...common, sizeIs: 'size', make: ownMaker(sample, parametersAt) };
  const usual = a.inputs && declared(a.inputs);
  if (named)
    return { ...common, sizeIs: named.sizeIs ?? usual?.sizeIs ?? 'size', make: ownMaker(named.sample, parametersAt) };
  if (usual) return { ...common, ...usual };
  throw new InputError('analysis needs inputs of each size: declare "inputs" in the definition, or give a sample');
}

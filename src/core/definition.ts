import type { Analyzed } from './analyses.js';
import { caller } from './caller.js';
import type { Criteria } from './criteria.js';
import { DefinitionError } from './errors.js';
import type { Input, Restate } from './input.js';
import { bodyOf, type End, type Phase, phase, type TitledPhase, type Visit } from './phase.js';
import type { Picture } from './picture.js';
import { compile, type Node } from './program.js';
import type { Request, RequestFrom } from './request.js';
import type { Revisions } from './revisions.js';

/** What a definition may say about itself. The tools show it; no runner depends on it. */
export interface Description {
  readonly id?: string;
  readonly title?: string;
  /** Other names by which a search should find it: `['Fisher–Yates shuffle']`. */
  readonly aliases?: readonly string[];
  /** What a call gives, in a few words: `a sorted copy; stable`. */
  readonly returns?: string;
  /**
   * Puts the result, or a visited item, in the reader's words: `unsatisfiable`. It gets the value that a program gets,
   * and `restate` turns that into the terms of the text that was typed. It must change nothing.
   */
  readonly inWords?: (result: any, state: any, restate: Restate) => string;
  /** The running time: `O(n log n)`. */
  readonly cost?: string;
  /** A short sentence for each way in which the default departs from the book, with the option that gives the book's. */
  readonly departs?: readonly string[];
  /** Whether a call may change one of its arguments. */
  readonly inPlace?: boolean;
  readonly pictures?: readonly Picture[];
  /** The state's arrays that count from 1, so that their place 0 is not shown: `['K', 'lists.LINK']`. */
  readonly fromOne?: readonly string[];
  /**
   * The state's arrays that are stored from 0 but that the steps number from 1, so that the viewer calls their first
   * item `keys[1]`: `['keys']`. `P[]` stands for each row of `P`.
   */
  readonly shifted?: readonly string[];
}

/** What a definition says for the sake of those who run it, copy its state or store it. */
interface Context extends Revisions {
  /** The definitions that the phases may `call` or `pull`, by name. It is a function, so it may name this one. */
  readonly calls?: () => Readonly<Record<string, Callee>>;
  /** Objects and symbols from outside the state that are told by identity, such as a shared `NIL`. None is copied. */
  readonly sentinels?: Readonly<Record<string, unknown>>;
}

/** Enough to know a definition by. To ask for more would make the compiler compare whole definitions. */
export interface Callee {
  readonly kind: 'algorithm' | 'generator';
  readonly nodes: unknown;
}

interface Step<S, To> {
  (state: S, visit: Visit): string | Request<string> | void;
  readonly to: readonly To[];
  readonly among?: (label: To) => void;
}

/** Where a phase may go. A plain function that returns one bare label has the type `string`, so that passes too. */
type Checked<F> = F extends { (state: infer S, visit: never): infer R; readonly to: readonly (infer To)[] }
  ? string extends R
    ? unknown
    : (...args: never[]) => To | RequestFrom<S, To> | void
  : unknown;

type AllChecked<P> = { [K in keyof P]: Checked<P[K]> };

/** Rejects a plain function that returns a label missing from its `to`, as `phase()` does for its own. */
export type Declared<P> = NoInfer<P extends AllChecked<P> ? unknown : { phases: AllChecked<P> }>;

/** What `algorithm()` and `generator()` both take. */
export interface Definition<A extends unknown[], S, L extends string, P = unknown>
  extends Description, Context, Analyzed<NoInfer<A>, NoInfer<S>> {
  /** The parameters, in order. Both forms check their arguments against them. */
  readonly inputs?: readonly Input[];
  /** Argument lists. Where a call changes its arguments, give a function, and each reader gets fresh ones. */
  readonly examples?: readonly Readonly<NoInfer<A>>[] | (() => readonly Readonly<NoInfer<A>>[]);
  /** Makes the state: all that changes during a run. */
  readonly setup: (...args: A) => S;
  readonly phases: {
    readonly [K in L]: Step<NoInfer<S>, NoInfer<L> | End>;
  } & P;
}

/** What the tools need of an algorithm or a generator. */
export interface Runnable<A extends unknown[], S, R = unknown, Y = unknown, L extends string = string>
  extends Description, Context, Analyzed<any, any>, Criteria {
  readonly kind: 'algorithm' | 'generator';
  readonly inputs?: readonly Input[];
  readonly examples?: readonly A[];
  readonly setup: (...args: A) => S;
  readonly phases: { readonly [K in L]: TitledPhase<S> };
  readonly result?: (state: S) => R;
  readonly yields?: (state: S) => Y;
  /** The same algorithm in ordinary loops, behind the same argument checks. */
  readonly structured?: (...args: A) => unknown;
  /** The definition as it was given. Its `structured` has no argument checks. */
  readonly definition: object;
  /** The resolved flowchart, for the runners. Use `graph()` instead. */
  readonly nodes: readonly Node<S>[];
}

/** Any algorithm or generator, for code that handles them all alike. */
export type AnyAlgorithm = Runnable<any, any> & ((...args: any[]) => unknown);

/** A generic or overloaded structured form lends its signature to the goto form, whose state cannot be generic. */
export type WithStructured<F, T> = [F] extends [undefined] ? T : F & { readonly structured: F } & T;

/** Whether a value came from `algorithm()` or `generator()`, of this copy of the package or another. */
export function isAlgorithm(value: unknown): value is AnyAlgorithm {
  return typeof value === 'function' && 'nodes' in value && 'phases' in value;
}

type Given<A extends unknown[], S> = Definition<A, S, string> & { readonly structured?: (...args: A) => unknown };

/** Checks a definition, and hangs its attributes on the function that `make` gives. */
export function define<A extends unknown[], S>(
  kind: 'algorithm' | 'generator',
  definition: Given<A, S>,
  make: (nodes: readonly Node<S>[]) => (...args: A) => unknown,
): unknown {
  const nodes = compile(definition?.phases as Record<string, Phase<S>>);
  const { setup, inputs, examples, structured, calls } = definition;
  if (calls && typeof calls !== 'function') throw new DefinitionError('"calls" must be a function: () => ({ name })');
  if (typeof setup !== 'function') throw new DefinitionError('"setup" must be a function that returns the state');
  if (inputs && !Array.isArray(inputs))
    throw new DefinitionError('"inputs" must be a list, with an item for each parameter');

  const phases = Object.entries(definition.phases as Record<string, Phase<S>>).map(([label, step]) => [
    label,
    bodyOf(step) === step ? phase(step.title ?? '', step.to, step) : step,
  ]);
  const call = Object.assign(make(nodes), {
    ...definition,
    kind,
    phases: Object.freeze(Object.fromEntries(phases)),
    inputs: inputs && Object.freeze([...inputs]),
    structured: structured && inputs ? caller(inputs, structured) : structured,
  });
  return Object.freeze(
    Object.defineProperties(call, {
      nodes: { value: nodes, enumerable: false },
      definition: { value: definition, enumerable: false },
      examples: typeof examples === 'function' ? { get: examples } : { value: examples },
    }),
  );
}

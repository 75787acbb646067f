import { DefinitionError } from './errors.js';
import type { Request, RequestFrom } from './request.js';

/** The label that ends a run. */
export const END = 'end';
export type End = typeof END;

/** Hands out `yields(state)` as it is at this moment. */
export type Visit = () => void;

/**
 * One step: a function of the state that returns a label to jump, or nothing to go on to the next phase. A call is a
 * kind of jump, and passes for a label in this type.
 */
export interface Phase<S, To extends string = string> {
  (state: S, visit: Visit): To | void;
  /** Every label this phase may go to. */
  readonly to: readonly To[];
  readonly title?: string;
}

// An interface, not an intersection: the compiler infers a call's state from `setup` only if it returns a function type.
export interface TitledPhase<S, To extends string = string, Label = string> extends Phase<S, To> {
  readonly title: string;
  /** Only for the compiler, which learns from it the labels of the definition that the phase is written in. */
  readonly among?: (label: Label) => void;
}

export type Body<S> = (state: S, visit: Visit) => unknown;

// Not an attribute: a user's wrapper that copies a phase's attributes must not be bypassed by the runners.
const bodies = new WeakMap<object, unknown>();

/** The function that does a phase's work, so that a runner can call it without going through the wrapper. */
export function bodyOf<S>(step: Body<S>): Body<S> {
  return (bodies.get(step) as Body<S> | undefined) ?? step;
}

type Giving<S, R> = (state: S, visit: Visit) => R;

type Allowed<S, To> = To | RequestFrom<S, To> | void;

type Fault<R, To> = R extends To | Request<To> | void
  ? never
  : R extends Request<infer Next extends string>
    ? `this phase goes on at ${Exclude<Next, To>}, which is not in its list of labels`
    : R extends string
      ? `this phase returns ${string extends R ? 'any string' : R}, which is not in its list of labels`
      : 'this phase returns a value that is no label: put its body in braces, with no async';

/**
 * The compiler's own words for a wrong function begin with the whole state, and reach the fault lines later. So the
 * fault becomes the type of the title. `R` is what the body returns, and `Right` is the same if that is allowed. They are
 * wrapped in objects so that a caller's type parameter does not leave the test open.
 */
type Title<R, Right, To> = { is: R } extends { is: Right | Request<To> }
  ? string
  : unknown extends R
    ? string
    : Fault<R, To>;

/** Makes a phase. `body` itself is left alone, so it can serve again with other targets. */
export function phase<
  S,
  const To extends readonly Label[],
  Right extends Allowed<S, To[number]> = Allowed<S, To[number]>,
  const R = unknown,
  Label extends string = string,
>(
  title: NoInfer<Title<R, Right, To[number]>>,
  to: To,
  body: Giving<S, R> & Giving<S, Right>,
): TitledPhase<S, To[number], Label> {
  if (typeof title !== 'string' || !Array.isArray(to) || typeof body !== 'function') {
    const lacking = typeof title !== 'string' ? 'title' : Array.isArray(to) ? 'function' : 'list';
    throw new DefinitionError(
      `phase() takes a title, a list of labels and a function, but has no ${lacking}: phase('Stop', [END], (s) => END)`,
    );
  }
  const step = (state: S, visit: Visit): To[number] | void => body(state, visit) as To[number] | void;
  bodies.set(step, bodyOf(body));
  return Object.freeze(Object.assign(step, { title, to: Object.freeze([...to]) }));
}

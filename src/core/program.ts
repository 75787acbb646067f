import { describe, quoteAll } from './describe.js';
import { DefinitionError, JumpError } from './errors.js';
import type { Burst } from './link.js';
import { type Body, bodyOf, END, type Phase } from './phase.js';
import { isRequest } from './request.js';

/** What one step did. */
export interface Jump {
  readonly label: string;
  readonly next: string;
}

/** A declared jump, resolved. */
export interface Exit {
  /** The index of the node it goes to; the number of nodes for `END`. */
  readonly target: number;
  readonly jump: Jump;
  /** Its place among all the definition's jumps, as `graph()` lists them. */
  readonly index: number;
}

/** A phase with its jumps resolved: what both runners execute. */
export interface Node<S> {
  readonly label: string;
  readonly body: Body<S>;
  readonly exits: readonly Exit[];
  /** Where returning nothing leads, declared or not. */
  readonly following: string;
  /** The linked loop that begins here, once a runner has needed it. */
  burst?: Burst<S>;
}

/** Tells a tool more. The field is not enumerable, so the error still equals one with the same message. */
const noting = <E>(error: E, field: keyof E, value: unknown): E => Object.defineProperty(error, field, { value });

/** Checks the phases of a definition and resolves their jumps. */
export function compile<S>(phases: Readonly<Record<string, Phase<S>>>): Node<S>[] {
  let current: string | undefined;
  const fail = (message: string): never => {
    throw noting(new DefinitionError(message), 'label', current);
  };
  if (typeof Object.getPrototypeOf(phases ?? {}) === 'function') fail("write the label __proto__ as ['__proto__']");
  const labels = Object.keys(phases ?? {});
  if (labels.length === 0) fail('there are no phases: give at least one in "phases"');
  const places = new Map([...labels, END].map((label, index) => [label, index]));
  let jumps = 0;

  return labels.map((label, index) => {
    const step = phases[(current = label)];
    if (label === END) fail('"end" cannot be a label, since it is END: rename that phase');
    if (/^(0|[1-9]\d*)$/.test(label)) fail(`JavaScript would reorder the label "${label}": write "A${label}"`);
    if (typeof step !== 'function') fail(`${label} is ${describe(step)}, not a function: make it with phase()`);
    if (!Array.isArray(step.to)) fail(`${label} has no "to" list: make it with phase(), or set its "to"`);
    const exits = [...new Set(step.to)].map((next) => ({
      target:
        places.get(next) ??
        fail(`${label} declares ${describe(next)}, but the labels are ${quoteAll([...places.keys()])}`),
      jump: Object.freeze({ label, next }),
      index: jumps++,
    }));
    return { label, body: bodyOf(step), exits, following: labels[index + 1] ?? END };
  });
}

/** The declared jump that a phase's return value means, if there is one. */
export function findExit<S>({ exits, following }: Node<S>, returned: unknown): Exit | undefined {
  const next = returned === undefined ? following : returned;
  for (let i = 0; i < exits.length; i++) if (exits[i].jump.next === next) return exits[i];
  return undefined;
}

/** The same, or else a `JumpError`. */
export function exitFor<S>(node: Node<S>, returned: unknown): Exit {
  return findExit(node, returned) ?? refuseJump(node, returned);
}

function refuseJump<S>({ label, exits, following }: Node<S>, returned: unknown): never {
  const next = returned === undefined ? following : returned;
  const declared = quoteAll(exits.map((exit) => exit.jump.next));
  const how = returned === undefined ? 'returned nothing, so it went on' : 'went';
  const error = new JumpError(
    typeof next === 'string'
      ? `${label} ${how} to ${describe(next)} but declares only ${declared}`
      : isRequest(next)
        ? `${label} makes a call, but the definition has no "calls"`
        : `${label} returned ${describe(next)}, which is no label: it declares ${declared}`,
  );
  throw typeof next === 'string' ? noting(error, 'returned', returned) : error;
}

/** The `visit` of a definition that has nothing to hand out. */
export function cannotVisit(): never {
  throw new DefinitionError('a phase called visit(): define it with generator() and give "yields"');
}

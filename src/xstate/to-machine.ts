import { assign, enqueueActions, type MetaObject, type StateMachine, type StateSchema } from 'xstate';
import { type AnyAlgorithm, isAlgorithm, type Runnable } from '../core/definition.js';
import { describe } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import { END, type End } from '../core/phase.js';
import { type CallsOptions, type LimitOptions, stepLimit } from '../core/limit.js';
import type { SaveOptions } from '../trace/saved/format.js';
import { Contexts, type MachineContext } from './contexts.js';
import { RunMachine } from './run-machine.js';
import { type StateKey, stateKey } from './state-keys.js';

/** With `calls`, each `STEP` runs one phase of the innermost frame. */
export interface MachineOptions extends LimitOptions, SaveOptions, CallsOptions {
  /** Runs to the end as soon as it starts, without events, for `invoke`. A generator's output is then its items. */
  readonly auto?: boolean;
}

export interface VisitEvent<Y = unknown> {
  readonly type: 'visit';
  readonly value: Y;
}

// prettier-ignore
export type StepMachine<A, S, R, Y, L extends string = any> = StateMachine<
  MachineContext<S, R>, { type: 'STEP' }, {}, never, never, never, never, StateKey<L> | End, string, Readonly<A>, R,
  VisitEvent<Y>, MetaObject, StateSchema
>;

/** Raised when a phase has run. `always` would do as well, but `xstate/graph` does not see those transitions. */
const JUMP = 'gotostep.jump';

type Given = { context: MachineContext };

function configure(a: AnyAlgorithm, options: MachineOptions, contexts: Contexts): object {
  // Targets are ids made from positions, because a dot in a label would be read as a path.
  const idOf = (index: number): string => `gotostep-${index}`;
  const jumpTo = (label: string, index: number): object => ({
    guard: ({ context }: Given) => context.jumping && context.label === label,
    target: `#${idOf(index)}`,
    reenter: !options.auto,
    actions: assign({ jumping: false }),
  });

  // The phase runs in an action, not a guard, so it runs once.
  const advance = enqueueActions(({ context, enqueue }) => {
    const { next, items, hasJumped } = contexts.advance(context as MachineContext);
    for (const value of items) enqueue.emit({ type: 'visit', value } as VisitEvent);
    enqueue.assign({ ...next, jumping: hasJumped, ...(options.auto && a.kind === 'generator' && { result: items }) });
    if (hasJumped) enqueue.raise({ type: JUMP });
  });

  const states = a.nodes.map(({ label, exits }, index) => [
    stateKey(label),
    {
      id: idOf(index),
      description: a.phases[label].title,
      on: options.auto ? {} : { [JUMP]: exits.map(({ jump, target }) => jumpTo(jump.next, target)) },
    },
  ]);
  return {
    id: 'gotostep',
    description: a.title,
    context: ({ input = [] }: { input?: unknown[] }) => contexts.first(input),
    // XState would take a bare empty label for none.
    initial: { target: states[0][0] },
    states: Object.fromEntries([...states, [END, { id: idOf(a.nodes.length), type: 'final' }]]),
    ...(options.auto && { entry: advance }),
    on: {
      STEP: { guard: ({ context }: Given) => context.label !== END, actions: advance },
      ...(options.auto && { [JUMP]: jumpTo(END, a.nodes.length) }),
    },
    output: ({ context }: Given) => context.result,
  };
}

/**
 * An XState 5 machine for an algorithm. Its `input` is the arguments, each label is a state, each `STEP` event runs one
 * phase, each visit is emitted as `{ type: 'visit', value }`, and its `output` is the result.
 */
export function toMachine<A extends unknown[], S, R, Y, const O extends MachineOptions = {}, L extends string = string>(
  a: Runnable<A, S, R, Y, L>,
  options?: O,
): StepMachine<A, S, O extends { auto: true } ? ([Y] extends [never] ? R : Y[]) : R, Y, L> {
  if (!isAlgorithm(a)) throw new InputError(`expected what algorithm() or generator() returns, not ${describe(a)}`);
  stepLimit(options);
  const contexts = new Contexts(a, options ?? {});
  return new RunMachine(configure(a, options ?? {}, contexts), contexts, options?.auto ?? false) as never;
}

import { type AnyActorScope, type AnyMachineSnapshot, isMachineSnapshot, type Snapshot, StateMachine } from 'xstate';
import { InputError } from '../core/errors.js';
import { END } from '../core/phase.js';
import type { Contexts, MachineContext } from './contexts.js';
import { labelOfKey, stateKey } from './state-keys.js';
import { restoreError, type StoredError, storeError } from './stored-error.js';

/** The context of a persisted snapshot. An actor whose input was refused has no run. */
interface Persisted {
  readonly run?: string;
  readonly error?: StoredError;
}

/** A snapshot of any origin: live, persisted or written by hand. */
interface Given {
  readonly status?: string;
  readonly value?: unknown;
  readonly context?: Persisted & Partial<MachineContext>;
  readonly error?: unknown;
}

/** XState's own reads a dot as a path, so that in the state `A.1` it would match `A` too. */
function matches(this: AnyMachineSnapshot, wanted: unknown): boolean {
  if (typeof wanted !== 'string') return false;
  return this.value === (Object.hasOwn(this.machine.states, wanted) ? wanted : stateKey(wanted));
}

const exact = (snapshot: AnyMachineSnapshot): AnyMachineSnapshot => Object.assign(snapshot, { matches });

/**
 * A machine whose context is a run. XState never gets to walk that context, which a cyclic or deep state would not
 * survive, nor leaves it to `JSON.stringify`, which a bigint would not.
 */
export class RunMachine extends StateMachine<any, any, any, any, any, any, any, any, any, any, any, any, any, any> {
  constructor(
    config: object,
    private readonly contexts: Contexts,
    private readonly isAuto: boolean,
    implementations?: RunMachine['implementations'],
  ) {
    super(config as never, implementations);
  }

  override provide(more: never): RunMachine {
    return new RunMachine(this.config, this.contexts, this.isAuto, super.provide(more).implementations);
  }

  override getInitialSnapshot(scope: AnyActorScope, input?: unknown): AnyMachineSnapshot {
    return exact(super.getInitialSnapshot(scope, input));
  }

  override transition(snapshot: AnyMachineSnapshot, event: never, scope: AnyActorScope): AnyMachineSnapshot {
    return exact(super.transition(snapshot, event, scope));
  }

  /** XState does not enter the states of a restored snapshot again, so an `auto` machine has to be set going. */
  override start(snapshot: AnyMachineSnapshot, scope?: AnyActorScope): void {
    super.start(snapshot);
    if (this.isAuto) scope?.self.send({ type: 'STEP' });
  }

  override getPersistedSnapshot(snapshot: AnyMachineSnapshot, settings?: unknown): Snapshot<unknown> {
    const run = snapshot.context?.label === undefined ? undefined : this.contexts.save(snapshot.context);
    const error = storeError(snapshot.error);
    const context: Persisted = { run, ...(error && { error }) };
    return super.getPersistedSnapshot({ ...snapshot, context, output: undefined } as never, settings);
  }

  override resolveState(given: Given): AnyMachineSnapshot {
    const { context, ...rest } = this.settle(given);
    return exact(Object.assign(super.resolveState(rest as never), { context }));
  }

  override restoreSnapshot(given: Given, scope: AnyActorScope): AnyMachineSnapshot {
    if (!isMachineSnapshot(given) && given.context?.label !== undefined)
      throw new InputError('a copy of getSnapshot() may have lost part of the state: store getPersistedSnapshot()');
    const { context, ...rest } = this.settle(given);
    return exact(Object.assign(super.restoreSnapshot({ ...rest, children: {} } as never, scope), { context }));
  }

  /** The fields of the snapshot that goes on from a given one. */
  private settle({ status = 'active', value, context: given = {}, error: left }: Given): Given & { output?: unknown } {
    const error = restoreError(left, given.error);
    let context: MachineContext;
    if (given.run !== undefined) context = this.contexts.resume(given.run);
    else if ('state' in given)
      context = this.contexts.adopt(given, typeof value === 'string' ? labelOfKey(value) : given.label);
    else if (status === 'error') return { status, value: {}, context: {}, error };
    else throw new InputError('this snapshot holds no run: its context needs the "state" to go on from');
    // A migration may have moved the run to another label, or to its end.
    if (status === 'active' || status === 'done') status = context.label === END ? 'done' : 'active';
    return { status, value: stateKey(context.label), context, output: context.result, error };
  }
}

import type { Frame, Pending } from './frames.js';
import type { Exit } from './program.js';
import type { Run } from './start.js';

/** The one way to watch a run. A hook that throws fails the step. `Runner.rush` calls `lend` and `jumps` for few steps. */
export interface Observer {
  /** A phase is about to run. */
  begins?(frame: Frame): void;
  /** What a phase, `result` or the write to `into` gets in place of a frame's state. `run` is the frame's own. */
  lend?(frame: Frame, run: Run): unknown;
  /** What a callee's `setup` gets in place of its arguments. */
  lendArguments?(pending: Pending, run: Run): readonly unknown[];
  /** A phase visits. Gives the item, which `makeItem` makes. */
  visits?(makeItem: () => unknown): unknown;
  /** A phase has returned a call or a pull of `callee`, which is about to be carried out. */
  asks?(frame: Frame, pending: Pending, callee: Frame['algorithm']): void;
  /** A callee has been set up. */
  enters?(frame: Frame): void;
  /** A step is over, with its call if it made one. */
  jumps?(frame: Frame, exit: Exit): void;
}

/** Several observers as one. They hear of each thing in this order. Only the last of them may lend or make items. */
export function together(...given: readonly (Observer | undefined)[]): Observer {
  const all = given.filter((observer) => observer !== undefined);
  if (all.length === 1) return all[0];
  const joined = <K extends keyof Observer>(name: K): Observer[K] => {
    type Hook = (a: unknown, b: unknown, c: unknown) => unknown;
    const hooks = all.flatMap((observer) => (observer[name] as Hook | undefined)?.bind(observer) ?? []);
    if (hooks.length === 0) return undefined;
    return hooks.reduce((first, second) => (a, b, c) => (first(a, b, c), second(a, b, c))) as Observer[K];
  };
  return {
    begins: joined('begins'),
    lend: joined('lend'),
    lendArguments: joined('lendArguments'),
    visits: joined('visits'),
    asks: joined('asks'),
    enters: joined('enters'),
    jumps: joined('jumps'),
  };
}

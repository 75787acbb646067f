import type { AnyAlgorithm } from '../../core/definition.js';
import { comparing, naturalOrder } from '../../core/order.js';
import { kindOf, isObject } from '../../values/kinds.js';
import type { Memory } from './memory.js';

type Call = (...args: unknown[]) => unknown;

/** What a variable is called if it holds a comparison function that no parameter declares. */
const COMPARES = /^(comp|compar\w*|cmp\w*|less\w*|order\w*)$/i;

/** Counts the calls of a run's comparison function, be it given or the default. */
export class Comparisons {
  count = 0;
  /** Whether the run is known to compare in a way that can be seen. */
  isVisible: boolean;
  /** Whether a comparison is under way, so that those it makes in turn are not counted again. */
  private isInside = false;
  /** For each function that is listened to, how often it was called before it was known to compare. */
  private readonly doubts = new Map<Call, number>();
  private readonly originals = new Map<unknown, Call>();
  private readonly replaced: [state: Record<string, unknown>, name: string][] = [];

  constructor(
    private readonly algorithm: AnyAlgorithm,
    private readonly memory: Memory,
  ) {
    this.isVisible = !!algorithm.compares || !!algorithm.inputs?.some((input) => input.compares);
  }

  /** Listens to the default order while a task runs. */
  during<T>(task: () => T): T {
    const { hear } = comparing;
    comparing.hear = () => void (this.isInside || this.count++);
    try {
      return task();
    } finally {
      comparing.hear = hear;
    }
  }

  /** The arguments, with a listener in place of each function that may compare. */
  arguments(args: readonly unknown[]): unknown[] {
    const { inputs } = this.algorithm;
    return args.map((arg, i) => {
      if (typeof arg !== 'function' || arg === naturalOrder) return arg;
      const listener = this.listener(arg as Call);
      if (!inputs?.[i]?.compares) this.doubts.set(listener, 0);
      return listener;
    });
  }

  /** Finds the comparison function among a state's variables. */
  meet(state: unknown): void {
    if (!isObject(state) || kindOf(state) !== 'record') return;
    for (const name of Object.keys(state)) {
      const { value, writable } = Object.getOwnPropertyDescriptor(state, name)!;
      if (typeof value !== 'function' || (value !== naturalOrder && !COMPARES.test(name))) continue;
      if (this.originals.has(value)) {
        this.count += this.doubts.get(value) ?? 0;
        this.doubts.delete(value);
      } else if (value !== naturalOrder) {
        // One that `setup` has built on a declared one, to reverse it say, is heard through that.
        if (!writable || this.originals.size > this.doubts.size + this.replaced.length) continue;
        Reflect.set(state, name, this.listener(value));
        this.replaced.push([state as Record<string, unknown>, name]);
      }
      this.isVisible = true;
    }
  }

  /** Does some work of which nothing is counted. */
  unheard<T>(work: () => T): T {
    const { memory, isInside } = this;
    const { isOn } = memory;
    this.isInside = true;
    memory.isOn = false;
    try {
      return work();
    } finally {
      this.isInside = isInside;
      memory.isOn = isOn;
    }
  }

  isListener(value: unknown): boolean {
    return this.originals.has(value);
  }

  release(): void {
    for (const [state, name] of this.replaced) state[name] = this.originals.get(state[name]) ?? state[name];
  }

  private listener(f: Call): Call {
    const { memory, doubts } = this;
    const heard = (self: unknown, args: unknown[]): unknown => {
      const doubt = doubts.size > 0 ? doubts.get(listener) : undefined;
      if (doubt !== undefined) doubts.set(listener, doubt + 1);
      if (doubt !== undefined || this.isInside) return f.apply(self, args);
      this.count++;
      // What it reads of the keys is part of the comparison.
      for (let i = 0; i < args.length; i++) args[i] = memory.bare(args[i]);
      return this.unheard(() => f.apply(self, args));
    };
    function listener(this: unknown, ...args: unknown[]): unknown {
      return heard(this, args);
    }
    this.originals.set(listener, f);
    return listener;
  }
}

import type { AnyAlgorithm } from '../../core/definition.js';
import type { Frame } from '../../core/frames.js';
import { comparing, naturalOrder } from '../../core/order.js';
import { mentionsOf, parameterNames } from '../../values/closures.js';
import { isObject, kindOf } from '../../values/kinds.js';
import type { Memory } from './memory.js';

type Call = (...args: unknown[]) => unknown;

/** What a comparison function is called, where no parameter declares it. */
const COMPARES = /^(comp|compar\w*|cmp\w*|(is)?(less|greater)(than)?|order)$/i;

const UNSEEN = 'no comparison function was found, and a bare < or === cannot be seen';

/** Counts the calls of a run's comparison function, be it given or the default. */
export class Comparisons {
  count = 0;
  private isFound: boolean;
  /** Whether a listener stands in for an argument. */
  private isGiven = false;
  private fault: string | undefined;
  /** Whether a comparison is under way, so that those it makes in turn are not counted again. */
  private isInside = false;
  /** The names of `setup`'s parameters that hold a comparison function. */
  private readonly names: (string | undefined)[];

  constructor(
    private readonly algorithm: AnyAlgorithm,
    private readonly memory: Memory,
  ) {
    this.isFound = !!algorithm.compares;
    const { inputs = [], setup } = algorithm;
    this.names = parameterNames(setup).map((name, i) =>
      inputs[i]?.compares || COMPARES.test(name ?? '') ? name : undefined,
    );
  }

  /** Why the count is not to be trusted, if it is not. */
  get blindness(): string | undefined {
    return this.fault ?? (this.isFound || this.count > 0 ? undefined : UNSEEN);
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

  /** The arguments, with a listener in place of each comparison function. */
  arguments(args: readonly unknown[]): unknown[] {
    return args.map((arg, i) => {
      if (typeof arg !== 'function' || !(this.names[i] || this.algorithm.inputs?.[i]?.compares)) return arg;
      this.isFound = this.isGiven = true;
      return this.listener(arg as Call);
    });
  }

  /** Finds the comparison functions among a frame's variables. */
  meet({ state, algorithm }: Frame): void {
    if (!isObject(state) || kindOf(state) !== 'record') return;
    const own = algorithm === this.algorithm ? this.names : [];
    for (const name of Object.keys(state)) {
      const { value, writable } = Object.getOwnPropertyDescriptor(state, name)!;
      if (typeof value !== 'function') continue;
      if (value === naturalOrder || this.memory.bare(value) !== value) this.isFound = true;
      // One that `setup` has built on an argument, to reverse it say, is heard through that.
      else if (!this.isGiven && writable && value.length !== 1 && (COMPARES.test(name) || own.includes(name))) {
        Reflect.set(state, name, this.listener(value));
        this.isFound = true;
        // It is declared and it is stored. Any other use of it is out of earshot.
        if (own.includes(name) && mentionsOf(name, algorithm.setup) > 2)
          this.fault = `setup uses its own default for ${name}, which can be heard only if it is passed as an argument`;
      }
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

  private listener(f: Call): Call {
    if (f === naturalOrder) return f;
    const { memory } = this;
    const listener = new Proxy(f, {
      apply: (_, self, args: unknown[]) => {
        if (!this.isInside) this.count++;
        // What it reads of the keys is part of the comparison.
        for (let i = 0; i < args.length; i++) args[i] = memory.bare(args[i]);
        return this.unheard(() => f.apply(self, args));
      },
    });
    memory.standsFor(listener, f);
    return listener;
  }
}

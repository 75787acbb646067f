import type { Measure } from '../core/analyses.js';
import { describe } from '../core/describe.js';
import { DefinitionError } from '../core/errors.js';
import type { Frame } from '../core/frames.js';
import type { Observer } from '../core/observer.js';
import type { Run } from '../core/start.js';

function taken(name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  if (typeof value === 'boolean' || (typeof value === 'bigint' && Number.isSafeInteger(Number(value))))
    return Number(value);
  throw new DefinitionError(`the measure ${describe(name)} must give a finite number, not ${describe(value)}`);
}

/** Takes the measures of one run. */
export class Measuring implements Observer {
  private readonly all: [name: string, measure: Measure][];
  private readonly sums = new Map<string, number>();
  /** A generator's items, if a measure takes them as its result. */
  private readonly items: unknown[] | undefined;
  private collected: readonly unknown[] | undefined;

  constructor(
    private readonly run: Run,
    measures: Readonly<Record<string, Measure>>,
    private readonly unheard: <T>(work: () => T) => T,
  ) {
    this.all = Object.entries(measures);
    const wantsResult = this.all.some(([, measure]) => typeof measure === 'function' && measure.length !== 1);
    this.items = run.algorithm.kind === 'generator' && wantsResult ? [] : undefined;
  }

  begins({ algorithm, nodes, at, state }: Frame): void {
    if (algorithm !== this.run.algorithm) return;
    for (const [name, measure] of this.all) {
      if (typeof measure === 'function' || measure.at !== nodes[at].label) continue;
      const more = this.unheard(() => measure.add(state));
      this.sums.set(name, (this.sums.get(name) ?? 0) + taken(name, more));
    }
  }

  /** Keeps the items of a step that is over, or that waits for its call. */
  jumps(): void {
    const { items, run } = this;
    if (!items || run.visits === this.collected) return;
    for (const item of (this.collected = run.visits)) items.push(item);
  }

  asks(): void {
    this.jumps();
  }

  finish(): Record<string, number> {
    const { run, items, sums } = this;
    const of = (name: string, measure: Measure): number =>
      typeof measure === 'function' ? taken(name, measure(run.state, items ?? run.result)) : (sums.get(name) ?? 0);
    return Object.fromEntries(this.all.map(([name, measure]) => [name, of(name, measure)]));
  }
}

/** One mutant of the source. */
export interface Switch {
  readonly site: number;
  readonly variant: number;
  /** For a module's constant, which no call is seen to reach: the sites of that module. */
  readonly near?: readonly number[];
}

/** What a task does with no mutant on: the sites that it reaches, the fuel that it burns, the time that it takes. */
export interface Measured {
  readonly reached: ReadonlySet<number>;
  readonly ticks: number;
  readonly ms: number;
}

const OFF: Switch = { site: -1, variant: 0 };

/** What mutated code consults as it runs: which mutant is on, and whether it may go on running. */
class Switchboard {
  /** The turns of loops and calls of functions that are left. Below 0, the code was stopped. */
  fuel = Infinity;
  variant = 0;
  /** Each works one constant of a module out again, in the order in which they were loaded. */
  readonly constants: (() => void)[] = [];
  private site = -1;
  private isConstant = false;
  private reached: Set<number> | undefined;

  at(site: number): boolean {
    this.reached?.add(site);
    return site === this.site;
  }

  tick(): void {
    if (--this.fuel < 0) throw new Error('out of fuel');
  }

  turnTo({ site, variant, near }: Switch = OFF): void {
    const wasConstant = this.isConstant;
    Object.assign(this, { site, variant, isConstant: near !== undefined, fuel: Infinity });
    if (wasConstant || near) for (const again of this.constants) again();
  }

  measure(task: () => void, fuel = Number.MAX_SAFE_INTEGER): Measured {
    const reached = (this.reached = new Set<number>());
    const began = performance.now();
    this.fuel = fuel;
    task();
    const measured = { reached, ticks: fuel - this.fuel, ms: performance.now() - began };
    [this.reached, this.fuel] = [undefined, Infinity];
    return measured;
  }
}

export const $m = new Switchboard();

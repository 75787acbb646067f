/** Work for one catalog entry that takes its structured form some tens of milliseconds. */
export interface Workload {
  /** What the work is, for the table: `100,000 random keys`. */
  readonly what: string;
  /** The argument lists of one round, all of one length. They are made untimed, and anew if calls change them. */
  readonly calls: () => unknown[][];
  /** How many items to take from a generator. All by default. */
  readonly take?: number;
}

/** By export name. */
export type Workloads = Record<string, Workload>;

/** An entry, its structured form or a baseline. */
export type Form = (...args: any[]) => unknown;

/** The same work with each list among its arguments replaced, and each number if asked. Calls that shared a list still do. */
export function withLists(work: Workload, list: (given: any[]) => unknown, number?: (k: number) => unknown): Workload {
  return {
    ...work,
    calls() {
      const lists = new Map<unknown, unknown>();
      const replaced = (arg: unknown): unknown => {
        if (Array.isArray(arg)) return lists.get(arg) ?? lists.set(arg, list(arg)).get(arg);
        return number && typeof arg === 'number' ? number(arg) : arg;
      };
      return work.calls().map((args) => Array.from(args, replaced).slice());
    },
  };
}

/** `null` stands for what could not be counted. */
export interface Costs<T = number> {
  readonly comparisons: T | null;
  readonly reads: T | null;
  readonly writes: T | null;
}

export const COSTS = ['comparisons', 'reads', 'writes'] as const;

export const memsOf = ({ reads, writes }: Costs): number | null => (reads === null ? null : reads + writes!);

// Which relations are comparisons of keys, as the book counts them.
import type { Expression } from '../grammar/syntax.js';
import type { Kinds, Slot } from './kinds.js';
import type { Variable } from './variables.js';

/** The slots to which the values of these are copied, and these themselves. */
function reachedFrom(slots: readonly Slot[]): Set<Slot> {
  const reached = new Set(slots.filter(({ kind }) => kind !== 'node'));
  for (const slot of reached) for (const other of slot.copies) reached.add(other);
  return reached;
}

/**
 * A key is an item of a list that is given, or a field of a node that is. A relation compares keys if it has one on each
 * side, or a key on one and a value that is given, such as the one sought, on the other. So `i < N` does not.
 */
export class Keys {
  /** Whether some relation has been found to compare keys. */
  areCompared = false;
  private readonly listed: Set<Slot>;
  private readonly given: Set<Slot>;

  constructor(
    private readonly kinds: Kinds,
    inputs: readonly Variable[],
  ) {
    const slotsOf = (variables: readonly Variable[]): Slot[] => variables.map((one) => kinds.slotOf(one));
    const hasNodes = inputs.some((one) => kinds.slotOf(one).kind === 'node');
    const lists = [...inputs.filter(({ sort }) => sort !== 'plain'), ...(hasNodes ? kinds.fields : [])];
    // What serves as a subscript is a link or a count.
    const isKey = (slot: Slot): boolean => kinds.addressedBy(slot).length === 0;
    this.listed = reachedFrom(slotsOf(lists));
    this.given = reachedFrom(slotsOf(inputs.filter(({ sort }) => sort === 'plain')).filter(isKey));
  }

  compare(...sides: readonly Expression[]): boolean {
    const slots = sides.map((side) => this.kinds.of(side));
    const does =
      slots.some((slot) => this.listed.has(slot)) &&
      slots.every((slot) => this.listed.has(slot) || this.given.has(slot));
    this.areCompared ||= does;
    return does;
  }
}

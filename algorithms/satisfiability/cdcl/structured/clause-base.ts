/** A clause is known by the place of its first literal. These are the places, from there, of what else is kept of it. */
export const LENGTH = -1;
export const LAST_USED = -2;

/** Clauses of two literals or more, one after another in a single array. Each watches its first two. */
export class ClauseBase {
  cells: Int32Array;
  /** Pairs of a clause and a blocker, a literal whose truth spares a look at it. Each literal has a stretch of them. */
  watchers: Int32Array;
  /** For each literal: where its stretch starts, how much of it is in use, and how long it is. */
  readonly starts: Int32Array;
  readonly counts: Int32Array;
  private readonly rooms: Int32Array;
  private allotted = 0;
  given: number[] = [];
  learned: number[] = [];
  private used = 0;

  constructor(variables: number, room: number) {
    this.cells = new Int32Array(room);
    this.watchers = new Int32Array(2 * room);
    this.starts = new Int32Array(2 * variables + 2);
    this.counts = this.starts.slice();
    this.rooms = this.starts.slice();
  }

  /** Copies in the literals from one place up to another, and returns the clause. */
  add(literals: Int32Array, from: number, to: number, lastUsed: number): number {
    const clause = this.used + 2;
    this.used = clause + to - from;
    if (this.used > this.cells.length) this.cells = grown(this.cells, this.used);
    const { cells } = this;
    cells[clause + LENGTH] = to - from;
    cells[clause + LAST_USED] = lastUsed;
    for (let i = from; i < to; i++) cells[clause + i - from] = literals[i];
    this.watch(cells[clause], clause, cells[clause + 1]);
    this.watch(cells[clause + 1], clause, cells[clause]);
    return clause;
  }

  /** This may replace `watchers`, but moves no other literal's stretch. */
  watch(literal: number, clause: number, blocker: number): void {
    const count = this.counts[literal];
    if (count === this.rooms[literal]) this.widen(literal);
    const at = this.starts[literal] + count;
    this.watchers[at] = clause;
    this.watchers[at + 1] = blocker;
    this.counts[literal] = count + 2;
  }

  private widen(literal: number): void {
    const from = this.starts[literal];
    const to = (this.starts[literal] = this.allotted);
    this.allotted += this.rooms[literal] = Math.max(8, 2 * this.rooms[literal]);
    if (this.allotted > this.watchers.length) this.watchers = grown(this.watchers, this.allotted);
    for (let i = this.counts[literal] - 1; i >= 0; i--) this.watchers[to + i] = this.watchers[from + i];
  }

  /** Builds the base anew without the `unwanted` clauses. `fact` is 1 or -1 for a literal that is true or false for good. */
  rebuild(unwanted: ReadonlySet<number>, fact: (literal: number) => number): void {
    const old = this.cells.slice(0, this.used);
    this.used = 0;
    this.counts.fill(0);
    const survivors = (clauses: readonly number[]): number[] => {
      const kept: number[] = [];
      for (const clause of clauses) {
        let isWanted = !unwanted.has(clause);
        let end = clause;
        for (let at = clause; isWanted && at < clause + old[clause + LENGTH]; at++) {
          const truth = fact(old[at]);
          if (truth === 0) old[end++] = old[at];
          isWanted = truth <= 0;
        }
        if (isWanted) kept.push(this.add(old, clause, end, old[clause + LAST_USED]));
      }
      return kept;
    };
    this.given = survivors(this.given);
    this.learned = survivors(this.learned);
  }
}

function grown(array: Int32Array, needed: number): Int32Array {
  if (needed >= 2 ** 30) throw new RangeError('the learned clauses need more than 4 GB: this formula is too hard');
  const roomier = new Int32Array(Math.ceil(1.5 * needed));
  roomier.set(array);
  return roomier;
}

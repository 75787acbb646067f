import type { Formula } from '../../formula.js';
import { ClauseBase, LAST_USED, LENGTH } from './clause-base.js';
import { RestartSchedule } from './restart-schedule.js';
import { VariableOrder } from './variable-order.js';

const NO_CLAUSE = 0;

// What the analysis of a conflict knows of a variable.
const UNSEEN = 0;
const IMPLIED = 1;
const INDEPENDENT = 2;

/** The structured form of `satCdcl`. */
export class Solver {
  /** For each literal: 1 if true, -1 if false, 0 if unset. */
  private readonly truth: Int8Array;
  private readonly levels: Int32Array;
  private readonly reasons: Int32Array;
  /** For each variable, 1 if it was false when last unset, or has never been set. */
  private readonly phases: Uint8Array;
  private readonly trail: Int32Array;
  /** Where on the trail the decision stands that leaves each level. */
  private readonly decisions: Int32Array;
  private assigned = 0;
  private propagated = 0;
  private level = 0;
  private conflicts = 0;
  private readonly base: ClauseBase;
  private readonly order: VariableOrder;
  private readonly restarts = new RestartSchedule();

  private readonly lemma: Int32Array;
  private readonly marks: Uint8Array;
  /** The variables that have marks, in its first `markedCount` places. */
  private readonly marked: Int32Array;
  private markedCount = 0;
  /** For each level, the number of the last conflict whose lemma had a literal of it. */
  private readonly inLemma: Float64Array;
  private readonly path: Int32Array;
  private readonly cursors: Int32Array;

  constructor(
    private readonly formula: Formula,
    firstOrder: Int32Array,
  ) {
    const { n, m, L } = formula;
    this.truth = new Int8Array(2 * n + 2);
    this.levels = new Int32Array(n + 1);
    this.reasons = new Int32Array(n + 1);
    this.phases = new Uint8Array(n + 1).fill(1);
    this.trail = new Int32Array(n);
    this.decisions = new Int32Array(n);
    this.base = new ClauseBase(n, L.length + 2 * m);
    this.order = new VariableOrder(firstOrder);
    this.lemma = new Int32Array(n);
    this.marks = new Uint8Array(n + 1);
    this.marked = new Int32Array(n);
    this.inLemma = new Float64Array(n + 1);
    this.path = new Int32Array(n);
    this.cursors = new Int32Array(n);
  }

  solve(purgeAfter: number): number[] | null {
    if (!this.load()) return null;
    const { n, names } = this.formula;
    let purgeWait = purgeAfter;
    let nextPurge = purgeAfter;
    for (;;) {
      const conflict = this.propagate(false);
      if (conflict !== NO_CLAUSE) {
        if (this.level === 0) return null;
        this.learnFrom(conflict);
      } else if (this.assigned === n) break;
      else if (this.conflicts >= nextPurge) {
        if (this.assignTheRest()) break;
        this.purge();
        purgeWait += Math.ceil(purgeAfter / 10);
        nextPurge = this.conflicts + purgeWait;
      } else {
        if (this.restarts.isStalled(this.conflicts)) this.restart();
        this.decide();
      }
    }
    const model: number[] = [];
    for (let variable = 1; variable <= n; variable++) model.push(this.truth[2 * variable] * names[variable]);
    return model;
  }

  /** False if the clauses of fewer than two literals cannot all hold. */
  private load(): boolean {
    const { base, truth } = this;
    const { m, L: literals, START: starts, hasEmptyClause } = this.formula;
    for (let j = 1; j <= m; j++) {
      const first = literals[starts[j]];
      if (starts[j] + 1 < starts[j + 1]) base.given.push(base.add(literals, starts[j], starts[j + 1], 0));
      else if (truth[first] === 0) this.assign(first, NO_CLAUSE);
      else if (truth[first] < 0) return false;
    }
    return !hasEmptyClause;
  }

  private assign(literal: number, reason: number): void {
    this.trail[this.assigned++] = literal;
    this.truth[literal] = 1;
    this.truth[literal ^ 1] = -1;
    this.levels[literal >> 1] = this.level;
    this.reasons[literal >> 1] = reason;
  }

  private bestUnset(): number {
    const { order, truth } = this;
    while (truth[2 * order.best] !== 0) order.dropBest();
    return order.best;
  }

  private decide(): void {
    const variable = this.bestUnset();
    this.order.dropBest();
    this.decisions[this.level++] = this.assigned;
    this.assign(2 * variable + this.phases[variable], NO_CLAUSE);
  }

  /** Sets every variable whatever the conflicts, and says whether there was none. */
  private assignTheRest(): boolean {
    let clean = true;
    while (this.assigned < this.formula.n) {
      this.decide();
      if (this.propagate(true) !== NO_CLAUSE) clean = false;
    }
    return clean;
  }

  /** Sets what is forced, and returns a clause that is false, if it meets one. */
  private propagate(despiteConflicts: boolean): number {
    const { truth, trail, base } = this;
    const { cells, starts, counts } = base;
    let { watchers } = base;
    let conflict = NO_CLAUSE;
    while (this.propagated < this.assigned) {
      const lost = trail[this.propagated++] ^ 1;
      for (let at = starts[lost], end = at + counts[lost]; at < end; at += 2) {
        if (truth[watchers[at + 1]] > 0) continue;
        const clause = watchers[at];
        const partner = (watchers[at + 1] = cells[clause] ^ cells[clause + 1] ^ lost);
        if (truth[partner] > 0) continue;
        cells[clause] = partner;
        const stop = clause + cells[clause + LENGTH];
        let p = clause + 2;
        while (p < stop && truth[cells[p]] < 0) p++;
        if (p < stop) {
          base.watch((cells[clause + 1] = cells[p]), clause, partner);
          watchers = base.watchers;
          cells[p] = lost;
          counts[lost] -= 2;
          end -= 2;
          watchers[at] = watchers[end];
          watchers[at + 1] = watchers[end + 1];
          at -= 2;
          continue;
        }
        cells[clause + 1] = lost;
        if (truth[partner] === 0) this.assign(partner, clause);
        else if (despiteConflicts) conflict = clause;
        else return clause;
      }
    }
    return conflict;
  }

  private mark(variable: number, verdict: number): void {
    this.marks[variable] = verdict;
    this.marked[this.markedCount++] = variable;
  }

  /** Resolves until one literal of this level is left, then jumps back and asserts its negation. */
  private learnFrom(conflict: number): void {
    const { levels, reasons, trail, lemma, marks, base, level } = this;
    const { cells } = base;
    const lastUsed = this.conflicts++;
    let size = 1;
    let open = 0;
    let at = this.assigned - 1;
    for (let clause = conflict; ; clause = reasons[trail[at--] >> 1]) {
      cells[clause + LAST_USED] = lastUsed;
      for (let p = clause, stop = clause + cells[clause + LENGTH]; p < stop; p++) {
        const variable = cells[p] >> 1;
        if (marks[variable] !== UNSEEN || levels[variable] === 0) continue;
        this.mark(variable, IMPLIED);
        this.order.reward(variable);
        this.inLemma[levels[variable]] = this.conflicts;
        if (levels[variable] < level) lemma[size++] = cells[p];
        else open++;
      }
      while (marks[trail[at] >> 1] === UNSEEN) at--;
      if (--open === 0) break;
    }
    lemma[0] = trail[at] ^ 1;
    size = this.minimize(size);
    while (this.markedCount > 0) marks[this.marked[--this.markedCount]] = UNSEEN;

    this.backjump(size === 1 ? 0 : levels[lemma[1] >> 1]);
    const reason = size === 1 ? NO_CLAUSE : base.add(lemma, 0, size, this.conflicts);
    if (reason !== NO_CLAUSE) base.learned.push(reason);
    this.assign(lemma[0], reason);
    this.order.fade();
  }

  /** Leaves out of the lemma what the rest of it implies, puts one of the latest level second, and returns its size. */
  private minimize(size: number): number {
    const { lemma, levels } = this;
    let kept = 1;
    for (let i = 1, latest = 0; i < size; i++) {
      const literal = lemma[i];
      if (this.reasons[literal >> 1] !== NO_CLAUSE && this.followsFromLemma(literal >> 1)) continue;
      const isLater = levels[literal >> 1] > latest;
      lemma[kept++] = isLater ? lemma[1] : literal;
      if (isLater) latest = levels[(lemma[1] = literal) >> 1];
    }
    return kept;
  }

  /** Searches back through the reasons. A decision, or a level that the lemma lacks, shows that the answer is no. */
  private followsFromLemma(start: number): boolean {
    const { reasons, levels, marks, path, cursors } = this;
    const { cells } = this.base;
    path[0] = start;
    cursors[0] = 1;
    for (let depth = 0; ;) {
      const reason = reasons[path[depth]];
      const length = cells[reason + LENGTH];
      let i = cursors[depth];
      let cause = 0;
      for (; i < length; i++) {
        cause = cells[reason + i] >> 1;
        if (marks[cause] !== IMPLIED && levels[cause] > 0) break;
      }
      if (i === length) {
        if (depth === 0) return true;
        this.mark(path[depth--], IMPLIED);
      } else if (
        marks[cause] === UNSEEN &&
        reasons[cause] !== NO_CLAUSE &&
        this.inLemma[levels[cause]] === this.conflicts
      ) {
        cursors[depth++] = i + 1;
        path[depth] = cause;
        cursors[depth] = 1;
      } else {
        while (depth > 0) this.mark(path[depth--], INDEPENDENT);
        return false;
      }
    }
  }

  private backjump(level: number): void {
    const { truth, phases, trail, restarts, order } = this;
    const keep = this.decisions[level];
    for (let at = this.assigned - 1; at >= keep; at--) {
      const literal = trail[at];
      restarts.note((literal & 1) ^ phases[literal >> 1]);
      phases[literal >> 1] = literal & 1;
      truth[literal] = truth[literal ^ 1] = 0;
      order.offer(literal >> 1);
    }
    this.level = level;
    this.assigned = this.propagated = keep;
  }

  /** Takes back the decisions from the first one that would not be made again now. */
  private restart(): void {
    const rival = this.bestUnset();
    for (let level = 0; level < this.level; level++) {
      if (this.order.outranks(rival, this.trail[this.decisions[level]] >> 1)) return this.backjump(level);
    }
  }

  /** Keeps the half of the learned clauses that span the fewest levels. Every variable must be set. */
  private purge(): void {
    const { truth, levels, base } = this;
    const { cells } = base;
    // For each level: 2i + 1 once clause i has a literal of it, and 2i + 2 once it has a true one.
    const met = new Int32Array(this.level + 1);
    const rated = base.learned.map((clause, i) => {
      let satisfied = 0;
      let spanned = 0;
      for (let p = clause + cells[clause + LENGTH] - 1; p >= clause; p--) {
        const level = levels[cells[p] >> 1];
        const stamp = truth[cells[p]] > 0 ? 2 * i + 2 : 2 * i + 1;
        if (level === 0 || met[level] >= stamp) continue;
        if (met[level] <= 2 * i) spanned++;
        if (stamp % 2 === 0) satisfied++;
        met[level] = stamp;
      }
      const range = Math.floor(16 * (satisfied + 0.4 * (spanned - satisfied)));
      return { clause, range, lastUsed: cells[clause + LAST_USED] };
    });
    rated.sort((a, b) => a.range - b.range || b.lastUsed - a.lastUsed);
    this.backjump(0);
    const unwanted = rated.slice(Math.ceil(rated.length / 2)).map(({ clause }) => clause);
    base.rebuild(new Set(unwanted), (literal) => truth[literal]);
  }
}

import type { ExactCoverProblem } from 'gotostep/algorithms';

/** Tests each square against the queens above it, as basic backtracking does. */
export function* queens(n: number): Generator<number[], void, undefined> {
  if (n === 0) return yield [];
  const x = new Array<number>(n).fill(-1);
  for (let row = 0; row >= 0;) {
    const column = nextSafe(x, row, n);
    if (column === n) x[row--] = -1;
    else {
      x[row] = column;
      if (row === n - 1) yield x.slice();
      else row++;
    }
  }
}

/** The next safe square to the right of a row's queen, or n. */
function nextSafe(x: readonly number[], row: number, n: number): number {
  squares: for (let column = x[row] + 1; column < n; column++) {
    for (let k = 0; k < row; k++) {
      const apart = x[k] - column;
      if (apart === 0 || apart === row - k || apart === k - row) continue squares;
    }
    return column;
  }
  return n;
}

export function* exactCover(problem: ExactCoverProblem): Generator<number[], void, undefined> {
  const links = new DancingLinks(problem);
  const { item, down, option } = links;
  const x = new Int32Array(problem.primary.length);
  for (let level = 0; ;) {
    let i = links.choose();
    let p = down[i];
    if (i === 0) {
      const chosen = new Array<number>(level);
      for (let l = 0; l < level; l++) {
        let k = l;
        for (; k > 0 && chosen[k - 1] > option[x[l]]; k--) chosen[k] = chosen[k - 1];
        chosen[k] = option[x[l]];
      }
      yield chosen;
    } else if (p !== i) links.cover(i);
    while (p === i) {
      if (level === 0) return;
      p = x[--level];
      links.uncoverOthers(p);
      i = item[p];
      p = down[p];
      if (p === i) links.uncover(i);
    }
    links.coverOthers(p);
    x[level++] = p;
  }
}

/**
 * Nodes 1 to n head the items' lists. The options follow, with a spacer on either side whose item is 0: its `up` is the
 * first node of the option before, and its `down` the last node of the option after.
 */
class DancingLinks {
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly length: Int32Array;
  readonly item: Int32Array;
  readonly option: Int32Array;
  readonly up: Int32Array;
  readonly down: Int32Array;

  constructor({ primary, secondary = [], options }: ExactCoverProblem) {
    const numbers = new Map<string, number>();
    for (const name of primary) numbers.set(name, numbers.size + 1);
    for (const name of secondary) numbers.set(name, numbers.size + 1);
    const n = numbers.size;
    let nodes = n + 2;
    for (const names of options) nodes += names.length + 1;
    const left = (this.left = new Int32Array(n + 1));
    const right = (this.right = new Int32Array(n + 1));
    const length = (this.length = new Int32Array(n + 1));
    const item = (this.item = new Int32Array(nodes));
    const option = (this.option = new Int32Array(nodes));
    const up = (this.up = new Int32Array(nodes));
    const down = (this.down = new Int32Array(nodes));
    for (let i = 0; i <= n; i++) left[i] = right[i] = up[i] = down[i] = i;
    for (let i = 0; i <= primary.length; i++) left[(right[i] = i < primary.length ? i + 1 : 0)] = i;
    for (let k = 0, p = n + 1; k < options.length; k++) {
      const spacer = p;
      for (const name of options[k]) {
        const i = numbers.get(name)!;
        item[++p] = i;
        option[p] = k;
        up[p] = up[i];
        down[p] = i;
        down[up[i]] = p;
        up[i] = p;
        length[i]++;
      }
      down[spacer] = p++;
      up[p] = spacer + 1;
    }
  }

  /** The first of the items with the fewest options, or 0 if all are covered. */
  choose(): number {
    const { right, length } = this;
    let best = right[0];
    for (let i = best, fewest = length[best]; i !== 0 && fewest > 0; i = right[i]) {
      if (length[i] < fewest) fewest = length[(best = i)];
    }
    return best;
  }

  cover(i: number): void {
    const { left, right, length, item, up, down } = this;
    for (let p = down[i]; p !== i; p = down[p]) {
      for (let q = p + 1; q !== p;) {
        const j = item[q];
        const above = up[q];
        if (j === 0) q = above;
        else {
          const below = down[q++];
          down[above] = below;
          up[below] = above;
          length[j]--;
        }
      }
    }
    left[right[i]] = left[i];
    right[left[i]] = right[i];
  }

  uncover(i: number): void {
    const { left, right, length, item, up, down } = this;
    left[right[i]] = right[left[i]] = i;
    for (let p = up[i]; p !== i; p = up[p]) {
      for (let q = p - 1; q !== p;) {
        const j = item[q];
        const below = down[q];
        if (j === 0) q = below;
        else {
          down[up[q]] = q;
          up[below] = q--;
          length[j]++;
        }
      }
    }
  }

  coverOthers(p: number): void {
    const { item, up } = this;
    for (let q = p + 1; q !== p;) {
      if (item[q] === 0) q = up[q];
      else this.cover(item[q++]);
    }
  }

  uncoverOthers(p: number): void {
    const { item, down } = this;
    for (let q = p - 1; q !== p;) {
      if (item[q] === 0) q = down[q];
      else this.uncover(item[q--]);
    }
  }
}

// Literal 2k is variable k, and 2k + 1 its negation. A variable's value is 1, 0, or -1 while it is unset.

/** Cyclic DPLL with one watched literal a clause, for variables numbered without large gaps. */
export function satDpll(clauses: readonly (readonly number[])[]): number[] | null {
  let n = 0;
  let cells = 0;
  for (const clause of clauses) {
    if (clause.length === 0) return null;
    cells += clause.length;
    for (const literal of clause) n = Math.max(n, Math.abs(literal));
  }
  const literals = new Int32Array(cells);
  const start = new Int32Array(clauses.length + 2);
  const lastClause = new Int32Array(2 * n + 2).fill(-1);
  let m = 0;
  for (let j = 0; j < clauses.length; j++) {
    let p = start[m + 1];
    let alwaysTrue = false;
    for (const literal of clauses[j]) {
      const l = literal > 0 ? 2 * literal : 1 - 2 * literal;
      if (lastClause[l ^ 1] === j) alwaysTrue = true;
      if (lastClause[l] !== j) literals[p++] = l;
      lastClause[l] = j;
    }
    if (!alwaysTrue) start[++m + 1] = p;
  }

  const values = search(n, m, literals, start);
  if (values === null) return null;
  const model: number[] = [];
  for (let k = 1; k <= n; k++) {
    if (lastClause[2 * k] >= 0 || lastClause[2 * k + 1] >= 0) model.push(values[k] === 1 ? k : -k);
  }
  return model;
}

function search(n: number, m: number, literals: Int32Array, start: Int32Array): Int8Array | null {
  const watch = new Int32Array(2 * n + 2);
  const link = new Int32Array(m + 1);
  for (let j = m; j >= 1; j--) {
    link[j] = watch[literals[start[j]]];
    watch[literals[start[j]]] = j;
  }
  const values = new Int8Array(n + 1).fill(-1);
  const trail = new Int32Array(n);
  const guessed = new Uint8Array(n);
  // The ring of the unset variables that some clause watches.
  const next = new Int32Array(n + 1);
  let tail = 0;
  for (let k = n; k >= 1; k--) if ((watch[2 * k] | watch[2 * k + 1]) !== 0) tail = joined(next, tail, k);

  for (let depth = 0; tail !== 0;) {
    let k: number;
    let forced: number;
    for (const last = tail; ;) {
      k = next[tail];
      forced = hasUnit(watch[2 * k], link, literals, start, values);
      forced += 2 * hasUnit(watch[2 * k + 1], link, literals, start, values);
      if (forced !== 0 || (tail = k) === last) break;
    }
    if (forced === 3) {
      for (; depth > 0 && guessed[depth - 1] === 0; depth--) {
        k = trail[depth - 1];
        values[k] = -1;
        if ((watch[2 * k] | watch[2 * k + 1]) !== 0) joined(next, tail, k);
      }
      if (depth === 0) return null;
      guessed[depth - 1] = 0;
      k = trail[depth - 1];
      values[k] ^= 1;
    } else {
      k = next[tail];
      values[k] = forced !== 0 ? forced & 1 : watch[2 * k] !== 0 && watch[2 * k + 1] === 0 ? 1 : 0;
      guessed[depth] = forced === 0 ? 1 : 0;
      trail[depth++] = k;
      if (k === tail) tail = 0;
      else next[tail] = next[k];
    }
    const lost = 2 * k + values[k];
    for (let j = watch[lost]; j !== 0;) {
      const following = link[j];
      let p = start[j] + 1;
      let l = literals[p];
      while (values[l >> 1] === (l & 1)) l = literals[++p];
      if (values[l >> 1] < 0 && (watch[l] | watch[l ^ 1]) === 0) tail = joined(next, tail, l >> 1);
      literals[start[j]] = l;
      literals[p] = lost;
      link[j] = watch[l];
      watch[l] = j;
      j = following;
    }
    watch[lost] = 0;
  }
  return values;
}

/** 1 if a clause in the chain from j on is false but for its watched literal, else 0. */
function hasUnit(j: number, link: Int32Array, literals: Int32Array, start: Int32Array, values: Int8Array): number {
  for (; j !== 0; j = link[j]) {
    const end = start[j + 1];
    let p = start[j] + 1;
    while (p < end && values[literals[p] >> 1] === (literals[p] & 1)) p++;
    if (p === end) return 1;
  }
  return 0;
}

/** Puts k at the head of the ring, and returns its tail. */
function joined(next: Int32Array, tail: number, k: number): number {
  if (tail === 0) return (next[k] = k);
  next[k] = next[tail];
  next[tail] = k;
  return tail;
}

/** Cycle by cycle, in the one copy. A complement marks a place that is done. */
export function invertPermutation(p: readonly number[]): number[] {
  const x = p.slice();
  for (let m = x.length - 1; m >= 0; m--) {
    let i = x[m];
    if (i < 0) x[m] = ~i;
    else {
      let from = m;
      while (i !== m) {
        const next = x[i];
        x[i] = ~from;
        from = i;
        i = next;
      }
      x[m] = from;
    }
  }
  return x;
}

export function tableauInsert(rows: number[][], x: number): { row: number; column: number } {
  let column = rows.length > 0 ? rows[0].length : 0;
  for (let row = 0; row < rows.length; row++) {
    const cells = rows[row];
    if (column > cells.length) column = cells.length;
    while (column > 0 && x < cells[column - 1]) column--;
    if (column === cells.length) {
      cells.push(x);
      return { row, column };
    }
    const bumped = cells[column];
    cells[column] = x;
    x = bumped;
  }
  rows.push([x]);
  return { row: rows.length - 1, column: 0 };
}

import type { BinaryTree, BinaryTreeNode } from 'gotostep/algorithms';

/** For objects that are integers, of any size and with any gaps. */
export function topologicalSort(pairs: readonly (readonly [number, number])[]): number[] {
  const numbers = new Map<number, number>();
  const names: number[] = [];
  const ends = new Int32Array(2 * pairs.length);
  for (let e = 0; e < ends.length; e++) {
    const name = pairs[e >> 1][e & 1];
    let k = numbers.get(name);
    if (k === undefined) numbers.set(name, (k = names.push(name) - 1));
    ends[e] = k;
  }
  const n = names.length;
  const count = new Int32Array(n);
  const top = new Int32Array(n).fill(-1);
  const next = new Int32Array(pairs.length);
  for (let p = 0; p < pairs.length; p++) {
    count[ends[2 * p + 1]]++;
    next[p] = top[ends[2 * p]];
    top[ends[2 * p]] = p;
  }

  const queue = new Int32Array(n);
  let rear = 0;
  for (let k = 0; k < n; k++) if (count[k] === 0) queue[rear++] = k;
  // The objects 1 to n start in their own order, and any others as they first appear.
  if (names.every((name) => name >= 1 && name <= n)) queue.subarray(0, rear).sort((j, k) => names[j] - names[k]);
  const output = new Array<number>(n);
  for (let front = 0; front < rear; front++) {
    output[front] = names[queue[front]];
    for (let p = top[queue[front]]; p >= 0; p = next[p]) {
      const k = ends[2 * p + 1];
      if (--count[k] === 0) queue[rear++] = k;
    }
  }
  if (rear < n) throw new RangeError('the pairs hold a cycle');
  return output;
}

export function* inorder<T>(node: BinaryTree<T>): Generator<T, void, undefined> {
  const stack: BinaryTreeNode<T>[] = [];
  for (;;) {
    for (; node !== null; node = node.left) stack.push(node);
    if (stack.length === 0) return;
    const visited = stack.pop()!;
    yield visited.value;
    node = visited.right;
  }
}

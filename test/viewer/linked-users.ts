// Algorithms on linked nodes as users write them, with nothing said of pictures.
import { algorithm, END, phase } from 'gotostep';

export const reverse = algorithm({
  examples: [[5]],
  setup(n) {
    let head = null;
    while (n > 0) head = { val: 10 * n--, next: head };
    return { prev: null, curr: head, next: null };
  },
  phases: {
    R1: phase('Any left?', ['R2', END], (s) => (s.curr === null ? END : void (s.next = s.curr.next))),
    R2: phase('Turn the link', ['R3'], (s) => void (s.curr.next = s.prev)),
    R3: phase('Move on', ['R1'], (s) => ((s.prev = s.curr), (s.curr = s.next), 'R1')),
  },
});

export const josephus = algorithm({
  examples: [[6], [14]],
  setup(n) {
    const first = { man: 1, after: null };
    let last = first;
    for (let man = 2; man <= n; man++) last = last.after = { man, after: null };
    last.after = first;
    return { p: last, out: null };
  },
  phases: {
    J1: phase('Skip one', ['J2', END], (s) => (s.p.after === s.p ? END : void (s.p = s.p.after))),
    J2: phase('Remove one', ['J1'], (s) => ((s.out = s.p.after), (s.p.after = s.out.after), 'J1')),
  },
});

class TreeNode {
  left = null;
  right = null;
  constructor(key, parent) {
    this.key = key;
    this.parent = parent;
  }
}

export const grow = algorithm({
  examples: [[[50, 30, 70, 20, 40, 60, 80, 35, 45]]],
  setup: (keys) => ({ keys, i: 0, tree: { root: null, size: 0 }, x: null }),
  phases: {
    G1: phase('Next key', ['G1', 'G2', END], (s) => {
      if (s.i === s.keys.length) return END;
      s.x = s.tree.root;
      if (s.x) return 'G2';
      s.tree.root = new TreeNode(s.keys[s.i++], null);
      return 'G1';
    }),
    G2: phase('Go down', ['G1', 'G2'], (s) => {
      const side = s.keys[s.i] < s.x.key ? 'left' : 'right';
      if (s.x[side]) return ((s.x = s.x[side]), 'G2');
      s.x[side] = new TreeNode(s.keys[s.i++], s.x);
      return 'G1';
    }),
  },
});

export const dag = algorithm({
  examples: [[]],
  setup() {
    const [x, y] = [{ name: 'x' }, { name: 'y' }];
    const sum = { op: '+', args: [x, y] };
    const square = { op: '*', args: [sum, sum] };
    return { stack: [{ op: '-', args: [square, { op: '/', args: [sum, y] }] }], at: null };
  },
  phases: {
    D: phase('Walk', ['D', END], (s) => {
      if (s.stack.length === 0) return END;
      s.at = s.stack.pop();
      s.stack.push(...(s.at.args ?? []));
      return 'D';
    }),
  },
});

class Cache {
  map = new Map();
  head = { key: 'H', value: 0, prev: null, next: null };
  tail = { key: 'T', value: 0, prev: this.head, next: null };
  constructor() {
    this.head.next = this.tail;
  }
}

export const lru = algorithm({
  examples: [[['a', 'b', 'c', 'a', 'b']]],
  setup: (keys) => ({ keys, i: 0, cache: new Cache(), node: null }),
  phases: {
    L1: phase('Look up', ['L2', END], (s) => {
      if (s.i === s.keys.length) return END;
      const key = s.keys[s.i++];
      if (!s.cache.map.has(key)) s.cache.map.set(key, { key, value: s.i, prev: null, next: null });
      s.node = s.cache.map.get(key);
    }),
    L2: phase('Unlink', ['L3'], ({ node }) => {
      if (node.prev) [node.prev.next, node.next.prev] = [node.next, node.prev];
    }),
    L3: phase('Put in front', ['L1'], ({ node, cache: { head } }) => {
      [node.prev, node.next] = [head, head.next];
      head.next = head.next.prev = node;
      return 'L1';
    }),
  },
});

import { algorithm, type Draw, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { markedNodes } from './linked-pictures.js';
import { isIndex, pairs } from './pairs.js';

/** Each node is two links, to indices or to nothing. `null` is an atom, which has no links. */
type Nodes = readonly (readonly [number | null, number | null] | null)[];

/** The null link. Nodes keep the caller's indices, so it cannot be 0. */
const NIL = -1;

/**
 * Marks all that can be reached from a root, with no stack: on the way down each link is turned round to show the way
 * back, and on the way up it is restored. The method is Schorr and Waite's. TAOCP 2.3.5, Algorithm E.
 *
 * @see https://github.com/LoremipsumSharp/forrest.taocp/blob/5f235fe688ff94e2e0a8102210e6acd558bfaf61/vol.1/p.418_E.c
 */
export const markReachable = algorithm({
  id: '2.3.5E',
  title: 'Marking, by link reversal',
  aliases: ['Schorr–Waite', 'garbage collection', 'pointer reversal', 'mark and sweep'],
  returns: 'for each node, whether the root leads to it',
  cost: 'O(n)',
  inputs: [
    {
      ...pairs<unknown>('nodes', {
        type: '[number | null, number | null][]',
        expects: 'a list of nodes [a, b], whose links are indices or null; a node that is null is an atom',
        member: ([nodes]) => `null or an index from 0 to ${nodes.length - 1}`,
        accepts: (member, args) => member === null || isIndex(member, args[0].length),
        orNull: true,
        sample: (draw, size) => input.listOf(size, () => [draw(0, size - 1), draw(0, size - 1)]),
      }),
      vary: anyNodes,
      // In typed rows, the word `null` arrives as text.
      convert: (value) => (Array.isArray(value) ? value.map(withNulls) : value),
    },
    input.custom<number | null>('root', {
      type: 'number | null',
      shape: 'single',
      expects: 'the index of a node, or null',
      reads: 'value',
      check: (root, [nodes]) =>
        root === null || isIndex(root, nodes.length)
          ? undefined
          : input.mustBe('root', `null or the index of one of the ${nodes.length} nodes`, root),
      sample: (_draw, _size, [nodes]) => (nodes.length > 0 ? 0 : null),
      vary: (draw, _size, [nodes]) => anyLink(draw, nodes.length),
    }),
  ],
  // prettier-ignore
  examples: [[[[1, 2], null, [3, 4], [4, null], [2, 3], [0, 5]], 0]],
  inWords: (marks: boolean[]) => `the root leads to ${marks.filter(Boolean).length} of the ${marks.length} nodes`,
  pictures: [markedNodes],
  setup(nodes: Nodes, root: number | null) {
    const ATOM = new Uint8Array(nodes.length);
    const ALINK = new Int32Array(nodes.length);
    const BLINK = new Int32Array(nodes.length);
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      if (node === null) ATOM[i] = 1;
      ALINK[i] = node?.[0] ?? NIL;
      BLINK[i] = node?.[1] ?? NIL;
    }
    return {
      MARK: new Uint8Array(nodes.length),
      ATOM, // 1 for an atom, and for a node whose ALINK is turned round just now
      ALINK,
      BLINK,
      P0: root ?? NIL,
      P: NIL, // the node in hand
      Q: NIL, // a neighbour of P
      T: NIL, // the node from which P was reached
    };
  },
  phases: {
    E1: phase('Start at the root', ['E2', END], (s) => {
      // The book always has a root.
      if (s.P0 === NIL) return END;
      s.T = NIL;
      s.P = s.P0;
    }),
    E2: phase('Mark the node', ['E3'], (s) => {
      s.MARK[s.P] = 1;
    }),
    E3: phase('Has it no links?', ['E4', 'E6'], (s) => {
      if (s.ATOM[s.P] === 1) return 'E6';
    }),
    E4: phase('Descend by the first link', ['E2', 'E5'], (s) => {
      s.Q = s.ALINK[s.P];
      if (s.Q !== NIL && s.MARK[s.Q] === 0) {
        s.ATOM[s.P] = 1;
        s.ALINK[s.P] = s.T;
        s.T = s.P;
        s.P = s.Q;
        return 'E2';
      }
    }),
    E5: phase('Descend by the second link', ['E2', 'E6'], (s) => {
      s.Q = s.BLINK[s.P];
      if (s.Q !== NIL && s.MARK[s.Q] === 0) {
        s.BLINK[s.P] = s.T;
        s.T = s.P;
        s.P = s.Q;
        return 'E2';
      }
    }),
    E6: phase('Climb back and restore a link', ['E5', 'E6', END], (s) => {
      if (s.T === NIL) return END;
      s.Q = s.T;
      if (s.ATOM[s.Q] === 1) {
        s.ATOM[s.Q] = 0;
        s.T = s.ALINK[s.Q];
        s.ALINK[s.Q] = s.P;
        s.P = s.Q;
        return 'E5';
      }
      s.T = s.BLINK[s.Q];
      s.BLINK[s.Q] = s.P;
      s.P = s.Q;
      return 'E6';
    }),
  },
  result: (s) => asBooleans(s.MARK),

  structured(nodes: Nodes, root: number | null): boolean[] {
    const links = new Int32Array(2 * nodes.length);
    for (let i = 0; i < nodes.length; i++) {
      links[2 * i] = nodes[i]?.[0] ?? NIL;
      links[2 * i + 1] = nodes[i]?.[1] ?? NIL;
    }
    // 0 for a node not reached; else 1 more than the number of its links that have been tried.
    const progress = new Uint8Array(nodes.length);
    let behind = NIL;
    let node = root ?? NIL;
    if (node !== NIL) progress[node] = 1;
    while (node !== NIL) {
      if (progress[node] < 3) {
        const link = 2 * node + progress[node]++ - 1;
        const ahead = links[link];
        if (ahead === NIL || progress[ahead] > 0) continue;
        links[link] = behind;
        behind = node;
        node = ahead;
        progress[node] = 1;
      } else {
        const finished = node;
        node = behind;
        if (node === NIL) break;
        const link = 2 * node + progress[node] - 2;
        behind = links[link];
        links[link] = finished;
      }
    }
    return asBooleans(progress);
  },
});

function asBooleans(marks: Uint8Array): boolean[] {
  const marked = new Array<boolean>(marks.length);
  for (let i = 0; i < marks.length; i++) marked[i] = marks[i] > 0;
  return marked;
}

function withNulls(node: unknown): unknown {
  if (!Array.isArray(node)) return node;
  return node.length === 1 && node[0] === 'null' ? null : node.map((link) => (link === 'null' ? null : link));
}

function anyLink(draw: Draw, length: number): number | null {
  const index = draw(0, length);
  return index < length ? index : null;
}

function anyNodes(draw: Draw, size: number): Nodes {
  const length = draw(0, size);
  return input.listOf(length, () =>
    draw(0, size > 6 ? 4 : 1) === 0 ? null : [anyLink(draw, length), anyLink(draw, length)],
  );
}

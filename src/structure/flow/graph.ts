import type { List } from './tree.js';

export interface Exit {
  readonly to: Step;
  /**
   * Where in its step the jump stands. In a loop or `switch`, the next step's code may take its place. Where it is
   * `sealed`, as in a `try`, that would change the meaning.
   */
  readonly from: 'open' | 'enclosed' | 'sealed';
}

/** A phase, or a small piece of code that the conversion puts between phases. */
export interface Step {
  readonly label: string;
  /** Its place in the definition. */
  readonly order: number;
  readonly size: number;
  readonly exits: readonly Exit[];
  /** The statements of its nth appearance, from 0. No two appearances share a local. */
  body(appearance: number): List;
}

/** One appearance of a step in the output. */
export interface Node {
  readonly step: Step;
  /** Where each of the step's exits leads. */
  readonly next: Node[];
  /** The flag that is set on the way to this node, and that it clears. */
  flag?: string;
}

/** A node for each step that can be reached; the first is the start. */
export function nodesFrom(start: Step): Node[] {
  const nodes = new Map<Step, Node>([[start, { step: start, next: [] }]]);
  for (const node of nodes.values()) {
    for (const { to } of node.step.exits) {
      if (!nodes.has(to)) nodes.set(to, { step: to, next: [] });
      node.next.push(nodes.get(to)!);
    }
  }
  return [...nodes.values()];
}

interface Search {
  /** The nodes to try from this one, in order. */
  next(node: Node): readonly Node[];
  /** Called when all that can be reached from the node has been tried. */
  leave(node: Node): void;
}

/** Depth first, on a stack of its own, since a path may be thousands of steps long. */
function search(start: Node, seen: Set<Node>, { next, leave }: Search): void {
  const path: [Node, Iterator<Node>][] = [];
  const enter = (node: Node): unknown => seen.has(node) || path.push([node, next((seen.add(node), node)).values()]);
  for (enter(start); path.length > 0;) {
    const { done, value } = path.at(-1)![1].next();
    if (done) leave(path.pop()![0]);
    else enter(value);
  }
}

/** The largest groups among `nodes` in which each can reach each, by Tarjan's method. Lone nodes are left out. */
export function cyclesAmong(nodes: ReadonlySet<Node>): Set<Node>[] {
  const groups: Set<Node>[] = [];
  const [seen, low] = [new Set<Node>(), new Map<Node, number>()];
  const stack: Node[] = [];
  const next = (node: Node): Node[] => {
    low.set(node, stack.push(node) - 1);
    return node.next.filter((other) => nodes.has(other));
  };
  const leave = (node: Node): void => {
    const own = low.get(node)!;
    for (const other of node.next) low.set(node, Math.min(low.get(node)!, low.get(other) ?? Infinity));
    if (low.get(node)! < own) return;
    const group = stack.splice(own);
    for (const member of group) low.set(member, Infinity);
    if (group.length > 1) groups.push(new Set(group));
  };
  for (const node of nodes) search(node, seen, { next, leave });
  return groups.reverse();
}

/** An order in which only the jumps that close loops go backward. It follows the definition's order, or opposes it. */
export function forwardOrder(start: Node, opposed: boolean): Node[] {
  const finished: Node[] = [];
  search(start, new Set(), {
    next: (node) => node.next.toSorted((a, b) => (b.step.order - a.step.order) * (opposed ? -1 : 1)),
    leave: (node) => finished.push(node),
  });
  return finished.reverse();
}

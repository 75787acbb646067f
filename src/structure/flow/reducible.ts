import { test } from './condition.js';
import { cyclesAmong, type Node, nodesFrom, type Step } from './graph.js';
import { branch, code, goto, type List } from './tree.js';

/** How to mend a loop that has several entries. `either` decides loop by loop. */
export type Remedy = 'copy' | 'flag' | 'either';

/** A flowchart in which every loop has one entry. */
export interface Reduced {
  readonly start: Node;
  readonly flags: readonly string[];
  readonly copies: number;
  /** The statements in the copies. */
  readonly copied: number;
}

export interface Plan {
  readonly remedy: Remedy;
  /** Which entry is to head the first loop that is mended by copies: 0 for the one that takes the fewest, and so on. */
  readonly head: number;
  /** The most copies, and the most statements in them. */
  readonly copies: number;
  readonly size: number;
}

/** The statements that a flag takes: its declaration, a test, a jump and its clearing. Each setting is one more. */
const FLAG_SIZE = 4;

const weight = (nodes: Iterable<Node>): number => [...nodes].reduce((sum, node) => sum + node.step.size, 0);

/** What can be reached from the other entries before `head` is. */
function leadIn(cycle: ReadonlySet<Node>, entries: readonly Node[], head: Node): Set<Node> {
  const reached = new Set(entries.filter((entry) => entry !== head));
  for (const node of reached) for (const next of node.next) if (next !== head && cycle.has(next)) reached.add(next);
  return reached;
}

/** The item of least cost, or the one that many `places` behind it, with its cost. */
function least<T>(items: readonly T[], cost: (item: T) => number, places = 0): [T, number] {
  return items.map((item): [T, number] => [item, cost(item)]).sort((a, b) => a[1] - b[1])[places];
}

function helper(like: Step, body: List, next: Node[]): Node {
  const exits = next.map(({ step }) => ({ to: step, from: 'open' as const }));
  return { step: { label: like.label, order: like.order, size: body.length, exits, body: () => body }, next };
}

interface Edge {
  readonly from: Node;
  readonly exit: number;
  readonly to: Node;
}

class Reducer {
  readonly nodes: Node[];
  readonly flags: string[] = [];
  private readonly dispatchers = new Set<Node>();
  copies = 0;
  copied = 0;

  constructor(
    start: Step,
    private readonly plan: Plan,
    private readonly nameFlag: (label: string, taken: readonly string[]) => string,
  ) {
    this.nodes = nodesFrom(start);
  }

  /** Works from the outermost loops inward. Returns false once the allowance is spent. */
  reduce(): boolean {
    const { remedy, copies, size } = this.plan;
    const pending = cyclesAmong(new Set(this.nodes));
    for (const cycle of pending) {
      const entering = this.edges((from, to) => !cycle.has(from) && cycle.has(to));
      const entries = [...new Set(entering.map((edge) => edge.to))].sort((a, b) => a.step.order - b.step.order);
      let head = entries[0] ?? this.nodes[0];
      if (entries.length > 1) {
        const places = this.copies === 0 ? this.plan.head : 0;
        const [forCopy, copySize] = least(entries, (entry) => this.copySize(cycle, entries, entry), places);
        const [forFlag, flagSize] = least(entries, (entry) => this.flagSize(entering, entry));
        if (remedy === 'copy' || (remedy === 'either' && copySize <= flagSize)) {
          head = forCopy;
          pending.push(...cyclesAmong(this.copy(leadIn(cycle, entries, head), entering)));
          if (this.copies > copies || this.copied > size) return false;
        } else {
          head = forFlag;
          this.dispatch(head, entering);
        }
      }
      cycle.delete(head);
      pending.push(...cyclesAmong(cycle));
    }
    return true;
  }

  private edges(wanted: (from: Node, to: Node) => boolean): Edge[] {
    const edges: Edge[] = [];
    for (const from of this.nodes) from.next.forEach((to, exit) => wanted(from, to) && edges.push({ from, exit, to }));
    return edges;
  }

  private copySize(cycle: ReadonlySet<Node>, entries: readonly Node[], head: Node): number {
    return this.plan.remedy === 'flag' ? 0 : weight(leadIn(cycle, entries, head));
  }

  private flagSize(entering: readonly Edge[], head: Node): number {
    const others = entering.filter(({ to }) => to !== head);
    const unflagged = new Set(others.map(({ to }) => to).filter((to) => !to.flag));
    return unflagged.size * FLAG_SIZE + others.length;
  }

  /** Sends those who enter by a side door through copies, which join the loop at its head. */
  private copy(originals: ReadonlySet<Node>, entering: readonly Edge[]): Set<Node> {
    const copies = new Map([...originals].map((node): [Node, Node] => [node, { ...node, next: [] }]));
    for (const [node, copy] of copies) copy.next.push(...node.next.map((next) => copies.get(next) ?? next));
    for (const { from, exit, to } of entering) from.next[exit] = copies.get(to) ?? to;
    this.nodes.push(...copies.values());
    this.copies += copies.size;
    this.copied += weight(originals);
    return new Set(copies.values());
  }

  /** Sends everyone through one new head, from which a flag, set only for the way there, leads on to each side door. */
  private dispatch(head: Node, entering: readonly Edge[]): void {
    const side = entering.filter(({ to }) => to !== head);
    const doors = [...new Set(side.map(({ to }) => to))];
    const tests = doors.map((door, i) => {
      if (!door.flag) this.flags.push((door.flag = this.nameFlag(door.step.label, this.flags)));
      return branch(test([door.flag]), [goto(i)]);
    });
    const dispatcher = helper(head.step, [...tests, goto(doors.length)], [...doors, head]);
    for (const { from, exit } of this.edges((_, to) => to === head)) from.next[exit] = dispatcher;
    for (const { from, exit, to } of side) {
      // Whoever comes from an outer loop's dispatcher has the flag set already.
      if (this.dispatchers.has(from) && exit < from.next.length - 1) from.next[exit] = dispatcher;
      else this.nodes.push((from.next[exit] = helper(to.step, [code([`${to.flag} = true;`]), goto(0)], [dispatcher])));
    }
    this.nodes.push(dispatcher);
    this.dispatchers.add(dispatcher);
  }
}

/** Gives every loop a single entry, or returns nothing if that takes more copies than allowed. */
export function makeReducible(
  start: Step,
  plan: Plan,
  nameFlag: (label: string, taken: readonly string[]) => string,
): Reduced | undefined {
  const reducer = new Reducer(start, plan, nameFlag);
  if (!reducer.reduce()) return undefined;
  const { nodes, flags, copies, copied } = reducer;
  return { start: nodes[0], flags, copies, copied };
}

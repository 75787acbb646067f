import type { Item } from '../scene.js';
import type { Tag } from './sheet.js';

export interface Branch<N> {
  /** Missing for an empty place, which still tells left from right. */
  readonly node?: N;
  readonly name?: string;
  readonly style?: string;
  /** Whether it is drawn as an arrow that takes no part in the shape of the tree. */
  readonly isAside?: boolean;
  /** Whether it only holds a place for a node that is not linked in yet. */
  readonly isUnseen?: boolean;
  /** Whether it goes by its name, and so is neither left nor right. */
  readonly isKeyed?: boolean;
  /** Whether it is drawn even where there is little room. */
  readonly isWanted?: boolean;
}

export interface Words {
  readonly label: string;
  readonly note?: string;
  /** What the label and the note were before the last step, if that changed them. */
  readonly was?: string;
  readonly noteWas?: string;
  /** What the node is known by from step to step, if not by its label. */
  readonly id?: string;
  /** What it glides by, where the label moves and the node stays. */
  readonly key?: string;
  readonly tags?: readonly string[];
}

/** Any kind of tree or forest, whose nodes are of type `N`. */
export interface TreeSource<N> {
  readonly roots: readonly N[];
  readonly pointers: readonly (Tag & { readonly node: N })[];
  /** The pointer to whose node the way down is drawn heavy. */
  readonly trail?: string;
  branches(node: N): readonly Branch<N>[];
  describe(node: N): Words;
  /** Marks a drawn node, and ties it to its place in the state. */
  finish(drawn: Item, node: N): Item;
  /** The way from a root down to a node, where that can be found without a search. */
  wayTo?(node: N): N[] | undefined;
  /** `ordered` keeps a binary tree's nodes in order from left to right; `upward` has arrows from child to parent. */
  readonly manner?: 'ordered' | 'upward';
}

/** A node that is drawn. */
export interface Twig<N> extends Words {
  readonly node: N;
  readonly branches: readonly Branch<N>[];
  /** In the order of the branches. Missing where a branch is empty, is left out or leads to a node drawn elsewhere. */
  readonly below: (Twig<N> | undefined)[];
  readonly depth: number;
}

export interface TreePart<N> {
  readonly tops: readonly Twig<N>[];
  readonly twigs: ReadonlyMap<N, Twig<N>>;
  readonly isWhole: boolean;
}

const MOST_WHOLE = 160;
const DEEPEST_WHOLE = 48;
/** Of larger trees, so many levels are drawn, and so many children of a node. */
const DEEPEST = 11;
const BUSHIEST = 4;
const MOST_SEARCHED = 3000;

/** Adds a tree level by level. `takes` says whether there is room for a node. */
function gather<N>(
  source: TreeSource<N>,
  root: N,
  twigs: Map<N, Twig<N>>,
  takes: (node: N, above: Twig<N>, branch: Branch<N>) => boolean,
): Twig<N> {
  const add = (node: N, depth: number): Twig<N> => {
    const twig = { ...source.describe(node), node, depth, branches: source.branches(node), below: [] };
    twigs.set(node, twig);
    return twig;
  };
  const queue = [add(root, 0)];
  for (const above of queue) {
    above.branches.forEach((branch, k) => {
      const { node, isAside } = branch;
      if (node !== undefined && !isAside && !twigs.has(node) && takes(node, above, branch))
        queue.push((above.below[k] = add(node, above.depth + 1)));
    });
  }
  return queue[0];
}

/** The trees, and any that a pointer holds outside them; nothing if they are too large. */
export function wholeTrees<N>(source: TreeSource<N>): TreePart<N> | undefined {
  const twigs = new Map<N, Twig<N>>();
  let isWhole = true;
  const takes = (_: N, { depth }: Twig<N>): boolean => (isWhole &&= twigs.size < MOST_WHOLE && depth < DEEPEST_WHOLE);
  const tops = source.roots.flatMap((root) => (twigs.has(root) || !isWhole ? [] : gather(source, root, twigs, takes)));
  // A loose node that lies below another must wait for that one.
  const loose = source.pointers.map(({ node }) => node).filter((node) => !twigs.has(node));
  const sizeOf = (node: N): number => {
    const trial = new Map(twigs);
    gather(source, node, trial, () => trial.size < MOST_WHOLE);
    return trial.size;
  };
  const sizes = new Map(isWhole ? loose.map((node) => [node, sizeOf(node)]) : []);
  for (const node of [...sizes.keys()].sort((a, b) => sizes.get(b)! - sizes.get(a)!))
    if (!twigs.has(node)) tops.push(gather(source, node, twigs, takes));
  return isWhole && twigs.size <= MOST_WHOLE ? { tops, twigs, isWhole } : undefined;
}

/** Finds the way down to a node, as far as that can be done in little time. */
function wayFinder<N>(source: TreeSource<N>): (node: N) => N[] {
  let parents: Map<N, N | undefined> | undefined;
  const search = (): Map<N, N | undefined> => {
    const found = new Map<N, N | undefined>(source.roots.map((root) => [root, undefined]));
    for (const above of found.keys()) {
      if (found.size > MOST_SEARCHED) break;
      for (const { node, isAside } of source.branches(above))
        if (node !== undefined && !isAside && !found.has(node)) found.set(node, above);
    }
    return found;
  };
  return (node) => {
    const way = source.wayTo?.(node) ?? [];
    if (way.length > 0) return way;
    parents ??= search();
    for (let at: N | undefined = node; at !== undefined; at = parents.get(at)) way.push(at);
    return way.reverse();
  };
}

/**
 * A rotation lifts a node above its parent before the tree links to it. Such a node is drawn where it is about to hang,
 * and the link that is out of date as an arrow.
 */
export function withRisen<N>(source: TreeSource<N>): TreeSource<N> {
  const wayTo = wayFinder(source);
  const isAttached = (node: N): boolean => wayTo(node)[0] === source.roots[0];
  for (const { node: risen } of source.pointers) {
    const fresh: N[] = source
      .branches(risen)
      .flatMap(({ node, style, isAside }) => (style === 'changed' && !isAside ? (node ?? []) : []));
    const sunk = fresh.find(isAttached);
    if (sunk === undefined || isAttached(risen)) continue;
    const above = wayTo(sunk).at(-2);
    if (above === undefined) return { ...source, roots: [risen, ...source.roots], wayTo: undefined };
    const own = source.branches(above);
    const stale = own.find(({ node }) => node === sunk)!;
    const mended = [
      ...own.map((each) => (each === stale ? { node: risen, isUnseen: true } : each)),
      { ...stale, isAside: true },
    ];
    const through = (node: N): N[] => {
      const way = wayTo(node);
      return way.includes(sunk)
        ? way.toSpliced(way.indexOf(sunk), 0, risen)
        : node === risen
          ? [...wayTo(above), risen]
          : fresh.includes(way[0])
            ? [...through(risen), ...way]
            : way;
    };
    return { ...source, branches: (node) => (node === above ? mended : source.branches(node)), wayTo: through };
  }
  return source;
}

/** About `room` nodes of large trees: the top levels, and the ways down to the pointers with what hangs from them. */
export function nearPointers<N>(source: TreeSource<N>, room: number): TreePart<N> {
  const wayTo = wayFinder(source);
  const ways = source.pointers
    .map(({ node }) => wayTo(node))
    .map((way) => (way.length > DEEPEST ? way.slice(-6) : way));
  const onWay = new Set(ways.flat());
  const inner = new Set(ways.flatMap((way) => way.slice(1)));
  const twigs = new Map<N, Twig<N>>();
  const starts = [...source.roots.slice(0, 3), ...ways.map(([top]) => top).filter((top) => !inner.has(top))];
  const share = room / new Set(starts).size;
  const tops = starts.flatMap((start) => {
    const limit = twigs.size + share;
    const takes = (node: N, above: Twig<N>, { isWanted = false }: Branch<N>): boolean => {
      if (isWanted || onWay.has(node)) return true;
      if (above.below.filter(Boolean).length >= BUSHIEST) return false;
      return onWay.has(above.node) || (twigs.size < limit && above.depth < DEEPEST - 1);
    };
    return twigs.has(start) ? [] : gather(source, start, twigs, takes);
  });
  return { tops, twigs, isWhole: false };
}

import { type Exit, forwardOrder, type Node, type Step } from './graph.js';
import { block, code, isNote, type List, listsIn, loop, Target, withLists } from './tree.js';

/** Where a node stands in a reducible flowchart. */
interface Place {
  readonly node: Node;
  readonly rank: number;
  readonly body: List;
  /** The forward jumps to it. */
  readonly arrivals: { readonly source: Place; readonly from: Exit['from'] }[];
  /** The nodes that jump back to it. */
  readonly latches: Place[];
  /** The heads of the loops that it is in, outermost first. */
  readonly loops: Place[];
  dominator?: Place;
  /** Whether it carries on a long run of steps, each of which would otherwise stand within the one before. */
  carriesOn?: boolean;
}

/** The most steps that may stand one within another before they are tidied, which recurses as deep as they nest. */
const LONG_RUN = 30;

function commonDominator(a: Place, b: Place): Place {
  while (a !== b) {
    if (a.rank > b.rank) a = a.dominator!;
    else b = b.dominator!;
  }
  return a;
}

function bodyOf({ step, flag }: Node, appearance: number): List {
  const body = step.body(appearance);
  return flag ? body.toSpliced(isNote(body[0]) ? 1 : 0, 0, code([`${flag} = false;`])) : body;
}

function survey(order: readonly Node[]): Map<Node, Place> {
  const places = new Map<Node, Place>();
  const appearances = new Map<Step, number>();
  order.forEach((node, rank) => {
    const appearance = appearances.get(node.step) ?? 0;
    appearances.set(node.step, appearance + 1);
    places.set(node, { node, rank, body: bodyOf(node, appearance), arrivals: [], latches: [], loops: [] });
  });
  for (const source of places.values()) {
    source.node.next.forEach((next, exit) => {
      const place = places.get(next)!;
      if (place.rank <= source.rank) return void place.latches.push(source);
      place.arrivals.push({ source, from: source.node.step.exits[exit].from });
      place.dominator = commonDominator(place.dominator ?? source, source);
    });
  }
  for (const head of places.values()) {
    const members = new Set(head.latches);
    for (const member of members) {
      member.loops.push(head);
      if (member === head) continue;
      for (const { source } of member.arrivals) members.add(source);
      for (const latch of member.latches) members.add(latch);
    }
  }
  return places;
}

/** The outermost loop that is left on the way to a place. */
const loopLeftFor = (place: Place): Place | undefined =>
  place.dominator?.loops.find((head) => !place.loops.includes(head));

/** A step of no size, which is a short `return`, is repeated at each jump to it. */
const mustStandApart = ({ node, arrivals, carriesOn }: Place): boolean =>
  carriesOn || (arrivals.length > 1 && node.step.size > 0) || arrivals.some(({ from }) => from === 'sealed');

/**
 * Turns a reducible flowchart into loops and labelled blocks along its dominator tree. A node either takes the place
 * of the one jump to it, or stands apart, after a block to break from.
 */
export class Nesting {
  private readonly places: Map<Node, Place>;
  /** The nodes that could do either. */
  readonly choices: Node[] = [];
  /** Those of them that are likely to read best apart. */
  readonly likely: Node[];

  constructor(
    private readonly start: Node,
    readonly opposed: boolean,
  ) {
    this.places = survey(forwardOrder(start, opposed));
    const later = [...this.places.values()].slice(1).reverse();
    const [dominated, height] = [1, 0].map((own) => Array.from(this.places, () => own));
    const stretches = new Map<Place, Place[]>();
    for (const place of later) {
      const { rank } = place.dominator!;
      dominated[rank] += dominated[place.rank];
      height[rank] = Math.max(height[rank], height[place.rank] + 1);
      place.carriesOn = height[place.rank] > LONG_RUN;
      const left = loopLeftFor(place);
      if ((!left && place.arrivals[0].from !== 'enclosed') || mustStandApart(place) || place.node.step.size === 0)
        continue;
      this.choices.push(place.node);
      const leader = left ?? place.dominator!;
      if (dominated[place.rank] > 2) stretches.set(leader, [...(stretches.get(leader) ?? []), place]);
    }
    // A long stretch of steps reads best after the loop or `switch` that leads to it, and a single step within it. But
    // each that stands apart takes a block, so where there are many, as in an interpreter, only the longest does.
    this.likely = [...stretches.values()].flatMap((places) => {
      const longest = places.reduce((a, b) => (dominated[b.rank] > dominated[a.rank] ? b : a));
      return (places.length > 2 ? [longest] : places).map(({ node }) => node);
    });
  }

  tree(apart: ReadonlySet<Node>): List {
    const blocks = new Map<Place, Target>();
    const loops = new Map<Place, Target>();
    const afterStep = new Map<Place, Place[]>();
    const afterLoop = new Map<Place, Place[]>();
    for (const place of this.places.values()) {
      const { label } = place.node.step;
      if (place.latches.length > 0) loops.set(place, new Target('loop', label));
      if (!mustStandApart(place) && !apart.has(place.node)) continue;
      blocks.set(place, new Target('block', `before ${label}`));
      const left = loopLeftFor(place);
      const [followers, leader] = left ? [afterLoop, left] : [afterStep, place.dominator!];
      followers.set(leader, [...(followers.get(leader) ?? []), place]);
    }

    /** Puts each follower after a block that holds all before it. The last is left for the caller to add. */
    const leadingTo = (list: List, followers: readonly Place[]): List =>
      followers.reduce<List>(
        (inner, place, i) => [block(blocks.get(place)!, inner), ...(i < followers.length - 1 ? treeAt(place) : [])],
        list,
      );

    const fill = (list: List, source: Place): List =>
      list.flatMap((s) => {
        if (s.kind !== 'goto') return listsIn(s).length > 0 ? withLists(s, (inner) => fill(inner, source)) : s;
        const place = this.places.get(source.node.next[s.exit])!;
        if (place.rank <= source.rank) return loops.get(place)!.continue;
        return blocks.get(place)?.break ?? treeAt(place);
      });

    const treeAt = (first: Place): List => {
      const lists: List[] = [];
      for (let place: Place | undefined = first; place;) {
        let followers: readonly Place[] = afterStep.get(place) ?? [];
        let list = leadingTo(fill(place.body, place), followers);
        const target = loops.get(place);
        if (target) {
          const body = [...list, ...followers.slice(-1).flatMap(treeAt)];
          followers = afterLoop.get(place) ?? [];
          list = leadingTo([loop(target, body)], followers);
        }
        lists.push(list);
        place = followers.at(-1);
      }
      return lists.flat();
    };
    return treeAt(this.places.get(this.start)!);
  }
}

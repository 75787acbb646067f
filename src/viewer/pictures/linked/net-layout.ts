import { layOut } from './graph-layout.js';
import { type Boxed, type Net, reach } from './net.js';

/** Columns need not be whole numbers, but two nodes of a row are at least one apart. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

export type Cells = ReadonlyMap<string, Cell>;

const ONWARD = /^(next|link|succ|cdr|rest|tail)$/i;
/** So many more awkward links are put up with, for the sake of holding still. */
const SLACK = 2;
const MOST_LAYERS = 5;

/** For each node, the nodes on show that it links to, without the links back. The one that continues a list is first. */
function onward({ nodes, back }: Net): Map<string, string[]> {
  const ids = new Set(nodes.map(({ id }) => id));
  const targets = ({ id, slots }: Boxed): string[] =>
    slots
      .filter(({ field, to }) => field !== back && to !== id && ids.has(to!))
      .sort((a, b) => Number(ONWARD.test(b.field)) - Number(ONWARD.test(a.field)))
      .map(({ to }) => to!);
  return new Map(nodes.map((node) => [node.id, [...new Set(targets(node))]]));
}

/** Whether nodes have several links onward, of which none is named as that of a list. */
export function isBranching({ nodes, back }: Net): boolean {
  const links = nodes.map(({ slots }) => slots.filter(({ field, to }) => field !== back && to !== undefined));
  return links.some((own) => own.length > 1 && !own.some(({ field }) => ONWARD.test(field)));
}

/** Splits nodes into lists, rings and the longest first, so that a short one that joins it is the one that stands aside. */
function chainsOf(ids: readonly string[], next: Map<string, string[]>): string[][] {
  const left = new Set(ids);
  const follow = (head: string): string[] =>
    reach(
      [head],
      (id) =>
        next
          .get(id)!
          .slice(0, 1)
          .filter((to) => left.has(to)),
      Infinity,
    );
  const worth = (chain: string[]): number => chain.length + (next.get(chain.at(-1)!)![0] === chain[0] ? ids.length : 0);
  const chains: string[][] = [];
  while (left.size > 0) {
    const longest = [...left].map(follow).reduce((best, chain) => (worth(chain) > worth(best) ? chain : best));
    for (const id of longest) left.delete(id);
    chains.push(longest);
  }
  return chains.sort(
    (a, b) => Math.min(...a.map((id) => ids.indexOf(id))) - Math.min(...b.map((id) => ids.indexOf(id))),
  );
}

/** Gives each node that has no cell one: a list to a row, or below the node that it joins or hangs from. */
function inRows(next: Map<string, string[]>, kept: Cells, perRow: number): Cells {
  const cells = new Map([...kept].filter(([id]) => next.has(id)));
  const chains = chainsOf(
    [...next.keys()].filter((id) => !cells.has(id)),
    next,
  );
  const seats = (chain: readonly string[], { row, column }: Cell): Cell[] =>
    chain.map((_, k) => ({ row: row + Math.floor(k / perRow), column: column + (k % perRow) }));
  const isFree = (cell: Cell): boolean =>
    [...cells.values()].every(({ row, column }) => row !== cell.row || Math.abs(column - cell.column) >= 1);
  const anchorOf = (chain: readonly string[]): Cell | undefined => {
    const joined = cells.get(next.get(chain.at(-1)!)![0]);
    const above = [...cells].find(([id]) => next.get(id)!.includes(chain[0]))?.[1];
    const column = joined ? joined.column - chain.length + 0.5 : above && above.column + 0.5;
    if (column === undefined) return undefined;
    return { row: (joined ?? above)!.row + 1, column: Math.max(0, Math.min(column, perRow - chain.length)) };
  };
  const joinsLater = (chain: readonly string[]): boolean =>
    chains.some((other) => other !== chain && other.includes(next.get(chain.at(-1)!)![0]));
  let shelf: Cell | undefined;
  while (chains.length > 0) {
    const chain = chains.find(anchorOf) ?? chains.find((each) => !joinsLater(each)) ?? chains[0];
    chains.splice(chains.indexOf(chain), 1);
    const below = { row: Math.max(-1, ...[...cells.values()].map(({ row }) => row)) + 1, column: 0 };
    const anchor = anchorOf(chain);
    // Short lists share a row.
    const isShort = !anchor && chain.length <= 2;
    let start = anchor ?? (isShort && shelf && shelf.column + chain.length <= perRow ? shelf : below);
    while (!seats(chain, start).every(isFree)) start = { ...start, row: start.row + 1 };
    seats(chain, start).forEach((cell, k) => cells.set(chain[k], cell));
    if (isShort) shelf = { row: start.row, column: start.column + chain.length };
  }
  return cells;
}

function inLayers(next: Map<string, string[]>, pitch: number): Cells {
  const ids = [...next.keys()];
  const edges = ids.flatMap((id, u) => next.get(id)!.map((to) => [u, ids.indexOf(to)] as const)).slice(0, 90);
  const plan = { layout: 'down', n: ids.length, edges, size: pitch, across: 0 } as const;
  const hasCycle = edges.some(([u, v]) => reach([ids[v]], (id) => next.get(id)!, Infinity).includes(ids[u]));
  let places = hasCycle ? [] : layOut(plan);
  if (hasCycle || new Set(places.map(({ y }) => y)).size > MOST_LAYERS) {
    // Layers by the shortest way down are fewer, though some links then run sideways or up.
    const depths = new Map<string, number>();
    const tops = ids.filter((_, v) => edges.every((edge) => edge[1] !== v));
    for (const starts of [tops, ...ids.map((id) => [id])]) {
      for (const id of starts) if (!depths.has(id)) depths.set(id, 0);
      for (const [id, depth] of depths) for (const to of next.get(id)!) if (!depths.has(to)) depths.set(to, depth + 1);
    }
    places = layOut({ ...plan, layers: ids.map((id) => depths.get(id)!) });
  }
  // Of a layout and its mirror image, the one is taken in which more links leave in the order of their fields.
  const turns = edges.map(([u, v], k) =>
    edges[k - 1]?.[0] === u ? Math.sign(places[v].x - places[edges[k - 1][1]].x) : 0,
  );
  const way = turns.reduce((sum, turn) => sum + turn, 0) < 0 ? -1 : 1;
  return new Map(ids.map((id, v) => [id, { row: places[v].y, column: (way * places[v].x) / pitch }]));
}

/** Without empty rows, and with nothing to spare on the left. */
function packed(cells: Cells): Cells {
  const rows = [...new Set([...cells.values()].map(({ row }) => row))].sort((a, b) => a - b);
  const left = Math.min(...[...cells.values()].map(({ column }) => column));
  return new Map([...cells].map(([id, { row, column }]) => [id, { row: rows.indexOf(row), column: column - left }]));
}

/** Where each node goes. They keep the cells that they had, until another layout would be much plainer. */
export function layNet(net: Net, kept: Cells, pitch: number, across: number): Cells {
  const next = onward(net);
  const links = [...next].flatMap(([id, targets]) => targets.map((to) => [id, to]));
  const perRow = Math.max(3, Math.floor((1.2 * across) / pitch));
  const branches = isBranching(net);
  const tangle = (cells: Cells): number =>
    links.reduce((sum, ends) => {
      const [a, b] = ends.map((id) => cells.get(id)!).sort((c, d) => c.row - d.row);
      const [down, aside] = [b.row - a.row, Math.abs(a.column - b.column)];
      if (branches) return sum + Number(down !== 1);
      const isNext = down === 0 ? aside === 1 : down === 1 && b.column === 0 && aside === perRow - 1;
      return sum + (isNext ? 0 : down === 1 && aside <= 1 ? 0.5 : 1);
    }, 0);
  const fresh = packed(branches ? inLayers(next, pitch) : inRows(next, new Map(), perRow));
  if (net.nodes.filter(({ id }) => !kept.has(id)).length > (branches ? 0 : 1)) return fresh;
  const still = packed(inRows(next, kept, perRow));
  const most = (cells: Cells, axis: keyof Cell): number => Math.max(...[...cells.values()].map((cell) => cell[axis]));
  const isSprawling =
    !branches &&
    (most(still, 'row') > most(fresh, 'row') + 1 ||
      most(still, 'column') > Math.max(perRow - 1, most(fresh, 'column') + 1));
  // Once no node is shared, an operation on a list is over, and the list is put straight.
  const isSettled = !branches && new Set(links.map(([, to]) => to)).size === links.length;
  const runsLeft =
    !branches &&
    links.length === next.size - 1 &&
    links.filter(([id, to]) => still.get(to)!.column < still.get(id)!.column).length > 0.6 * links.length;
  const isWorse = tangle(still) > tangle(fresh) + (isSettled ? 0 : branches ? SLACK + links.length / 2 : SLACK);
  return isSprawling || isWorse || (isSettled && runsLeft) ? fresh : still;
}

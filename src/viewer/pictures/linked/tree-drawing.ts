import { grouped } from '../../../values/counted.js';
import type { Room } from '../look.js';
import { type Drawing, type Item, item, path, rect, type Shape, tagWidth, text } from '../scene.js';
import { along, bowed, connect, type Curve, DETOURS, pointsOf, stroke } from './curves.js';
import { type Hand, inHand } from './hand.js';
import { nothing, type Point, Sheet, SMALL } from './sheet.js';
import { styles } from './tables.js';
import { extentOf, layTrees, type Seat } from './tree-layout.js';
import { nearPointers, type TreeSource, type Twig, wholeTrees, withRisen } from './tree-part.js';

/** A tree up to so many times as wide as the pane is drawn whole, since the pane zooms. */
const WIDEST = 2;
const NOTE_SIDES = { [-1]: ['nw', 'w', 'ne', 'e', 'sw', 'se'], 1: ['ne', 'e', 'nw', 'w', 'se', 'sw'] } as const;

function uniqueKeys<N>(nodes: Iterable<N>, name: (node: N) => string): Map<N, string> {
  const seen = new Map<string, number>();
  return new Map(
    [...nodes].map((node) => {
      const repeat = seen.get(name(node)) ?? 0;
      seen.set(name(node), repeat + 1);
      return [node, `${repeat} ${name(node)}`];
    }),
  );
}

/** The line to a leaf that hangs low passes between its neighbours. */
function dropTo(from: Seat, to: Seat, past: number, isUpward: boolean): Curve {
  const knee = { x: to.x, y: past - 30 };
  const [top, end] = [
    { x: from.x, y: from.y + from.ry },
    { x: to.x, y: to.y - to.ry },
  ];
  return isUpward ? [end, knee, knee, top] : [top, knee, knee, end];
}

/** Small text at the freest of these points, in an item that stands at `origin`. */
function caption(sheet: Sheet, words: string, points: readonly Point[], origin: Point, style: string): Shape {
  const { x, y } = sheet.claim(points.map((at) => ({ ...at, rx: (words.length * SMALL) / 2 + 1, ry: 6 })));
  return text(x - origin.x, y - origin.y, words, style);
}

/** The nodes from a root down to the one that the source's `trail` points to. */
function trailOf<N>({ trail, pointers }: TreeSource<N>, tops: readonly (Twig<N> | undefined)[]): Twig<N>[] {
  const end = pointers.find(({ name }) => name === trail)?.node;
  const search = (twigs: typeof tops): Twig<N>[] =>
    twigs.flatMap((twig) => {
      const rest = twig ? search(twig.below) : [];
      return twig && (twig.node === end || rest.length > 0) ? [twig, ...rest] : [];
    });
  return end === undefined ? [] : search(tops);
}

/** Draws trees, and beside them any node that a pointer holds outside them. */
export function drawTrees<N>(given: TreeSource<N>, { width, alone }: Room, hand?: Hand): Drawing {
  const source = given.manner === 'ordered' ? withRisen(given) : given;
  const margin = Math.min(60, Math.max(0, ...source.pointers.map(({ name }) => tagWidth(name))));
  const across = Math.max(200, width - 76);
  // A picture with company is drawn tight, and the pane enlarges it if there is room.
  const space = alone ? { across, high: 310, air: 46 } : { across, high: 150, air: 26 };
  let part = wholeTrees(source);
  if (part?.tops.length === 0) return hand ? inHand(hand, nothing('Λ (empty)')) : nothing('Λ (empty)');
  let seats = part && layTrees(part, space, source.manner === 'ordered');
  if (!part || !seats || (part.tops.length <= 3 && extentOf(seats.values()).width > WIDEST * across)) {
    const isSlim = across > 450 && source.branches(source.roots[0] ?? source.pointers[0].node).length <= 3;
    // Long labels leave room for fewer nodes.
    for (let most = isSlim ? 31 : 15; ; most >>= 1) {
      part = nearPointers(source, most);
      seats = layTrees(part, space, false);
      if (most < 15 || extentOf(seats.values()).width <= across) break;
    }
  }
  const { twigs, isWhole } = part;
  const sheet = new Sheet(seats.values(), { x: Math.max(30, margin + 8), y: 18 });
  const keys = uniqueKeys(twigs.values(), ({ id, label }) => id ?? label);
  const isUpward = source.manner === 'upward';
  const edges: Item[] = [];
  const trail = trailOf(source, part.tops);
  const lettering: (() => unknown)[] = [];

  for (const [twig, from] of seats) {
    const cut = twig.branches.flatMap(({ node }, k) => (node === undefined || twigs.has(node) ? [] : [k]));
    const stubs = [cut[0], cut[cut.length >> 1], cut.at(-1)];
    twig.branches.forEach(({ node, name, style, isUnseen }, k) => {
      if (node === undefined || isUnseen) return;
      const [child, key] = [twig.below[k], `link ${keys.get(twig)} ${k}`];
      const to = seats.get(twigs.get(node)!);
      if (!to) {
        if (!stubs.includes(k)) return;
        const end = { x: from.x + (k / Math.max(1, twig.branches.length - 1) - 0.5) * 20, y: from.y + 26 };
        sheet.trace(pointsOf(bowed(from, end, 0), 3));
        edges.push(item(key, from.x, from.y, [path(`M0 0L${end.x - from.x} 26`, 'edge dashed')], style));
        return;
      }
      const ends: [Seat, Seat] = isUpward ? [to, from] : [from, to];
      const curve =
        child && to.past
          ? dropTo(from, to, to.past, isUpward)
          : connect(sheet, ...ends, child ? [0] : DETOURS.slice(1));
      const shapes = stroke(curve, to, isUpward || !child, child ? 'edge' : 'edge dashed');
      const stops = (to.past ? [0.6, 0.8, 0.9] : [0.62, 0.75, 0.45, 0.3]).map((t) => along(curve, t));
      if (name) lettering.push(() => shapes.push(caption(sheet, name, stops, to, 'name small halo')));
      // An edge goes by its lower end, so that it swings round when that gets another parent.
      edges.push(
        item(
          child ? `edge ${keys.get(child)}` : key,
          to.x,
          to.y,
          shapes,
          styles('arc', child && trail.includes(child) && 'chosen', style),
        ),
      );
    });
  }
  for (const letter of lettering) letter();
  const gliding = uniqueKeys(twigs.values(), (twig) => twig.key ?? keys.get(twig)!);
  const nodes = [...seats].map(([twig, { x, y, rx, ry }]) => {
    const shapes = [rect(-rx, -ry, 2 * rx, 2 * ry, 'box', ry), text(0, 0, twig.label)];
    const spots = [-1, 1].map((down) => ({ x, y: y + down * (ry + 8) }));
    if (twig.was) shapes.push(caption(sheet, twig.was, spots, { x, y }, 'was halo'));
    return source.finish(item(`node ${gliding.get(twig)}`, x, y, shapes), twig.node);
  });
  const notes = [...seats].flatMap(([twig, seat]) => {
    const { note, noteWas } = twig;
    const [words, style] = noteWas === undefined ? [note, ''] : [`${noteWas} → ${note}`, 'changed'];
    return words ? [sheet.note(`note ${keys.get(twig)}`, words, seat, style, NOTE_SIDES[seat.side])] : [];
  });
  const tags = [...seats].flatMap(([twig, seat]) => {
    const own = [
      ...source.pointers.filter(({ node }) => node === twig.node),
      ...(twig.tags ?? []).map((name) => ({ name })),
    ];
    return sheet.allTags(own, seat, keys.get(twig)!);
  });
  const note = isWhole ? undefined : `${grouped(twigs.size)} nodes of a larger tree`;
  const drawing = sheet.drawing([...edges, ...nodes, ...notes, ...tags], note);
  return hand ? inHand(hand, drawing) : drawing;
}

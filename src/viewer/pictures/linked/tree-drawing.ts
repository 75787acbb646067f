import { grouped } from '../../../values/counted.js';
import { type Drawing, type Item, item, path, rect, type Shape, tagWidth, text } from '../scene.js';
import { along, bowed, connect, type Curve, DETOURS, pointsOf, stroke } from './curves.js';
import { type Hand, inHand } from './hand.js';
import { nothing, type Point, Sheet, SMALL } from './sheet.js';
import { styles } from './tables.js';
import { extentOf, layTrees, type Seat } from './tree-layout.js';
import { nearPointers, type TreeSource, wholeTrees } from './tree-part.js';

/** A tree up to so many times as wide as the pane is drawn whole, since the pane zooms. */
const WIDEST = 2;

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
function dropTo(from: Seat, to: Seat, past: number): Curve {
  const knee = { x: to.x, y: past - 30 };
  return [{ x: from.x, y: from.y + from.ry }, knee, knee, { x: to.x, y: to.y - to.ry }];
}

/** Small text at the freest of these points, in an item that stands at `origin`. */
function caption(sheet: Sheet, words: string, points: readonly Point[], origin: Point, style: string): Shape {
  const { x, y } = sheet.claim(points.map((at) => ({ ...at, rx: (words.length * SMALL) / 2 + 1, ry: 6 })));
  return text(x - origin.x, y - origin.y, words, style);
}

/** Draws trees, and beside them any node that a pointer holds outside them. */
export function drawTrees<N>(source: TreeSource<N>, width: number, hand?: Hand): Drawing {
  const margin = Math.min(60, Math.max(0, ...source.pointers.map(({ name }) => tagWidth(name))));
  const across = Math.max(200, width - 76);
  let part = wholeTrees(source);
  if (part?.tops.length === 0) return hand ? inHand(hand, nothing('Λ (empty)')) : nothing('Λ (empty)');
  let seats = part && layTrees(part, across, source.manner === 'ordered');
  if (!part || !seats || (part.tops.length <= 3 && extentOf(seats.values()).width > WIDEST * across)) {
    part = nearPointers(source, across > 450 ? 31 : 15);
    seats = layTrees(part, across, false);
  }
  const { twigs, isWhole } = part;
  const sheet = new Sheet(seats.values(), { x: Math.max(30, margin + 8), y: 18 });
  const keys = uniqueKeys(twigs.values(), ({ id, label }) => id ?? label);
  const isUpward = source.manner === 'upward';
  const [edges, nodes, tags]: Item[][] = [[], [], []];
  const lettering: (() => unknown)[] = [];

  for (const [twig, from] of seats) {
    twig.branches.forEach(({ node, name, style }, k) => {
      if (node === undefined) return;
      const [child, key] = [twig.below[k], `link ${keys.get(twig)} ${k}`];
      const to = seats.get(twigs.get(node)!);
      if (!to) {
        const end = { x: from.x + (k / Math.max(1, twig.branches.length - 1) - 0.5) * 20, y: from.y + 26 };
        sheet.trace(pointsOf(bowed(from, end, 0), 3));
        edges.push(item(key, from.x, from.y, [path(`M0 0L${end.x - from.x} 26`, 'edge dashed')], style));
        return;
      }
      const ends: [Seat, Seat] = isUpward ? [to, from] : [from, to];
      const curve =
        child && to.past ? dropTo(from, to, to.past) : connect(sheet, ...ends, child ? [0] : DETOURS.slice(1));
      const shapes = stroke(curve, to, isUpward || !child, child ? 'edge' : 'edge dashed');
      const stops = (to.past ? [0.6, 0.8, 0.9] : [0.62, 0.75, 0.45, 0.3]).map((t) => along(curve, t));
      if (name) lettering.push(() => shapes.push(caption(sheet, name, stops, to, 'name small halo')));
      // An edge goes by its lower end, so that it swings round when that gets another parent.
      edges.push(item(child ? `edge ${keys.get(child)}` : key, to.x, to.y, shapes, styles('arc', style)));
    });
  }
  for (const letter of lettering) letter();
  for (const [twig, { x, y, rx, ry, side }] of seats) {
    const { label, note, was } = twig;
    const shapes = [rect(-rx, -ry, 2 * rx, 2 * ry, 'box', ry), text(0, 0, label)];
    if (note) {
      const out = rx + (note.length * SMALL) / 2;
      const spots = [-1, 1].flatMap((down) => [side, -side].map((dx) => ({ x: x + dx * out, y: y + down * (ry + 2) })));
      shapes.push(caption(sheet, note, spots, { x, y }, 'aside halo'));
    }
    const spots = [-1, 1].map((down) => ({ x, y: y + down * (ry + 8) }));
    if (was) shapes.push(caption(sheet, was, spots, { x, y }, 'was halo'));
    nodes.push(source.finish(item(`node ${keys.get(twig)}`, x, y, shapes), twig.node));
  }
  for (const [twig, seat] of seats) {
    const names = source.pointers.flatMap(({ name, node }) => (node === twig.node ? [name] : []));
    tags.push(...sheet.tags(names, seat));
  }
  const note = isWhole ? undefined : `${grouped(twigs.size)} nodes of a larger tree`;
  const drawing = sheet.drawing([...edges, ...nodes, ...tags], note);
  return hand ? inHand(hand, drawing) : drawing;
}

import { cut } from '../../text.js';
import { type Drawing, type Item, item, LETTER, path, rect, type Shape, text } from '../scene.js';
import { bowed, pointsOf } from './curves.js';
import { type Hand, inHand } from './hand.js';
import type { Boxed, Net, Slot } from './net.js';
import { type Cells, isBranching, layNet } from './net-layout.js';
import { nothing, type Point, Sheet, SMALL } from './sheet.js';
import { styles } from './tables.js';
import { type Station, wire, Wiring } from './wires.js';

const HALF = 13;
const LINK = 20;
const GAP = 28;
const DOT: Shape = { tag: 'circle', attributes: { r: 2.8, class: 'head' } };

/** Where the nodes of each picture stood at the step shown last. */
const stood = new WeakMap<object, Cells>();

interface Placed extends Station {
  readonly node: Boxed;
  /** From left to right. */
  readonly parts: readonly { readonly slot: Slot; readonly x: number; readonly width: number }[];
}

/** A link back is on the left and the others are on the right, but the two links of a binary node flank its data. */
function inOrder({ slots }: Boxed, back: string | undefined, branches: boolean): Slot[] {
  const links = slots.filter(({ field, to }) => to !== undefined && field !== back);
  const left = slots.filter(({ field }) => field === back);
  if (branches && left.length === 0 && links.length === 2 && links[0].field !== links[1].field)
    left.push(links.shift()!);
  return [...left, ...slots.filter(({ field, to }) => to === undefined && field !== back), ...links];
}

/** Whether a node's one link is better drawn on its left, since its list runs that way. */
function facesLeft(node: Boxed, { nodes }: Net, cells: Cells): boolean {
  const links = node.slots.filter(({ to }) => to !== undefined);
  if (links.length !== 1) return false;
  const { row, column } = cells.get(node.id)!;
  const beside = (step: number): Boxed | undefined =>
    nodes.find(({ id }) => cells.get(id)!.row === row && cells.get(id)!.column === column + step);
  const leadsHere = (other?: Boxed): boolean => other?.slots.some(({ to }) => to === node.id) ?? false;
  return !leadsHere(beside(-1)) && (links[0].to ? beside(-1)?.id === links[0].to : leadsHere(beside(1)));
}

function place(picture: object, net: Net, across: number): Map<string, Placed> {
  const widths = new Map<string, number>();
  for (const { field, words, to } of net.nodes.flatMap(({ slots }) => slots))
    if (to === undefined) widths.set(field, Math.max(widths.get(field) ?? 28, words.length * LETTER + 10));
  const widthOf = ({ field, to, words }: Slot): number =>
    to === undefined ? widths.get(field)! : Math.max(LINK, words.length * LETTER + 6);
  const whole = ({ slots }: Boxed): number => slots.reduce((sum, slot) => sum + widthOf(slot), 0);
  const pitch = Math.max(...net.nodes.map(whole)) + GAP;
  const cells = layNet(net, stood.get(picture) ?? new Map(), pitch, across);
  stood.set(picture, cells);
  const branches = isBranching(net);
  const rows = new Set([...cells.values()].map(({ row }) => row)).size;
  const level = Math.max(branches ? 68 : 84, Math.min(100, 290 / (rows - 1)));
  return new Map(
    net.nodes.map((node) => {
      const { row, column } = cells.get(node.id)!;
      const [x, rx] = [column * pitch, whole(node) / 2];
      const slots = inOrder(node, net.back, branches);
      if (facesLeft(node, net, cells)) slots.unshift(slots.pop()!);
      let left = x - rx;
      const parts = slots.map((slot) => ({
        slot,
        width: widthOf(slot),
        x: (left += widthOf(slot)) - widthOf(slot) / 2,
      }));
      const dots = parts.flatMap((part) => (part.slot.to ? [part.x] : []));
      return [
        node.id,
        { node, row, x, y: row * level, rx, ry: HALF, parts, dots, named: x - rx + node.name.length * SMALL },
      ];
    }),
  );
}

function drawLinks(net: Net, boxes: Map<string, Placed>, sheet: Sheet): Item[] {
  const wiring = new Wiring([...boxes.values()], isBranching(net) ? 12 : 31);
  const links = [...boxes.values()].flatMap((from) =>
    from.parts.flatMap(({ slot, x }) => (slot.to ? [{ from, slot, x, to: boxes.get(slot.to) }] : [])),
  );
  // Short links take the inner lanes.
  const length = ({ x, to }: (typeof links)[number]): number => Math.abs((to?.x ?? x) - x);
  const drawn = new Map(
    links
      .toSorted((a, b) => length(a) - length(b))
      .map((link) => {
        const { from, slot, x, to } = link;
        const isTwoWay =
          net.back !== undefined || (to?.row === from.row && to.parts.some((part) => part.slot.to === from.node.id));
        const isBackward = net.back === undefined ? to && to.x < from.x : slot.field === net.back;
        const dot = { x, y: from.y + (isTwoWay && !slot.words ? (isBackward ? 5 : -5) : 0) };
        const side = Math.sign(x - from.x);
        const beyond: Point =
          Math.abs(x - from.x) > from.rx - LINK ? { x: x + side * 26, y: dot.y } : { x, y: dot.y + 30 };
        const way = to ? wiring.route(from, dot, to) : [dot, beyond];
        // A link whose cell has words in it starts at the cell's edge.
        if (slot.words)
          way[0] =
            way[1].y === dot.y ? { ...dot, x: x + side * 9 } : { x, y: dot.y + Math.sign(way[1].y - dot.y) * HALF };
        way.slice(1).forEach((point, k) => sheet.trace(pointsOf(bowed(way[k], point, 0), 3)));
        const style = styles('arc', slot.style, slot.linkStyle, !to && 'dashed');
        const key = `link ${from.node.id} ${from.node.slots.indexOf(slot)}`;
        return [link, item(key, way[0].x, way[0].y, [...wire(way), ...(slot.words ? [] : [DOT])], style)];
      }),
  );
  return links.map((link) => drawn.get(link)!);
}

/** The names of the fields, once for each kind of node, as the book shows the format of a node. */
function formats(net: Net): string[][] {
  const branches = isBranching(net);
  const all = net.nodes.map((node) => [
    ...new Set(inOrder(node, net.back, branches).map(({ field }) => cut(field, 12))),
  ]);
  const isPartOf = (a: string[], b: string[]): boolean => a.every((field) => b.includes(field));
  return all
    .filter((own, k) => !all.some((other, j) => isPartOf(own, other) && (j < k || !isPartOf(other, own))))
    .slice(0, 3);
}

/** Draws nodes as boxes with a cell for each field, and links as arrows. */
export function drawBoxes(picture: object, net: Net, hand: Hand): Drawing {
  if (net.nodes.length === 0) return inHand(hand, nothing('no nodes'));
  const boxes = place(picture, net, Math.max(240, hand.look.room.width - 40));
  const sheet = new Sheet(boxes.values(), { x: 22, y: 36 });
  const names = [...boxes.values()].map(({ node, x, y, rx, ry }) => {
    const half = (node.name.length * SMALL) / 2;
    sheet.cover({ x, y, rx, ry });
    sheet.cover({ x: x - rx + half, y: y - HALF - 7, rx: half, ry: 5 });
    return item(`name ${node.id}`, x - rx, y - HALF - 7, [text(0, 0, node.name, 'aside start halo')]);
  });
  const cells = [...boxes.values()].flatMap(({ node, parts, y }) =>
    parts.map(({ slot, x, width }): Item => {
      const words = slot.to === null ? slot.words || 'Λ' : slot.words;
      const shapes = [rect(-width / 2, -HALF, width, 2 * HALF, 'box'), ...(words ? [text(0, 0, words)] : [])];
      if (slot.to === null && slot.words) shapes.push(path(`M${-width / 2} ${HALF}l${width} ${-2 * HALF}`, 'rule'));
      const style = styles(slot.to === undefined ? node.style : 'socket', slot.style);
      const { place: where, path: way, tip } = slot;
      return {
        ...item(`node ${node.id} ${node.slots.indexOf(slot)}`, x, y, shapes, style),
        place: where,
        path: way,
        tip,
      };
    }),
  );
  const links = drawLinks(net, boxes, sheet);
  const notes = [...boxes.values()].flatMap((box) =>
    box.node.note ? [sheet.note(`note ${box.node.id}`, box.node.note, box, '', ['n', 's'])] : [],
  );
  const tags = [...boxes].flatMap(([id, box]) =>
    sheet.allTags(
      net.tags.filter((tag) => tag.id === id),
      box,
      id,
      ['s', 'n', 'w', 'e'],
    ),
  );
  // What changed is drawn last, so that its heavy border is whole.
  cells.sort((a, b) => Number(/changed|read/.test(a.class)) - Number(/changed|read/.test(b.class)));
  const drawing = sheet.drawing([...cells, ...links, ...names, ...notes, ...tags], net.note);
  return inHand({ ...hand, formats: formats(net) }, drawing);
}

import { grouped } from '../../../values/counted.js';
import { cut } from '../../text.js';
import type { Look, PictureOf } from '../look.js';
import { arrowhead, type Drawing, type Item, item, path, pointersBelow, rect, roomBelow, text } from '../scene.js';
import { amountOf, notes, standingFor, toneOf, written } from './amounts.js';
import { Sheet, SMALL, TINY } from './labels.js';
import { type Block, type List, type Pool, poolOf } from './memory-blocks.js';

const WIDEST = 600;
const BLOCK = 34;
const ARCS = 30;
const MOST_ROWS = 3;
const CHIP = 19;
const MOST_CHIPS = 4;

interface Placed {
  readonly block: Block;
  readonly row: number;
  readonly x: number;
  readonly width: number;
}

/** Every word from the first block to the last, or of the whole memory, in one block or another. */
function withGaps({ blocks, isPart }: Pool, size: number): Block[] {
  const all: Block[] = [];
  let end = isPart ? (blocks[0]?.address ?? 0) : 0;
  const fill = (next: number): void => {
    // Where blocks were left unread, nothing is known of the words between the others.
    const unknown = isPart ? ({ tone: 'faded', label: '…' } as const) : {};
    if (next > end) all.push({ address: end, size: next - end, fields: [], ...unknown });
  };
  for (const block of blocks) {
    fill(block.address);
    all.push(block);
    end = block.address + block.size;
  }
  if (!isPart) fill(size);
  return all;
}

/** Room for its address and its size. */
const leastWidth = ({ address, size }: Block): number =>
  Math.max(30, written(address, 16).length * TINY + 8, written(size, 16).length * SMALL + 8);

/** Widths in proportion to sizes, but none below its least, that add up to `room`. */
function shared(blocks: readonly Block[], room: number): { widths: number[]; isTrue: boolean } {
  const small = new Set<Block>();
  for (;;) {
    const sum = (of: (block: Block) => number): number => blocks.reduce((total, block) => total + of(block), 0);
    const free = room - sum((block) => (small.has(block) ? leastWidth(block) : 0));
    const word = free / sum((block) => (small.has(block) ? 0 : block.size));
    const more = blocks.filter((block) => !small.has(block) && block.size * word < leastWidth(block));
    if (more.length === 0) {
      const widths = blocks.map((block) => (small.has(block) ? leastWidth(block) : block.size * word));
      return { widths, isTrue: small.size === 0 };
    }
    for (const block of more) small.add(block);
  }
}

/** As many blocks in each row as stay readable. */
function inRows(blocks: readonly Block[], room: number): Block[][] {
  const rows: Block[][] = [[]];
  let used = 0;
  for (const block of blocks) {
    if (used > 0 && used + leastWidth(block) > room) [used] = [0, rows.push([])];
    rows.at(-1)!.push(block);
    used += leastWidth(block) + 2;
  }
  return rows;
}

function blockItem(look: Look, { block, x, width }: Placed, y: number): Item {
  const size = written(block.size, 16);
  const label = String(block.label ?? (block.free ? 'free' : 'used'));
  const shapes = [rect(0, 0, width, BLOCK, block.free || block.tone ? 'area' : 'area solid')];
  if (label.length * TINY + 3 <= width) shapes.push(text(width / 2, 25, label, 'index'));
  shapes.push(text(width / 2, 11, size, 'small'));
  const tone = toneOf({ tone: block.tone ?? (block.free ? 'good' : 'plain') });
  const drawn = item(`block ${block.key ?? block.address}`, x, y, shapes, tone);
  const tip = `${label}: ${block.address} to ${block.address + block.size - 1}`;
  return { ...standingFor(look, drawn, block.fields), tip };
}

/** A link arches to its block. If that is in another row or out of sight, its address is written instead. */
function arcs(look: Look, list: List, placed: readonly Placed[], top: (row: number) => number, head?: number): Item[] {
  const blocks = new Map(placed.map((each) => [each.block.address, each]));
  return [undefined, ...list.addresses].flatMap((address, k): Item[] => {
    const from = k === 0 ? (head === undefined ? undefined : { x: head, width: 0, row: 0 }) : blocks.get(address!);
    const next = list.addresses.at(k);
    if (!from || (next === undefined && !(list.hasEnd && head !== undefined))) return [];
    const to = next === undefined ? undefined : blocks.get(next);
    const start = from.x + from.width * 0.6;
    const end = to ? to.x + Math.min(8, to.width / 4) : 0;
    const rise = -Math.min(1.25 * ARCS, 14 + 1.6 * Math.sqrt(Math.abs(end - start)));
    const shapes =
      to?.row === from.row
        ? [path(`M${start} 0C${start} ${rise} ${end} ${rise} ${end} -5`, 'link'), arrowhead(end, 0, Math.PI / 2)]
        : [
            path(`M${start} 0v-7`, 'link'),
            text(start, -14, next === undefined ? 'Λ' : written(next, 16), 'index halo'),
          ];
    const fits = k === 0 || to?.row === from.row || written(next ?? 0, 16).length * TINY <= 0.8 * from.width + 6;
    const drawn = item(`link ${list.name} ${address}`, 0, top(from.row), fits ? shapes : shapes.slice(0, 1));
    return [standingFor(look, drawn, list.links[k] ?? [])];
  });
}

/** Several lists, each as its head and its first addresses, one after another like words. */
function chains(look: Look, lists: readonly List[], top: number, room: number): { items: Item[]; bottom: number } {
  let [x, y] = [4, top];
  const items = lists.map(({ name, addresses, links }) => {
    const more = addresses.length > MOST_CHIPS ? ['…'] : [];
    const chain = [...addresses.slice(0, MOST_CHIPS).map((address) => written(address, 16)), ...more].join(' → ');
    const words = `${cut(name, 20)}${chain ? ` → ${chain}` : ' empty'}`;
    const width = words.length * SMALL + 10;
    if (x > 4 && x + width > room) [x, y] = [4, y + CHIP + 5];
    const shapes = [rect(0, 0, width, CHIP, 'box', 3), text(width / 2, CHIP / 2, words, 'small')];
    const drawn = item(`list ${name}`, x, y, shapes, chain ? '' : 'faded');
    x += width + 6;
    return standingFor(look, drawn, links[0]);
  });
  return { items, bottom: y + CHIP + 3 };
}

export function memory(picture: PictureOf<'memory'>, look: Look): Drawing {
  const pool = poolOf(picture, look);
  const { lists, pointers } = pool;
  const all = withGaps(pool, Number(amountOf(look, picture.size) ?? 0));
  const width = Math.max(340, Math.min(WIDEST, look.room.width));
  const headName = lists.length === 1 ? cut(lists[0].name, 12) : '';
  const headWidth = headName.length * SMALL + 10;
  const left = headName ? headWidth + 18 : 14;
  const room = width - left - 18;

  const rows = inRows(all, room);
  const holds = (block: Block, address: number = -1): boolean =>
    address >= block.address && address < block.address + block.size;
  const rowOf = (address?: number): number => rows.findIndex((row) => row.some((block) => holds(block, address)));
  const focus = pointers.map(({ address }) => rowOf(address)).find((row) => row >= 0) ?? 0;
  const first = Math.max(0, Math.min(focus - 1, rows.length - MOST_ROWS));
  const shown = rows.slice(first, first + MOST_ROWS);
  let isTrue = rows.length === 1;
  const placed = shown.flatMap((blocks, row) => {
    const isShort = rows.length > 1 && blocks === rows.at(-1);
    const share = shared(
      blocks,
      isShort ? Math.min(room, 1.5 * blocks.reduce((sum, block) => sum + leastWidth(block), 0)) : room,
    );
    isTrue &&= share.isTrue;
    let x = left;
    return blocks.map((block, k): Placed => ({
      block,
      row,
      x: (x += share.widths[k]) - share.widths[k],
      width: share.widths[k],
    }));
  });

  const above = lists.length > 0 ? ARCS : 4;
  const pitch = above + BLOCK + 14 + roomBelow(picture.pointers?.length ?? 0);
  const top = (row: number): number => above + row * pitch;
  const head = headName && lists[0].hasHead ? 4 + headWidth / 2 : undefined;
  const blocks = placed.map((each) => blockItem(look, each, top(each.row)));
  const isChanged = (drawn: Item): number => Number(drawn.class.includes('changed'));
  const items = blocks.toSorted((a, b) => isChanged(a) - isChanged(b));
  if (head) {
    const shapes = [rect(-headWidth / 2, 0, headWidth, BLOCK, 'box', 3), text(0, BLOCK / 2, headName, 'small')];
    items.push(item('head', head, top(0), shapes));
  }
  items.push(...lists.flatMap((list) => arcs(look, list, placed, top, head)));

  shown.forEach((_, row) => {
    const here = placed.filter((each) => each.row === row);
    const last = here.at(-1);
    const edges = here.map(({ x, block }) => [x, block.address]);
    if (last) edges.push([last.x + last.width, last.block.address + last.block.size]);
    const sheet = new Sheet(width, 14);
    for (const [x, address] of edges) {
      const words = written(address, 16);
      const wide = words.length * TINY + 4;
      const middle = Math.min(width - wide / 2, x + wide / 2 - 4);
      const shapes = [text(0, 0, words, 'index')];
      if (sheet.claim(middle, 7, wide))
        items.push(item(`address ${row} ${address}`, middle, top(row) + BLOCK + 8, shapes));
    }
    const targets = pointers.flatMap(({ name, address }) => {
      if (address === undefined) return head && row === 0 ? [{ name, x: head }] : [];
      const target = here.find(({ block }) => holds(block, address));
      return target
        ? [{ name, x: target.x + 6 + ((address - target.block.address) / target.block.size) * (target.width - 6) }]
        : [];
    });
    items.push(...pointersBelow(targets, top(row) + BLOCK + 14));
  });

  const bottom = shown.length * pitch + Math.max(0, pointers.length - 2) * CHIP;
  const table = lists.length > 1 ? chains(look, lists, bottom + 2, width) : { items: [], bottom };
  const [low, high] = [placed.at(0)?.block, placed.at(-1)?.block];
  const isPart = low && high && (pool.isPart || shown.length < rows.length);
  return {
    width,
    height: table.bottom,
    items: [
      ...items,
      ...table.items,
      ...(low ? [] : [item('empty', width / 2, top(0) + BLOCK / 2, [text(0, 0, 'no blocks', 'index')])]),
    ],
    note: notes(
      isPart && `addresses ${grouped(low.address)} to ${grouped(high.address + high.size - 1)}`,
      !isTrue && 'not to scale',
    ),
  };
}

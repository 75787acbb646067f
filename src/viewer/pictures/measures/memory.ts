import { grouped } from '../../../values/counted.js';
import { cut } from '../../text.js';
import type { Look, PictureOf } from '../look.js';
import { arrowhead, type Drawing, type Item, item, path, pointersBelow, rect, roomBelow, text } from '../scene.js';
import { amountOf, notes, standingFor, toneOf, written } from './amounts.js';
import { Sheet, SMALL, TINY } from './labels.js';
import { type List, type Pool, poolOf } from './memory-blocks.js';
import { holds, layOut, type Placed } from './memory-rows.js';

const WIDEST = 600;
const BLOCK = 34;
const ARCS = 30;
const ROWS = 3;
const CHIP = 19;
const MOST_CHIPS = 3;

function blockItem(look: Look, { block, x, width }: Placed, y: number): Item {
  const size = written(block.size, 16);
  const label = cut(String(block.label ?? (block.free ? 'free' : 'used')), 24);
  const shapes = [rect(0, 0, width, BLOCK, block.free || block.tone ? 'area' : 'area solid')];
  if (label.length * TINY + 3 <= width) shapes.push(text(width / 2, 25, label, 'index'));
  shapes.push(text(width / 2, 11, size, 'small'));
  const tone = toneOf({ tone: block.tone ?? (block.free ? 'good' : 'plain') });
  const drawn = item(`block ${block.key ?? block.address}`, x, y, shapes, tone);
  const tip = `${label}: ${block.address} to ${block.address + block.size - 1}`;
  return { ...standingFor(look, drawn, block.fields), tip };
}

/** A link arches to its block. If that is in another row or out of sight, its address is written instead. */
function arcs(look: Look, list: List, placed: readonly Placed[], tops: readonly number[], head?: number): Item[] {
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
    const drawn = item(`link ${list.name} ${address}`, 0, tops[from.row], fits ? shapes : shapes.slice(0, 1));
    return [standingFor(look, drawn, list.links[k] ?? [])];
  });
}

/** Of many lists, those that are empty and follow each other are told of together. */
function withoutRuns(lists: readonly List[]): List[] {
  const isEmpty = (k: number): boolean => lists.length > 2 * MOST_CHIPS && lists[k]?.addresses.length === 0;
  return lists.flatMap((list, k) => {
    if (isEmpty(k) && isEmpty(k - 1)) return [];
    let last = k;
    while (isEmpty(k) && isEmpty(last + 1)) last++;
    const links = [lists.slice(k, last + 1).flatMap((each) => each.links[0])];
    return [last > k ? { ...list, name: `${list.name} to ${lists[last].name}`, links } : list];
  });
}

/** Several lists, each as its head and its first addresses, one after another like words. */
function chains(look: Look, lists: readonly List[], top: number, room: number): { items: Item[]; bottom: number } {
  let [x, y] = [4, top];
  const items = withoutRuns(lists).map(({ name, addresses, links }) => {
    const more = addresses.length > MOST_CHIPS ? ['…'] : [];
    const chain = [...addresses.slice(0, MOST_CHIPS).map((address) => written(address, 16)), ...more].join(' → ');
    const words = `${cut(name, 30)}${chain ? ` → ${chain}` : ' empty'}`;
    const width = words.length * SMALL + 10;
    if (x > 4 && x + width > room) [x, y] = [4, y + CHIP + 4];
    const shapes = [rect(0, 0, width, CHIP, 'box', 3), text(width / 2, CHIP / 2, words, 'small')];
    const drawn = item(`list ${name}`, x, y, shapes, chain ? '' : 'faded');
    x += width + 6;
    return standingFor(look, drawn, links[0]);
  });
  return { items, bottom: y + CHIP + 3 };
}

/** The address at which each block of a row begins, and that at which the row ends. */
function addresses(row: readonly Placed[], y: number, width: number): Item[] {
  const ends = row.slice(-1).map(({ x, width: wide, block }) => [x + wide, block.address + block.size]);
  const sheet = new Sheet(width, 14);
  return [...row.map(({ x, block }) => [x, block.address]), ...ends].flatMap(([x, address]) => {
    const words = written(address, 16);
    const wide = words.length * TINY + 4;
    const middle = Math.min(width - wide / 2, x + wide / 2 - 4);
    const drawn = item(`address ${row[0].row} ${address}`, middle, y, [text(0, 0, words, 'index')]);
    return sheet.claim(middle, 7, wide) ? [drawn] : [];
  });
}

/** The tags of the pointers into a row. `head` is where the head of the list stands, if in this row. */
function tags({ pointers }: Pool, row: readonly Placed[], y: number, head: number | undefined): Item[] {
  const targets = pointers.flatMap(({ name, address }) => {
    if (address === undefined) return head === undefined ? [] : [{ name, x: head }];
    return row
      .filter(({ block }) => holds(block, address))
      .map(({ block, x, width }) => ({ name, x: x + 6 + ((address - block.address) / block.size) * (width - 6) }));
  });
  return pointersBelow(targets, y);
}

export function memory(picture: PictureOf<'memory'>, look: Look): Drawing {
  const pool = poolOf(picture, look);
  const { lists } = pool;
  const width = Math.max(340, Math.min(WIDEST, look.room.width));
  const headName = lists.length === 1 ? cut(lists[0].name, 12) : '';
  const headWidth = headName.length * SMALL + 10;
  const left = headName ? headWidth + 18 : 14;
  const head = headName && lists[0].hasHead ? 4 + headWidth / 2 : undefined;
  const [size, most] = [Number(amountOf(look, picture.size) ?? 0), Math.max(1, look.number(picture.rows) ?? ROWS)];
  const { rows, isPart, isTrue } = layOut(pool, size, most, left, width - left - 18);
  const placed = rows.flat();

  const tops: number[] = [];
  const items: Item[] = [];
  let y = 0;
  rows.forEach((row, k) => {
    tops[k] = y + (lists.length > 0 ? ARCS : 4);
    const below = tops[k] + BLOCK + 14;
    const blocks = row.map((each) => blockItem(look, each, tops[k]));
    // A changed block is drawn last, so that no neighbour covers its border.
    blocks.sort((a, b) => Number(a.class.includes('changed')) - Number(b.class.includes('changed')));
    const pointers = tags(pool, row, below, k === 0 ? head : undefined);
    items.push(...blocks, ...addresses(row, below - 6, width), ...pointers);
    const least = rows.length === 1 && picture.pointers?.length ? [below] : [];
    y = Math.max(below, ...[...least, ...pointers.map((tag) => tag.y)].map((top) => top + roomBelow(1)));
  });
  if (head !== undefined) {
    const shapes = [rect(-headWidth / 2, 0, headWidth, BLOCK, 'box', 3), text(0, BLOCK / 2, headName, 'small')];
    items.push(item('head', head, tops[0], shapes));
  }
  if (placed.length === 0)
    items.push(item('empty', width / 2, tops[0] + BLOCK / 2, [text(0, 0, 'no blocks', 'index')]));
  const links = lists.flatMap((list) => arcs(look, list, placed, tops, head));
  const table = lists.length > 1 ? chains(look, lists, y + 2, width) : { items: [], bottom: y };
  const [low, high] = [placed.at(0)?.block, placed.at(-1)?.block];
  return {
    width,
    height: table.bottom,
    items: [...items, ...links, ...table.items],
    note: notes(
      isPart && low && high && `addresses ${grouped(low.address)} to ${grouped(high.address + high.size - 1)}`,
      !isTrue && 'not to scale',
    ),
  };
}

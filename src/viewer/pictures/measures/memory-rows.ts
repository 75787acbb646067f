// Lays the blocks of a memory out in rows.
import { written } from './amounts.js';
import { SMALL, TINY } from './labels.js';
import type { Block, Pool } from './memory-blocks.js';

export interface Placed {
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

/** Room for its address, its size and its label. */
function leastWidth({ address, size, label = '' }: Block): number {
  const letters = Math.max(written(address, 16).length, Math.min(12, String(label).length));
  return Math.max(30, letters * TINY + 8, written(size, 16).length * SMALL + 8);
}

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
    if (used > 0 && used + leastWidth(block) > room) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)!.push(block);
    used += leastWidth(block) + 2;
  }
  return rows;
}

export const holds = (block: Block, address: number = -1): boolean =>
  address >= block.address && address < block.address + block.size;

export interface Layout {
  readonly rows: readonly (readonly Placed[])[];
  /** Whether some of the memory is not on show. */
  readonly isPart: boolean;
  /** Whether every word has the same width. */
  readonly isTrue: boolean;
}

/** At most `most` rows from `left` on, round the first pointer that has a block. */
export function layOut(pool: Pool, size: number, most: number, left: number, room: number): Layout {
  const all = inRows(withGaps(pool, size), room);
  const rowOf = (address?: number): number => all.findIndex((row) => row.some((block) => holds(block, address)));
  const [focus = 0, other = focus] = pool.pointers.map(({ address }) => rowOf(address)).filter((row) => row >= 0);
  const wanted = other < focus ? focus - most + 1 : focus - ((most - 1) >> 1);
  const first = Math.max(0, Math.min(wanted, all.length - most));
  let isTrue = all.length === 1;
  const rows = all.slice(first, first + most).map((blocks, row) => {
    // A last row of few blocks is not stretched across.
    const isShort = all.length > 1 && blocks === all.at(-1);
    const needed = blocks.reduce((sum, block) => sum + leastWidth(block), 0);
    const share = shared(blocks, isShort ? Math.min(room, 1.5 * needed) : room);
    isTrue &&= share.isTrue;
    let end = left;
    return share.widths.map((width, k): Placed => ({ block: blocks[k], row, x: (end += width) - width, width }));
  });
  return { rows, isTrue, isPart: pool.isPart || rows.length < all.length };
}

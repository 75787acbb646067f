import { type Draw, type Input, InputError } from 'gotostep';
import * as input from 'gotostep/inputs';
import { isIndex } from './pairs.js';

/** A memory of 2^m words, in blocks of 2^k. Each array is indexed by address. */
export interface BuddyPool {
  m: number;
  /** 1 where a free block starts, else 0. */
  tag: number[];
  /** k where a block of 2^k words starts, free or reserved; else -1. */
  kval: number[];
  /** Forward links in the ring of free blocks of each size. The ring for 2^k has its head at index 2^m + k. */
  linkF: number[];
  /** Backward links. */
  linkB: number[];
}

type Block = readonly [address: number, k: number];

/** The largest m. Such a pool takes 134 MB. */
const MOST = 22;

/** Makes a pool of 2^m words for `buddyReserve` and `buddyRelease`, all free but for the blocks given as reserved. */
export function buildBuddyPool(m: number, reserved: readonly Block[] = []): BuddyPool {
  if (!isIndex(m, MOST + 1)) throw new InputError(input.mustBe('m', `an integer from 0 to ${MOST}`, m));
  if (!Array.isArray(reserved)) throw new InputError(input.mustBe('reserved', 'a list of [address, k]', reserved));
  const words = 1 << m;
  const links = new Array<number>(words + m + 1).fill(0);
  for (let head = words; head < links.length; head++) links[head] = head;
  const pool: BuddyPool = {
    m: m + 0,
    tag: new Array<number>(words).fill(0),
    kval: new Array<number>(words).fill(-1),
    linkF: links,
    linkB: links.slice(),
  };
  pool.tag[0] = 1;
  pool.kval[0] = pool.m;
  for (let i = 0; i < reserved.length; i++) carve(pool, `reserved[${i}]`, reserved[i]);

  for (let address = 0; address < words; address += 1 << pool.kval[address]) {
    if (pool.tag[address] === 0) continue;
    const head = words + pool.kval[address];
    pool.linkF[address] = pool.linkF[head];
    pool.linkB[address] = head;
    pool.linkB[pool.linkF[head]] = address;
    pool.linkF[head] = address;
  }
  return pool;
}

/** The start of the block in which an address lies. */
export function blockAround(kval: readonly number[], address: number): number {
  while (address > 0 && kval[address] < 0) address &= address - 1;
  return address;
}

/** Halves free blocks until the given one stands alone, and reserves it. */
function carve(pool: BuddyPool, name: string, block: Block): void {
  const { m, tag, kval } = pool;
  const [address, k] = Array.isArray(block) && block.length === 2 ? block : [NaN, NaN];
  if (!isIndex(k, m + 1) || !isIndex(address, 1 << m) || address % (1 << k) !== 0) {
    throw new InputError(`${name} must be [address, k], with k from 0 to ${m} and a multiple of 2^k below ${1 << m}`);
  }
  let start = blockAround(pool.kval, address);
  if (tag[start] === 0 || kval[start] < k) throw new InputError(`${name} overlaps a block before it`);
  while (kval[start] > k) {
    const upper = start + (1 << --kval[start]);
    tag[upper] = 1;
    kval[upper] = kval[start];
    if (address >= upper) start = upper;
  }
  tag[start] = 0;
}

/** Says why no block can be released at an address. The book trusts its caller, and a slip there ruins the lists. */
export function releaseFault(pool: BuddyPool, address: unknown): string | undefined {
  if (!isIndex(address, pool.tag.length)) {
    return input.mustBe('address', `an integer from 0 to ${pool.tag.length - 1}`, address);
  }
  const start = blockAround(pool.kval, Number(address));
  if (pool.tag[start] === 1) return `address ${address} is free already: a block can be released only once`;
  return start === address ? undefined : `no block starts at address ${address}: it lies inside the block at ${start}`;
}

export function reservedBlocks({ tag, kval }: BuddyPool): number[] {
  return [...tag.keys()].filter((address) => tag[address] === 0 && kval[address] >= 0);
}

function contentsFault({ m, tag, kval, linkF, linkB }: BuddyPool): string | undefined {
  let free = 0;
  for (let address = 0, end = 0; address < tag.length; address++) {
    const k = kval[address];
    const sound =
      address < end
        ? k === -1 && tag[address] === 0
        : isIndex(k, m + 1) && address % (1 << k) === 0 && isIndex(tag[address], 2);
    if (!sound) return `pool is damaged: tag and kval at address ${address} do not fit the blocks before it`;
    if (address === end) end += 1 << k;
    free += tag[address];
  }
  for (let k = 0; k <= m; k++) {
    const head = tag.length + k;
    // Each step checks the link back, so no node can be entered twice and the walk must end.
    for (let node = head; ; free--) {
      const next = linkF[node];
      if (!isIndex(next, linkB.length) || linkB[next] !== node || (next !== head && (!tag[next] || kval[next] !== k))) {
        return `pool is damaged: the list of free blocks for k = ${k} breaks at index ${node}`;
      }
      if ((node = next) === head) break;
    }
  }
  return free === 0 ? undefined : 'pool is damaged: a free block is on no list';
}

/** Cuts 2^m words into blocks, and leaves out those that are to be free. */
function anyBlocks(draw: Draw, m: number, eagerness: number): Block[] {
  const cut = (address: number, k: number): Block[] =>
    k > 0 && draw(0, eagerness) > 0
      ? [...cut(address, k - 1), ...cut(address + (1 << (k - 1)), k - 1)]
      : draw(0, 1) === 0
        ? []
        : [[address, k]];
  return cut(0, m);
}

/** A typed list: m, then the address and k of each reserved block. */
function fromList([m, ...rest]: readonly any[]): BuddyPool {
  if (Array.isArray(rest[0])) return buildBuddyPool(m, rest);
  return buildBuddyPool(
    m,
    input.listOf(Math.ceil(rest.length / 2), (i) => [rest[2 * i], rest[2 * i + 1]]),
  );
}

/** The parameter. If `inUse` is set, a pool that is made up has at least one reserved block. */
export function buddyPool(inUse: boolean): Input<BuddyPool> {
  const make = (draw: Draw, m: number, eagerness: number): BuddyPool => {
    const blocks = anyBlocks(draw, m, eagerness);
    return buildBuddyPool(m, inUse && blocks.length === 0 ? [[0, 0]] : blocks);
  };
  const bitsFor = (size: number): number => Math.min(MOST, 32 - Math.clz32(Math.max(0, size - 1)));
  return input.custom<BuddyPool>('pool', {
    type: 'BuddyPool',
    shape: 'single',
    expects: 'a pool from buildBuddyPool, or m and then the address and k of each reserved block',
    reads: 'list',
    sizeIs: 'words',
    check(value) {
      const { m, tag, kval, linkF, linkB } = (value ?? {}) as BuddyPool;
      const words = isIndex(m, MOST + 1) ? 1 << m : -1;
      const lists = Array.isArray(tag) && Array.isArray(kval) && Array.isArray(linkF) && Array.isArray(linkB);
      const fits = lists && tag.length === words && kval.length === words && linkF.length === words + m + 1;
      return fits && linkB.length === linkF.length
        ? undefined
        : input.mustBe('pool', 'a pool from buildBuddyPool', value);
    },
    checkTyped: contentsFault,
    convert: (value) => (Array.isArray(value) ? fromList(value) : value),
    sample: (draw, size) => make(draw, bitsFor(size), 4),
    vary: (draw, size) => make(draw, draw(0, bitsFor(size)), size <= 6 ? 1 : 3),
  });
}

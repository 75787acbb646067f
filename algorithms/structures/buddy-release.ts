import { algorithm, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { type BuddyPool, buddyPool, buildBuddyPool, releaseFault, reservedBlocks } from './buddy-pool.js';
import { releasePictures } from './pool-pictures.js';

/**
 * Frees a block of 2^k words, and joins it with its buddy, the other half of the block that both came from, for as
 * long as that one is free too. TAOCP 2.5, Algorithm S.
 *
 * @see https://github.com/pviafore/taocp/blob/eec0fcb6a8d9d634800e8f34671a16bf3c836d82/mix/programs/chapter2/2.5/buddy-liberate.mixal
 */
export const buddyRelease = algorithm({
  id: '2.5S',
  title: 'Buddy system: release a block',
  aliases: ['buddy allocator', 'liberation', 'free memory'],
  returns: 'nothing; changes the pool',
  cost: 'O(m) for a pool of 2^m words',
  inPlace: true,
  departs: ['S2 makes three writes more, to wipe the two halves, so that a second release can be refused.'],
  inputs: [
    buddyPool(true),
    input.custom<number>('address', {
      type: 'number',
      shape: 'single',
      expects: 'the address of a reserved block',
      reads: 'value',
      check: (address, args) => releaseFault(args[0], address),
      sample: (draw, _size, [pool]) => input.pick(draw, reservedBlocks(pool)),
    }),
    input.custom<number>('k', {
      type: 'number',
      shape: 'single',
      expects: 'the k with which the block was reserved',
      reads: 'value',
      check(k, args) {
        const reserved = args[0].kval[args[1]];
        return k === reserved ? undefined : input.mustBe('k', `${reserved}, as when the block was reserved`, k);
      },
      sample: (_draw, _size, [pool, address]) => pool.kval[address],
    }),
  ],
  // prettier-ignore
  examples: () => [[buildBuddyPool(4, [[2, 1], [12, 2]]), 2, 1]],
  pictures: releasePictures(),
  setup: (pool: BuddyPool, address: number, k: number) => ({
    m: pool.m, // the pool has 2^m words
    k: k + 0, // the block in hand has 2^k; adding 0 keeps a -0 out of the pool
    L: address + 0, // its address
    P: -1, // its buddy; at the end, its neighbour in the list
    AVAIL: pool.tag.length, // the head of list k is at AVAIL + k, so the book's AVAILF[k] is LINKF[AVAIL + k]
    TAG: pool.tag,
    KVAL: pool.kval,
    LINKF: pool.linkF,
    LINKB: pool.linkB,
  }),
  phases: {
    S1: phase('Is the other half free and whole?', ['S2', 'S3'], (s) => {
      s.P = s.L ^ (1 << s.k);
      if (s.k === s.m || s.TAG[s.P] === 0 || s.KVAL[s.P] !== s.k) return 'S3';
    }),
    S2: phase('Join the two halves', ['S1'], (s) => {
      s.LINKF[s.LINKB[s.P]] = s.LINKF[s.P];
      s.LINKB[s.LINKF[s.P]] = s.LINKB[s.P];
      // The book leaves the old fields behind. They are wiped here, so that a second release can be told from a first.
      s.TAG[s.P] = 0;
      s.KVAL[s.P] = s.KVAL[s.L] = -1;
      s.k += 1;
      if (s.P < s.L) s.L = s.P;
      return 'S1';
    }),
    S3: phase('Link the block in at the front', [END], (s) => {
      s.TAG[s.L] = 1;
      s.P = s.LINKF[s.AVAIL + s.k];
      s.LINKF[s.L] = s.P;
      s.LINKB[s.P] = s.L;
      s.KVAL[s.L] = s.k;
      s.LINKB[s.L] = s.AVAIL + s.k;
      s.LINKF[s.AVAIL + s.k] = s.L;
    }),
  },

  structured({ m, tag, kval, linkF, linkB }: BuddyPool, address: number, k: number): void {
    let block = address | 0;
    let order = k | 0;
    for (; order < m; order++) {
      const buddy = block ^ (1 << order);
      if (tag[buddy] === 0 || kval[buddy] !== order) break;
      const after = linkF[buddy];
      const before = linkB[buddy];
      linkF[before] = after;
      linkB[after] = before;
      tag[buddy] = 0;
      kval[block | buddy] = -1;
      block &= buddy;
    }
    const head = tag.length + order;
    const first = linkF[head];
    tag[block] = 1;
    kval[block] = order;
    linkF[block] = first;
    linkB[block] = head;
    linkF[head] = linkB[first] = block;
  },
});

import { algorithm, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { buildFitPool, type FitPool, fitPool, nextBlock } from './fit-pool.js';
import { firstFitPictures, reservedInWords, wordsText } from './pool-pictures.js';

/**
 * Finds the first free block that is large enough, and cuts the words that are wanted from its high end. TAOCP 2.5,
 * Algorithm A.
 *
 * @see https://github.com/pviafore/taocp/blob/eec0fcb6a8d9d634800e8f34671a16bf3c836d82/mix/programs/chapter2/2.5/first-fit.mixal
 */
export const firstFit = algorithm({
  id: '2.5A',
  title: 'First-fit reservation',
  aliases: ['malloc', 'dynamic storage allocation', 'memory allocation'],
  returns: 'the address of the reserved words, or -1 if no block has room; changes the pool',
  cost: 'O(free blocks)',
  inPlace: true,
  inputs: [fitPool(), input.count('size', { min: 1, sample: (draw, size) => draw(1, Math.max(1, size)) })],
  // prettier-ignore
  examples: () => [
    [buildFitPool([[0, 100], [150, 50], [300, 400], [800, 250]]), 250],
    [buildFitPool([[0, 100], [150, 250], [600, 400]]), 250],
  ],
  pictures: firstFitPictures,
  setup: (pool: FitPool, size: number) => ({
    address: pool.address, // the book keeps SIZE and LINK inside the block, so there P is the address itself
    SIZE: pool.size,
    LINK: pool.link,
    N: size, // how many words are wanted
    P: 0, // the block being tried
    Q: 0, // the node before it
    K: 0, // how many of its words stay free
    L: -1, // the address of the reserved words
  }),
  phases: {
    A1: phase('Start at the head of the list', ['A2'], (s) => {
      s.Q = 0;
    }),
    A2: phase('Take the next block, if any', ['A3', END], (s) => {
      s.P = nextBlock(s.LINK, s.Q);
      if (s.P === 0) return END;
    }),
    A3: phase('Does it have room?', ['A2', 'A4'], (s) => {
      if (s.SIZE[s.P] >= s.N) return 'A4';
      s.Q = s.P;
      return 'A2';
    }),
    A4: phase('Cut from its high end', [END], (s) => {
      s.K = s.SIZE[s.P] - s.N;
      if (s.K === 0) s.LINK[s.Q] = s.LINK[s.P];
      else s.SIZE[s.P] = s.K;
      s.L = s.address[s.P] + s.K;
    }),
  },
  result: (s) => s.L,
  inWords: (address, s) => reservedInWords(address, wordsText(s.N)),

  structured({ address, size, link }: FitPool, wanted: number): number {
    for (let before = 0, block = nextBlock(link, 0); block !== 0; before = block, block = nextBlock(link, block)) {
      if (size[block] > wanted) return address[block] + (size[block] -= wanted);
      if (size[block] === wanted) {
        link[before] = link[block];
        return address[block];
      }
    }
    return -1;
  },
});

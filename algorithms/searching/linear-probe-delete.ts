import { algorithm, END, phase } from 'gotostep';
import { COLLIDING_KEYS } from './book-examples.js';
import { hashOf } from './hash.js';
import type { LinearProbeTable } from './hash-table.js';
import { buildLinearProbeTable, linearProbeInputs } from './linear-probe-insert.js';
import type { SearchKey } from './plain-keys.js';
import { tableSearches } from './table-distributions.js';
import { slotOf } from './table-index-of.js';
import { gapView } from './hash-pictures.js';

/**
 * Frees a slot, then moves back each later key whose search would have stopped at the gap. No marker of the deletion
 * stays behind. TAOCP 6.4, Algorithm R.
 */
export const linearProbeDelete = algorithm({
  id: '6.4R',
  title: 'Deletion under linear probing',
  aliases: ['hash table deletion', 'open addressing'],
  returns: 'true if the key was there; in place',
  cost: 'O(1) on average, unless nearly full',
  departs: [
    "A builder stirs the keys' bits to hash them; its option { hash: 'mod' } gives the book's K mod M.",
    'The book is handed the slot. Here a search for the key comes before R1, and takes no step.',
  ],
  inPlace: true,
  inputs: linearProbeInputs('delete'),
  examples: (): [LinearProbeTable, SearchKey][] => [
    [buildLinearProbeTable(COLLIDING_KEYS, { slots: 9, hash: 'mod' }), 11],
    [buildLinearProbeTable(COLLIDING_KEYS, { slots: 9, hash: 'mod' }), 44],
  ],
  inWords: (wasThere: boolean) => (wasThere ? 'the key was deleted' : 'the key is not in the table'),
  pictures: [
    {
      kind: 'cells',
      title: 'A key moves into the gap if the probes that find it pass there',
      of: ['KEY', 'h'],
      from: 0,
      names: { h: 'h(KEY)', j: 'gap j' },
      pointers: ['i', 'j', 'r'],
      marks: 'marks',
      arrows: 'path',
      view: gapView,
    },
  ],
  setup: (table: LinearProbeTable, key: SearchKey) => ({
    table,
    KEY: table.keys,
    M: table.keys.length, // how many slots
    i: slotOf(table, key), // the slot to examine; the book is handed the first, so its search comes before step R1
    j: -1, // the gap
    r: -1, // the own slot of the key at i
  }),
  phases: {
    R1: phase('Free the slot', ['R2', END], (s) => {
      if (s.i < 0) return END;
      s.KEY[s.i] = null;
      s.j = s.i;
    }),
    R2: phase('Step down, round the end', ['R3'], (s) => {
      s.i -= 1;
      if (s.i < 0) s.i += s.M;
    }),
    R3: phase('Does the gap cut this key off?', ['R2', 'R4', END], (s) => {
      const key = s.KEY[s.i];
      if (key === null) {
        s.table.size -= 1;
        return END;
      }
      s.r = hashOf(key, s.table.hash, s.M);
      if ((s.i <= s.r && s.r < s.j) || (s.r < s.j && s.j < s.i) || (s.j < s.i && s.i <= s.r)) return 'R2';
    }),
    R4: phase('Move it into the gap', ['R1'], (s) => {
      s.KEY[s.j] = s.KEY[s.i];
      return 'R1';
    }),
  },
  result: (s) => s.i >= 0,

  distributions: { found: tableSearches('linearProbeTable', buildLinearProbeTable).found },
  // Its size and its hash function are no memory; its slots are counted, as KEY.
  free: ['table'],

  structured(table: LinearProbeTable, key: SearchKey): boolean {
    const { keys, hash } = table;
    let gap = hashOf(key, hash, keys.length);
    for (; keys[gap] !== key; gap = (gap === 0 ? keys.length : gap) - 1) if (keys[gap] === null) return false;
    const stepsDown = (from: number, to: number): number => (from < to ? from - to + keys.length : from - to);
    for (let at = gap; ;) {
      at = (at === 0 ? keys.length : at) - 1;
      const other = keys[at];
      if (other === null) break;
      if (stepsDown(hashOf(other, hash, keys.length), at) >= stepsDown(gap, at)) {
        keys[gap] = other;
        gap = at;
      }
    }
    keys[gap] = null;
    table.size--;
    return true;
  },
});

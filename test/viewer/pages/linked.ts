import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../../src/viewer/host/server.js';
import { onCatalog, settled, show } from '../looking.js';
import { overlapsInPictures } from '../overlaps.js';

export const title = 'pictures of nodes and links';

const WORDS =
  'THE,OF,AND,TO,A,IN,THAT,IS,I,IT,FOR,AS,WITH,WAS,HIS,HE,BE,NOT,BY,BUT,HAVE,YOU,WHICH,ARE,ON,OR,HER,HAD,AT,FROM,THIS';
const KEYS = Array.from({ length: 16 }, (_, i) => i + 1).join();

export function tests(reader) {
  /** The texts in the pictures that are at least so many pixels high on the screen. */
  const readable = (pixels) =>
    reader().page.$$eval(
      '.pictures svg text',
      (texts, least) =>
        texts
          .filter((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a >= least)
          .map((text) => text.textContent),
      pixels,
    );

  describe('in the catalog', () => {
    onCatalog(reader);

    test.each([
      ['a trie of 31 words', `alg=trieSearch&arg1=${WORDS}&arg2=WHICH`, 4, WORDS],
      [
        'a search tree of the keys 1 to 16, and the key sought',
        `alg=treeInsert&arg1=${KEYS}&arg2=99`,
        22,
        `${KEYS},99`,
      ],
      ['a graph with long names', 'alg=topologicalSort&arg1=[["undergarments","overgarments"]]', 3, 'undergarments'],
    ])('%s can be read whole', async (_name, link, step, words) => {
      await show(reader(), `v=1&${link}`, step);
      await settled(reader());
      expect(await readable(9.5)).toEqual(expect.arrayContaining(words.split(',')));
      expect(await reader().page.evaluate(overlapsInPictures)).toEqual([]);
    });
  });

  describe("in a user's module", () => {
    let viewer;
    beforeAll(async () => {
      viewer = await serve({ file: fileURLToPath(new URL('../linked-users.ts', import.meta.url)), ports: [0] });
      await reader().visit(`${viewer.url}#v=1&alg=reverse&step=8`);
      await reader().isAt(8);
    });
    afterAll(async () => {
      await reader().page.evaluate(() => localStorage.clear());
      await reader().page.goto('about:blank');
      await viewer.close();
    });

    test('a list is drawn unasked, and a click on a link goes to the step that set it', async () => {
      expect(await readable(9.5)).toEqual(expect.arrayContaining(['#3', '30', 'prev', 'curr', 'Λ']));
      // Each key takes three steps, of which the last puts its node behind the head.
      await show(reader(), 'v=1&alg=lru', 11);
      const link = reader().page.locator('.pictures .known', { hasText: /^next\(#1\) = / });
      await link.click({ position: { x: 4, y: 20 } });
      await reader().isAt(9);
    });

    test('nothing overlaps in a ring, a tree, a cache or shared nodes', async () => {
      for (const [name, step] of Object.entries({ josephus: 4, grow: 20, lru: 11, dag: 1 })) {
        await show(reader(), `v=1&alg=${name}`, step);
        await settled(reader());
        expect(await readable(7)).not.toEqual([]);
        expect(await reader().page.evaluate(overlapsInPictures), name).toEqual([]);
      }
    });
  });
}

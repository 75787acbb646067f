import { algorithm, END, phase } from 'gotostep';
import { describe, expect, test } from 'vitest';
import { paginate, READABLE, scaleIn, tile } from '../../src/viewer/page/tiling.js';
import { FOLLOWING } from '../../src/viewer/protocol/moment.js';
import { Session } from '../../src/viewer/worker/session.js';
import { after, part, show } from './moments.js';

describe('tiles', () => {
  const room = { width: 700, height: 400 };
  const sized = (...pairs) => pairs.map(([width, height]) => ({ width, height, caption: 60 }));
  const pages = (sizes) => paginate(sizes, room).map((tiles) => tiles.map(({ at }) => at));

  test('wide pictures go one below another, and tall ones side by side', () => {
    const starts = (sizes) => tile([0, 1], sizes, room).map(({ x, y }) => [Math.round(x), Math.round(y)]);
    expect(starts(sized([600, 100], [600, 100]))).toEqual([
      [0, 0],
      [0, 200],
    ]);
    expect(starts(sized([200, 350], [200, 350]))).toEqual([
      [0, 0],
      [350, 0],
    ]);
  });

  test('pictures that cannot be read together get a page each, but a small one may join one that is too large', () => {
    expect(pages(sized([650, 300], [650, 300], [650, 40]))).toEqual([[0], [1, 2]]);
    expect(pages(sized([2000, 100], [100, 100]))).toEqual([[0, 1]]);
  });

  test('every picture has one tile, and each page is filled and can be read', () => {
    const sizes = sized(...Array.from({ length: 15 }, (_, i) => [40 + ((i * 277) % 640), 30 + ((i * 131) % 300)]));
    const all = paginate(sizes, room);
    expect(all.flat().map(({ at }) => at)).toEqual([...sizes.keys()]);
    for (const tiles of all) {
      expect(tiles.reduce((area, { width, height }) => area + width * height, 0)).toBeCloseTo(700 * 400);
      for (const one of tiles) expect(scaleIn(one, sizes[one.at])).toBeGreaterThanOrEqual(READABLE);
    }
  });
});

describe('the stretch of a long list', () => {
  const zeros = () => ({ A: Array(200).fill(0), i: 0 });
  const names = (parts) => parts.map(({ name }) => name);

  test('stays where it is until a step works elsewhere', () => {
    const phases = {
      A: phase('', ['B'], (s) => void (s.A[100] = 1)),
      B: phase('', ['C'], (s) => void s.i++),
      C: phase('', [END], (s) => void (s.A[199] = 1)),
    };
    const session = new Session(algorithm({ setup: zeros, phases }), []);
    expect([0, 1, 2, 3].map((step) => part(show(session, step), 'A').parts.first)).toEqual([0, 96, 96, 168]);
  });

  test('has the changes outside it beside it', () => {
    const { parts, elsewhere } = part(
      after(zeros, (s) => ((s.A[3] = 1), (s.A[150] = 2))),
      'A',
    );
    expect([parts.first, elsewhere]).toMatchObject([0, [{ path: 'A[150]', was: '0', text: '2' }]]);
  });

  test('is full wherever the reader paged', () => {
    const moment = after(
      () => ({ A: [5, 6, 7] }),
      () => {},
      { open: new Map([['A', 150]]) },
    );
    expect(names(part(moment, 'A').parts.items)).toEqual(['0', '1', '2']);
  });

  test('follows a change inside a node, or in a map, once that is unfolded', () => {
    const state = () => ({
      nodes: Array.from({ length: 100 }, (_, key) => ({ key })),
      map: new Map(Array.from({ length: 100 }, (_, i) => [`k${i}`, i])),
    });
    const open = new Map([
      ['nodes', FOLLOWING],
      ['map', FOLLOWING],
    ]);
    const moment = after(state, (s) => (s.nodes[65].key++, s.map.set('k47', 0)), { open });
    expect(['nodes', 'map'].map((name) => part(moment, name).parts.first)).toEqual([60, 40]);
  });

  test('goes by the subscripts of the steps', () => {
    const { parts, origin } = part(
      after(
        () => ({ A: [5, 6] }),
        () => {},
        { shifted: ['A'] },
      ),
      'A',
    );
    expect([origin, names(parts.items), parts.items[0].path]).toEqual([1, ['1', '2'], 'A[1]']);
  });
});

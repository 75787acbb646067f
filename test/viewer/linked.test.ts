import { readFileSync } from 'node:fs';
import { algorithm, END, phase } from 'gotostep';
import * as catalog from 'gotostep/algorithms';
import { compile } from 'gotostep/notation';
import { describe, expect, test } from 'vitest';
import { sampleArguments, seededDraw } from '../../src/inputs/made-up.js';
import { ofNode } from '../../src/trace/seek/node-change.js';
import { valueAt } from '../../src/trace/seek/place.js';
import { finish } from '../../src/trace/seek/timeline.js';
import { Session } from '../../src/viewer/worker/session.js';
import { dag, grow, josephus, lru, reverse } from './linked-users.js';
import { after, move, part, show } from './moments.js';

const wordsOf = ({ shapes }) => shapes.flatMap(({ text }) => text ?? []).join();
const all = (scene, kind) => scene.items.filter(({ key }) => key.startsWith(`${kind} `));
const node = (scene, words) => all(scene, 'node').find((each) => wordsOf(each) === `${words}`);
const scene = (picture, state, body = () => {}) => after(() => state, body, { pictures: [picture] }).scenes[0];
const unasked = (state, body = () => {}) => after(() => state, body).scenes;

/** The first picture at every step of a run. */
function film(a, args = a.examples[0], most = 200) {
  const session = new Session(a, args);
  finish(session.timeline.explore(most));
  return Array.from({ length: session.timeline.known + 1 }, (_, step) => show(session, step).scenes[0]);
}

/** Where the line of an item begins and ends. */
function endsOf({ x, y, shapes }) {
  const numbers = shapes[0].attributes.d.match(/-?[\d.]+/g).map(Number);
  return [numbers.slice(0, 2), numbers.slice(-2)].map(([dx, dy]) => ({ x: x + dx, y: y + dy }));
}

/** The node, or the cell of one, that is nearest to a point. */
function nearest(drawn, { x, y }) {
  const gap = (each) => {
    const { width, height } = each.shapes[0].attributes;
    return Math.hypot(Math.max(0, Math.abs(each.x - x) - width / 2), Math.max(0, Math.abs(each.y - y) - height / 2));
  };
  return all(drawn, 'node').reduce((best, each) => (gap(each) < gap(best) ? each : best));
}

/** What a reader sees by following each line with a finger. */
const edgesOf = (drawn, kind = 'edge', name = wordsOf) =>
  all(drawn, kind)
    .map((line) =>
      endsOf(line)
        .map((end) => name(nearest(drawn, end)))
        .join('→'),
    )
    .sort();

/** The same for boxes, each of which goes by its first data field. */
function arrowsOf(drawn) {
  const boxOf = ({ key }) => key.replace(/ \d+$/, ' 0');
  return edgesOf(drawn, 'link', (cell) => wordsOf(drawn.items.find(({ key }) => key === boxOf(cell))));
}

const tagged = (drawn, name) =>
  nearest(
    drawn,
    drawn.items.find(({ key }) => key === `pointer ${name}`),
  );

describe('a graph', () => {
  const arcs = [[0, 1], [1, 2], [2, 0], [2, 3], [2, 3], [3, 2], [3, 3], [0, 3]]; // prettier-ignore

  test.each(['right', 'down', 'spring', 'ring'])('laid out as %s has each arc between its ends', (layout) => {
    const drawn = scene({ kind: 'graph', of: 'arcs', vertices: 5, layout, pointers: ['v'] }, { arcs, v: 4 });
    expect(edgesOf(drawn)).toEqual(arcs.map((arc) => arc.join('→')).sort());
    expect(
      new Set(
        all(drawn, 'edge').map((line) =>
          JSON.stringify(
            endsOf(line)
              .map(({ x, y }) => [x, y])
              .sort(),
          ),
        ),
      ).size,
    ).toBe(arcs.length);
    expect(wordsOf(tagged(drawn, 'v'))).toBe('4');
  });

  test('by names has its weights, notes and marks, and what is hidden keeps its room', () => {
    const state = { roads: [['a', 'b', 7], ['b', 'c', 9]], far: new Map([['b', 70]]) }; // prettier-ignore
    const picture = { kind: 'graph', of: 'roads', directed: false, notes: 'far' };
    const whole = scene(picture, state, (s) => s.far.set('b', 71));
    expect(all(whole, 'edge').map(wordsOf)).toEqual(['7', '9']);
    expect(all(whole, 'note')).toMatchObject([{ class: 'changed', shapes: [{ text: '71' }] }]);
    const view = () => ({ marks: { a: 'chosen', c: 'hidden' }, lines: ['dashed', 'hidden'] });
    const some = scene({ ...picture, marks: 'marks', edgeMarks: 'lines', view }, state);
    expect(edgesOf(some)).toEqual(['a→b']);
    expect(node(some, 'a')).toMatchObject({ class: 'chosen', x: node(whole, 'a').x, y: node(whole, 'a').y });
  });

  test('has its vertices in the layers that it is given', () => {
    const drawn = scene({ kind: 'graph', of: 'e', layers: 'V' }, { e: [[2, 0], [2, 1], [3, 2], [3, 0]], V: [9, 9, 5, 1] }); // prettier-ignore
    const [a, b, c, d] = [0, 1, 2, 3].map((v) => node(drawn, v).y);
    expect([a === b, b > c, c > d]).toEqual([true, true, true]);
  });

  test('of 100,000 arcs is drawn near its pointer, and says so', () => {
    const path = Array.from({ length: 100_000 }, (_, v) => [v, v + 1]);
    const drawn = scene({ kind: 'graph', of: 'path', vertices: 100_001, pointers: ['v'] }, { path, v: 500 });
    expect(edgesOf(drawn)).toEqual(expect.arrayContaining(['499→500', '500→501']));
    expect(drawn.note).toMatch(/^24 of 100,001 vertices, 23 of 100,000 edges/);
  });

  test.each([
    [{ of: 'flat' }, 'flat[0] is 1, not a pair'],
    [{ vertices: 3 }, 'arcs[3] has the end 3, which is not among the vertices'],
    [{ layout: 'spiral' }, 'the layouts are right, down, spring, ring'],
    [{ marks: 'flat' }, 'flat holds 1, which is no mark'],
    [{ layers: 'flat' }, 'flat has no number for the vertex 2'],
    [{ labels: 'n' }, 'n is 5, not an array, a map or a function'],
  ])('with %o says what is wrong', (settings, fault) => {
    expect(scene({ kind: 'graph', of: 'arcs', ...settings }, { arcs, flat: [1, 2], n: 5 }).fault).toContain(fault);
  });
});

describe('a forest', () => {
  test('has an arrow from each node to its parent, and a click on a node asks for that link', () => {
    const drawn = scene({ kind: 'forest', of: 'up' }, { up: [0, 0, 1, -1, 4] }, (s) => (s.up[4] = 3));
    expect(edgesOf(drawn)).toEqual(['1→0', '2→1', '4→3']);
    expect(node(drawn, 4)).toMatchObject({ class: 'changed', place: ['up', 4] });
  });

  test('keeps its arrows pointing up where a root has too many children for one line', () => {
    const up = new Array(30).fill(0);
    expect(edgesOf(scene({ kind: 'forest', of: 'up' }, { up }))).toEqual(
      [...up.keys()]
        .slice(1)
        .map((k) => `${k}→0`)
        .sort(),
    );
  });

  test('with a cycle loses no node and no link', () => {
    const drawn = scene({ kind: 'forest', of: 'up' }, { up: [1, 2, 0] });
    expect([...edgesOf(drawn), ...edgesOf(drawn, 'link')].sort()).toEqual(['0→1', '1→2', '2→0']);
  });
});

describe('nodes that nobody asked to see', () => {
  test('hold still while a list is reversed, and its arrows turn one by one', () => {
    const steps = film(reverse);
    expect(arrowsOf(steps[0])).toEqual(['10→20', '20→30', '30→40', '40→50']);
    expect(arrowsOf(steps[8])).toEqual(['20→10', '30→20', '40→50']);
    const lefts = (drawn) => all(drawn, 'name').map(({ x, y }) => [x, y]);
    for (const drawn of steps.slice(0, 14)) expect(lefts(drawn)).toEqual(lefts(steps[0]));
    expect(node(steps.at(-1), 50).x).toBeLessThan(node(steps.at(-1), 10).x);
  });

  test('have the names of the State pane, and a link that changed is marked and can be clicked', () => {
    const moment = show(new Session(reverse, [5]), 8);
    const [drawn] = moment.scenes;
    expect(part(moment, 'curr').text).toBe('#3 {val: 30, next: #2}');
    expect(all(drawn, 'name').map(wordsOf)).toContain('#3');
    expect(all(drawn, 'node').filter((cell) => cell.class.includes('changed'))).toMatchObject([
      { place: ofNode(['curr', 'next']), tip: 'next(#3) = #2 {val: 20, next: #1}, was #4' },
    ]);
  });

  test('go back, at a click on a link, to the step that turned it, whichever variable held its node then', () => {
    const session = new Session(reverse, [5]);
    const { place } = all(show(session, 8).scenes[0], 'node').find(({ tip }) => tip.startsWith('next(#2)'));
    // Each node takes three steps, of which the second turns its link.
    expect(move(session, { from: 8, lastChange: place })).toMatchObject({ step: 5, met: true });
  });

  test('in a ring have the link back, and one that is unlinked stays while a variable holds it', () => {
    const steps = film(josephus, [4]);
    expect(arrowsOf(steps[2])).toEqual(['1→3', '2→3', '3→4', '4→1']);
    expect(node(steps[2], 2).x).toBe(node(steps[1], 2).x);
  });

  test('in a cache are linked both ways, with a tag for each entry of its map', () => {
    const drawn = film(lru).at(-1);
    const order = ['H', 'b', 'a', 'c', 'T'];
    expect(arrowsOf(drawn)).toEqual(
      order
        .slice(1)
        .flatMap((key, k) => [`${order[k]}→${key}`, `${key}→${order[k]}`])
        .sort(),
    );
    expect(order.toSorted((a, b) => node(drawn, a).x - node(drawn, b).x)).toEqual(order);
    expect(
      drawn.items
        .filter((each) => each.class === 'holder')
        .map(wordsOf)
        .sort(),
    ).toEqual(['map["a"]', 'map["b"]', 'map["c"]']);
  });

  test('that are shared are drawn once', () => {
    expect(arrowsOf(film(dag)[0])).toEqual(['*→+', '*→+', '+→x', '+→y', '-→*', '-→/', '/→+', '/→y']);
  });

  test('of a class with parent links are a tree, which has its pane from the first step', () => {
    const steps = film(grow, [[2, 1, 4, 3]]);
    expect(steps.every((drawn) => drawn && !drawn.fault)).toBe(true);
    expect(edgesOf(steps.at(-1))).toEqual(['2→1', '2→4', '4→3']);
    expect(all(steps.at(-1), 'link')).toEqual([]);
  });

  test('show a parent link that is wrong', () => {
    const root = { key: 2, left: null, right: null, parent: null };
    root.left = { key: 1, left: null, right: null, parent: root };
    root.right = { key: 3, left: null, right: null, parent: root.left };
    expect(edgesOf(unasked({ root })[0], 'link')).toEqual(['3→1']);
  });

  test('are found in buckets, and in a trie of maps', () => {
    const buckets = [null, { key: 5, chain: { key: 9, chain: null } }, { key: 6, chain: null }];
    const [table] = unasked({ buckets });
    expect([arrowsOf(table), node(table, 6).place]).toEqual([['5→9'], ofNode(['buckets', 2, 'key'])]);
    const sparse = unasked({ TOP: Object.assign(new Array(40).fill(null), { 33: buckets[1] }) })[0];
    expect(sparse.items.filter((each) => each.class === 'holder').map(wordsOf)).toEqual(['TOP[33]']);
    const branch = (word, ...below) => ({ word, below: new Map(below.map((each) => [each.word.at(-1), each])) });
    expect(edgesOf(unasked({ trie: branch('t', branch('to'), branch('te', branch('tea'))) })[0])).toEqual([
      'te→tea',
      't→te',
      't→to',
    ]);
  });

  test('are not seen in plain data, nor where the pictures are turned off', () => {
    const data = { best: null, range: { left: 1, right: 5 }, points: [{ x: 1, y: 2 }], options: { limit: null } };
    expect(unasked(data)).toEqual([]);
    expect(unasked({ miles: { a: { a: 0, b: 4 }, b: { a: 4, b: 0 } } })).toEqual([]);
    expect(
      after(
        () => ({ head: { next: { next: null } } }),
        () => {},
        { pictures: [] },
      ).scenes,
    ).toEqual([]);
  });

  test('keep their pane when the last of them is gone', () => {
    const popping = algorithm({
      setup: () => ({ p: { v: 1, next: null } }),
      phases: { A: phase('', [END], (s) => void (s.p = null)) },
    });
    expect(film(popping, []).map(({ items }) => items.map(wordsOf).join())).toEqual([
      expect.stringContaining('1'),
      'no nodes,p = Λ',
    ]);
  });

  test('are drawn without running a getter', () => {
    let runs = 0;
    const make = (v, next) => Object.defineProperty({ v, next }, 'prev', { get: () => ++runs, enumerable: true });
    const session = new Session(
      algorithm({ setup: () => ({ head: make(1, make(2, null)) }), phases: { A: phase('', [END], () => {}) } }),
      [],
    );
    runs = 0;
    expect([arrowsOf(show(session, 0).scenes[0]), runs]).toEqual([['1→2'], 0]);
  });

  test('of a long list are those near the variables and the change, and the caption says so', () => {
    const list = Array.from({ length: 5000 }, (_, v) => ({ v, next: null }));
    list.forEach((each, v) => (each.next = list[v + 1] ?? null));
    const [drawn] = unasked({ head: list[0], p: list[3000] }, (s) => {
      let far = s.head;
      while (far.v < 100) far = far.next;
      far.v = -1;
    });
    expect([0, 3000, -1].map((v) => node(drawn, v)?.key)).not.toContain(undefined);
    expect([all(drawn, 'name').length, drawn.note]).toEqual([20, expect.stringMatching(/^only the 20 nodes nearest/)]);
  });

  test('of a text in the notation are drawn as what they are', () => {
    const text =
      'Input: n.\nA1. Set T ← Λ.\nA2. Set P ⇐ AVAIL, INFO(P) ← n, LINK(P) ← T, T ← P, n ← n − 1. If n > 0, repeat this step.';
    const drawn = film(compile(text), [3]).at(-1);
    expect(arrowsOf(drawn)).toEqual(['1→2', '2→3']);
    const inserting = compile(readFileSync('examples/steps/tree-insert.steps', 'utf8'));
    const grown = film(inserting, sampleArguments(inserting.inputs, seededDraw(1), 7)).at(-1);
    expect(all(grown, 'edge').length).toBe(all(grown, 'node').length - 1);
  });
});

describe('trees', () => {
  const upTo = (n) => Array.from({ length: n }, (_, k) => k + 1);

  test('a chain of 16 keys is drawn whole, to the size of the pane, with the key sought', () => {
    const drawn = film(catalog.treeInsert, [catalog.buildSearchTree(upTo(16)), 99])[20];
    expect(all(drawn, 'node').map(wordsOf).sort()).toEqual(upTo(16).map(String).sort());
    expect([drawn.width < 780, drawn.height < 440]).toEqual([true, true]);
    expect(all(drawn, 'held').map(wordsOf)).toEqual(['K,99']);
  });

  test('a label of twenty letters is whole', () => {
    expect(
      node(scene({ kind: 'tree', of: 'T' }, { T: { key: 'internationalization' } }), 'internationalization'),
    ).toBeDefined();
  });

  test('in a rotation each node keeps its key and its column, and only rises or sinks', () => {
    const steps = film(catalog.balancedInsert, [catalog.buildBalancedTree([50, 20, 80, 70]), 75]);
    const [before, during, end] = steps.slice(-3);
    expect(edgesOf(before)).toEqual(['50→20', '50→80', '70→75', '80→70']);
    expect([edgesOf(during), edgesOf(during, 'link')]).toEqual([['50→20', '75→70', '75→80'], ['50→80']]); // prettier-ignore
    expect(edgesOf(end)).toEqual(['50→20', '50→75', '75→70', '75→80']);
    const columns = (drawn) =>
      [20, 50, 70, 75, 80].map((key) => [node(drawn, key).key, Math.round(node(drawn, key).x - node(drawn, 20).x)]);
    expect([columns(during), columns(end)]).toEqual([columns(before), columns(before)]);
  });

  test('of a large search tree, the whole way from the root to the pointer is drawn', () => {
    // Keys that come in order, one fewer than a power of two, make a perfect AVL tree.
    const drawn = film(catalog.balancedInsert, [catalog.buildBalancedTree(upTo(1023)), 1023]).at(-1);
    const way = [512, 768, 896, 960, 992, 1008, 1016, 1020, 1022, 1023];
    expect(edgesOf(drawn)).toEqual(expect.arrayContaining(way.slice(1).map((key, k) => `${way[k]}→${key}`)));
    expect(drawn.note).toMatch(/nodes of a larger tree/);
  });
});

describe('the entries', () => {
  test('2.2.3T holds still, and rubs out the arcs of what it has put out', () => {
    const steps = film(catalog.topologicalSort);
    const places = (drawn) => all(drawn, 'node').map(({ x, y }) => [x, y]);
    for (const drawn of steps) expect(places(drawn)).toEqual(places(steps[0]));
    // By hand: T1, ten times T2 and T3, T2, T4. Then 1 is put out and lets go of 3.
    const marked = (drawn, mark) => ({
      items: drawn.items.filter((each) => !each.key.startsWith('edge') || each.class.includes(mark)),
    });
    expect(
      all(steps[23], 'node')
        .filter((each) => each.class.includes('chosen'))
        .map(wordsOf),
    ).toEqual(['1', '9']);
    expect(edgesOf(marked(steps[25], 'faded'))).toEqual(['1→3']);
  });

  test('2.3.5E marks the links that are turned round', () => {
    const drawn = film(catalog.markReachable, [[[1, null], [null, 2], [3, null], null], 0]).at(12); // prettier-ignore
    const turned = {
      items: drawn.items.filter((each) => !each.key.startsWith('link') || each.class.includes('chosen')),
    };
    expect(edgesOf(turned, 'link', ({ key }) => key.split(' ')[1])).toEqual(['1→0', '2→1']);
  });

  test('2.2.4A draws its rings, and says its sum', () => {
    const session = new Session(catalog.addPolynomials, catalog.addPolynomials.examples[0]);
    const [drawn] = show(session, 0).scenes;
    expect(edgesOf(drawn, 'link', ({ key }) => key.split(' ')[1])).toEqual([
      '0→2',
      '1→5',
      '2→3',
      '3→4',
      '4→0',
      '5→6',
      '6→7',
      '7→1',
    ]);
    expect(valueAt(session.timeline.resume(() => true).run.state, node(drawn, -2).place)).toBe(-2);
    // (x + y + z) + (x² − 2y − z)
    expect(JSON.stringify(show(session, 99).result)).toContain('x² + x − y');
  });

  const NAMES =
    'topologicalSort addPolynomials multiplyPolynomials markReachable inorder copyTree treeInsert treeDelete balancedInsert digitalTreeInsert trieSearch patriciaSearch';
  test.each(NAMES.split(' '))('%s has no two items alike and no node on another, step after step', (name) => {
    const a = catalog[name];
    for (const args of [a.examples[0], ...[1, 200].map((size) => sampleArguments(a.inputs, seededDraw(size), size))]) {
      for (const drawn of film(a, args, 14)) {
        expect(drawn.fault).toBeUndefined();
        expect(JSON.stringify(drawn.items.map(({ x, y, shapes }) => [x, y, shapes]))).not.toMatch(/NaN|null|Infinity/);
        expect(new Set(drawn.items.map(({ key }) => key)).size).toBe(drawn.items.length);
        expect(all(drawn, 'node').filter((each) => nearest(drawn, each) !== each)).toEqual([]);
      }
    }
  });
});

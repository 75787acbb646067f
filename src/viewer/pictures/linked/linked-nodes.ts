import { InputError } from '../../../core/errors.js';
import { isList } from '../../../values/kinds.js';
import { bare, cut } from '../../text.js';
import { asList, at, type Look, type PictureOf, span } from '../look.js';
import { type Drawing, item } from '../scene.js';
import { drawBoxes } from './boxes.js';
import { backField, type Boxed, MOST_BOXES, withinReach } from './net.js';
import { Table } from './tables.js';

const wordsOf = (value: unknown): string =>
  isList(value)
    ? cut(
        span(0, Math.min(value.length, 9) - 1)
          .map((k) => bare(value[k]))
          .join(' '),
        16,
      )
    : bare(value, 16);

/** Nodes whose fields are the items of several arrays at one index, and whose links are indices. */
export function linkedNodes(picture: PictureOf<'linkedNodes'>, look: Look): Drawing {
  if (picture.links === undefined) throw new InputError('it needs `links`: the arrays that hold indices of nodes');
  const { nil = 0, roots } = picture;
  const links = asList(picture.links).map((field) => look.column(field));
  const data = asList(picture.of).flatMap((field) => (asList(picture.links).includes(field) ? [] : look.column(field)));
  const [first, last] = look.range(links);
  const isNode = (k: unknown): k is number =>
    Number.isInteger(k) && k !== nil && Number(k) >= first && Number(k) <= last;
  const pointers = look.indices().filter(({ index }) => isNode(index));
  const held = pointers.map(({ index }) => index);
  const tops = roots?.map((root) => look.number(root)) ?? span(first, Math.min(last, first + MOST_BOXES + 1));
  const changed = (): number[] =>
    [...links, ...data].flatMap(({ list, base }) => {
      const [one, two] = look.marks.changed(list).keys();
      return [one, two].map((key) => Number(key) + base).filter(isNode);
    });
  const { shown, note } = withinReach(
    [...tops.filter(isNode), ...held],
    () => [...held, ...changed(), ...(roots ? tops.filter(isNode) : [])],
    (k) => links.map((column) => at(column, k)).filter(isNode),
  );
  const [marks, notes] = [picture.marks, picture.notes].map((field) => new Table(look, field, picture.base));
  const linkMarks = links.map((_, j) => new Table(look, asList(picture.linkMarks ?? [])[j], picture.base));
  const box = (k: number): Boxed => ({
    id: `${k}`,
    name: `${k}`,
    style: marks.marks(k),
    note: notes.words(k),
    slots: [...data, ...links].map((column) => {
      const { class: style, place, path, tip } = look.cell(item('', 0, 0, []), column, k);
      const slot = { field: column.field.split('.').at(-1)!, style, place, path, tip };
      const value = at(column, k);
      if (data.includes(column)) return { ...slot, words: wordsOf(value) };
      const linkStyle = linkMarks[links.indexOf(column)].marks(k);
      // An index that is neither a node nor nil is a fault worth seeing.
      const stray = value === nil || value === undefined || value === null ? '' : bare(value);
      return isNode(value) ? { ...slot, words: '', to: `${value}`, linkStyle } : { ...slot, words: stray, to: null };
    }),
  });
  const nodes = shown.toSorted((a, b) => a - b).map(box);
  const ends = nodes.flatMap(({ id, slots }) =>
    slots.flatMap(({ field, to }) => (to ? [[field, id, to] as const] : [])),
  );
  const fields = links.map(({ field }) => field.split('.').at(-1)!);
  const net = {
    nodes,
    tags: pointers.map(({ name, index }) => ({ name, id: `${index}` })),
    // Chance can make a few links undo each other, so a list is doubly linked only if it says so by its names.
    back: /^(l|r|prev|next)/i.test(fields[0]) ? backField(fields, ends) : undefined,
    note,
  };
  const idle =
    picture.pointers && look.pointers().flatMap(({ name, value }) => (value === nil || value === null ? [name] : []));
  return drawBoxes(picture, net, { look, held: picture.held, idle });
}

import { grouped } from '../../../values/counted.js';
import { bare } from '../../text.js';
import { asList, at, longest, type Look, type PictureOf, span } from '../look.js';
import { type Drawing, type Item, item, LETTER, path, pointersLeftOf, rect, roomLeft, text } from '../scene.js';

const ROW = 20;
const DEEPEST = 11;
const GAP = 14;

export function stack(picture: PictureOf<'stack'>, look: Look): Drawing {
  const fields = asList(picture.of);
  const margin = Math.max(22, roomLeft(picture.pointers));
  const letters = Math.max(
    6,
    Math.min(24, Math.floor(((look.room.width - margin) / fields.length - GAP - 12) / LETTER)),
  );
  const stacks = fields.map((field) => {
    const column = look.column(field);
    const [first, last] = column.list.length > 0 ? look.range([column]) : [0, -1];
    const hidden = last - first + 1 > DEEPEST ? last - first + 2 - DEEPEST : 0;
    const shown = span(first + hidden, last).map((index) => ({ index, words: bare(at(column, index), letters) }));
    return { column, hidden, shown };
  });
  const floor = 6 + ROW * Math.max(3, ...stacks.map(({ shown, hidden }) => shown.length + Math.sign(hidden)));
  // Stacks of one width do not shift about as their items come and go.
  const width = Math.max(7, longest(stacks.flatMap(({ shown }) => shown.map(({ words }) => words)))) * LETTER + 12;

  const items = stacks.flatMap(({ column, hidden, shown }, k): Item[] => {
    const x = margin + k * (width + GAP) + width / 2;
    const y = (place: number): number => floor - (place + Math.sign(hidden) + 0.5) * ROW;
    const side = width / 2 + 3;
    const frame = [path(`M${-side} ${-ROW}V3H${side}V${-ROW}`, 'tray'), text(0, 15, column.field, 'name')];
    if (hidden > 0) frame.push(text(0, -ROW / 2, `${grouped(hidden)} more`, 'index'));
    return [
      item(`stack ${k}`, x, floor, frame),
      ...shown.flatMap(({ index, words }, place) => {
        const shapes = [rect(-width / 2, 1 - ROW / 2, width, ROW - 2, 'box', 3), text(0, 0, words)];
        const style = typeof at(column, index) === 'string' ? 'word' : '';
        const names = k > 0 ? [] : look.indices().flatMap((target) => (target.index === index ? [target.name] : []));
        const drawn = look.cell(item(`${k} ${index}`, x, y(place), shapes, style), column, index);
        return [drawn, ...pointersLeftOf(names, x - side, y(place))];
      }),
    ];
  });
  return { width: margin + stacks.length * (width + GAP) + 8, height: floor + 26, items, standing: true };
}

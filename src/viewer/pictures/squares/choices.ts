import { InputError } from '../../../core/errors.js';
import type { Mark } from '../../../core/picture-squares.js';
import { counted, grouped } from '../../../values/counted.js';
import { brief } from '../../text.js';
import { type Look, type PictureOf, span } from '../look.js';
import { noteOf } from '../rows/settings.js';
import { type Drawing, type Item, item, path, text } from '../scene.js';
import { BOX, box, boxWidth, flow, labelOf, legendOf, linesOf, SMALL_LETTER, styleOf } from './boxes.js';
import { Table } from './table.js';

const HEAD = 18;
const PITCH = BOX + 5;
const GAP = 26;
const MOST_CHOICES = 4;

/** The choices of levels that have no room for a column are listed above the rest, in so many lines at most. */
const MOST_LINES = 12;
const MOST_EARLIER = 300;
const CHIP = 20;

const LEGEND = { chosen: 'taken', crossed: 'tried', plain: 'to try' };

interface Line {
  readonly key: string;
  readonly label: string;
  /** None for a line that counts choices that are left out. */
  readonly mark?: Mark;
}

interface Level {
  readonly index: number;
  readonly heading: string;
  readonly lines: readonly Line[];
  readonly width: number;
}

class Path {
  readonly depth: number;
  private readonly table: Table;
  private readonly label: (choice: unknown) => unknown;

  constructor(
    private readonly picture: PictureOf<'choices'>,
    private readonly look: Look,
  ) {
    this.table = new Table(look, picture.of);
    this.depth = this.table.rows.list.length;
    const label = picture.label ? look.get(picture.label) : (choice: unknown): unknown => choice;
    if (typeof label !== 'function') throw new InputError(`${picture.label} is ${brief(label)}, not a function`);
    this.label = label as Path['label'];
  }

  private choicesAt(index: number): { list: ArrayLike<unknown>; taken: number } {
    const { look, picture, table } = this;
    const taken = look.column(picture.taken).list[index] ?? -1;
    if (!Number.isInteger(taken)) throw new InputError(`${picture.taken}[${index}] is ${brief(taken)}, not an index`);
    return { list: table.strictRow(table.rows.base + index).list, taken: taken as number };
  }

  takenAt(index: number): string {
    const { list, taken } = this.choicesAt(index);
    return taken in list ? labelOf(this.label(list[taken])) : '';
  }

  level(index: number): Level {
    const { list, taken } = this.choicesAt(index);
    const { length } = list;
    // A line that counts stands for at least two, so the column never has more than its share of lines.
    const first = length <= MOST_CHOICES || taken < MOST_CHOICES - 1 ? 0 : Math.min(taken, length - MOST_CHOICES + 1);
    const room = MOST_CHOICES - Number(first > 0);
    const end = length - first <= room ? length : first + room - 1;
    const lines: Line[] = span(first, end - 1).map((k) => {
      const label = labelOf(this.label(list[k]));
      return { key: `${k}`, label, mark: k < taken ? 'crossed' : k === taken ? 'chosen' : '' };
    });
    if (first > 0) lines.unshift({ key: 'before', label: `${grouped(first)} tried` });
    if (end < length) lines.push({ key: 'after', label: `${grouped(length - end)} more` });
    if (length === 0) lines.push({ key: 'none', label: 'no choice' });
    const heading = this.table.heading(this.picture.headings, this.table.rows.base + index);
    const widths = lines.map(({ label, mark }) =>
      mark === undefined ? label.length * SMALL_LETTER + 6 : boxWidth(label),
    );
    return { index, heading, lines, width: Math.max(heading.length * SMALL_LETTER, ...widths) };
  }
}

/** The latest of the choices above level `end` that fit. */
function earlier(way: Path, end: number, room: number): { items: Item[]; width: number; height: number } {
  let chips = span(Math.max(0, end - MOST_EARLIER), end - 1).map((index) => ({ index, label: way.takenAt(index) }));
  const placed = (): ReturnType<typeof flow> =>
    flow(
      chips.map(({ label }) => boxWidth(label)),
      room,
      3,
    );
  while (linesOf(placed()) > MOST_LINES) chips = chips.slice(1);
  const places = placed();
  const items = chips.map(({ index, label }, i) => {
    const [size, { x, line }] = [boxWidth(label), places[i]];
    return item(
      `earlier ${index}`,
      1 + x + size / 2,
      1 + line * (CHIP + 3) + CHIP / 2,
      box(size, CHIP, label, '', 6),
      'word',
    );
  });
  const width = Math.max(0, ...chips.map(({ label }, i) => places[i].x + boxWidth(label) + 2));
  return { items, width, height: end > 0 ? linesOf(places) * (CHIP + 3) + 4 : 0 };
}

export function choices(picture: PictureOf<'choices'>, look: Look): Drawing {
  const way = new Path(picture, look);
  const room = look.room.width - 4;
  const levels: Level[] = [];
  for (let index = way.depth - 1, used = 10; index >= 0; index--) {
    const level = way.level(index);
    if ((used += GAP + level.width) > room && levels.length > 0) break;
    levels.unshift(level);
  }
  const above = way.depth - levels.length;
  const { items, ...chips } = earlier(way, above, room);
  const leftOut = above - items.length;

  const y = (line: number): number => chips.height + HEAD + line * PITCH + BOX / 2;
  let from = { x: 6, y: y(0) };
  const root = { tag: 'circle', attributes: { r: 4, class: 'root' } } as const;
  items.push(
    item('root', from.x, from.y, above > 0 ? [root, path(`M0 0V${-HEAD - BOX / 2}`, 'branch taken')] : [root]),
  );
  if (way.depth === 0) items.push(item('none', 18, from.y, [text(0, 0, 'nothing is chosen', 'small start aside')]));
  for (const { index, heading, lines, width } of levels) {
    const [start, middle] = [from, from.x + GAP + width / 2];
    items.push(item(`level ${index}`, middle, chips.height + 8, [text(0, 0, heading, 'small aside')]));
    from = { x: middle + width / 2, y: y(0) };
    lines.forEach(({ key, label, mark }, line) => {
      const [half, drop] = [GAP / 2, y(line) - start.y];
      const branch = path(
        `M0 0C${half} 0 ${half} ${drop} ${GAP} ${drop}`,
        mark === 'chosen' ? 'branch taken' : 'branch',
      );
      if (key !== 'none') items.push(item(`branch ${index} ${key}`, start.x, start.y, [branch]));
      const shapes = mark === undefined ? [text(0, 0, label, 'small aside')] : box(width, BOX, label, mark, 6);
      items.push(item(`${index} ${key}`, middle, y(line), shapes, styleOf(mark ?? '')));
      if (mark === 'chosen') from = { ...from, y: y(line) };
    });
  }
  const bottom = chips.height + HEAD + Math.max(1, ...levels.map(({ lines }) => lines.length)) * PITCH;
  const legend = legendOf(picture.legend ?? LEGEND, bottom);
  return {
    width: Math.max(way.depth === 0 ? 140 : from.x + 4, chips.width, legend.width),
    height: bottom + legend.height,
    items: [...items, ...legend.items],
    note: noteOf(picture, look, leftOut > 0 ? `the first ${counted(leftOut, 'level')} left out` : ''),
  };
}

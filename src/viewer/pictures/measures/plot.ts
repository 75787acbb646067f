import { counted, grouped } from '../../../values/counted.js';
import { cut } from '../../text.js';
import { longest, type Look, type PictureOf } from '../look.js';
import { arrowhead, type Drawing, type Item, item, LETTER, path, rect, type Shape, text } from '../scene.js';
import { amountOf, notes, pairIn, standingFor, toneOf } from './amounts.js';
import { clipCurve, clipPolygon, isInside, type Point } from './clip.js';
import { Sheet, SMALL, TINY } from './labels.js';
import { type Figure, Figures, MOST_POINTS } from './plot-shapes.js';
import { ratio, Scale } from './scale.js';

const LEGEND_ROW = 20;
const MOST_IN_LEGEND = 10;
/** With equal scales a side may shrink to nothing, and then it is drawn this long. */
const THINNEST = 3;
// prettier-ignore
const AROUND: readonly Point[] = [[1, -1], [-1, -1], [1, 1], [-1, 1], [1, 0], [-1, 0], [0, -1], [0, 1], [0, -2.2], [0, 2.2]];

/** Where the axes lie on the sheet. */
interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const trail = (points: readonly Point[]): string =>
  points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');

const styleOf = (figure: Figure): string => `${toneOf(figure)}${figure.dashed ? ' broken' : ''}`;

class Canvas {
  readonly items: Item[] = [];
  readonly labels: Item[] = [];
  outside = 0;
  /** Points are labelled last, since only their labels can move. */
  private readonly waiting: { key: string; at: Point; words: string }[] = [];

  constructor(
    private readonly look: Look,
    private readonly scales: readonly Scale[],
    private readonly frame: Frame,
    private readonly sheet: Sheet,
    private readonly dot: number,
  ) {}

  private readonly onSheet = ([x, y]: Point): Point => {
    const { left, top, width, height } = this.frame;
    return [left + x * width, top + (1 - y) * height];
  };

  axes(names: readonly unknown[]): void {
    const { left, top, width, height } = this.frame;
    const shapes: Shape[] = [];
    const write = (x: number, y: number, words: string, letter: number, style: string): void => {
      if (this.sheet.claim(x, y, words.length * letter + 2, 12)) shapes.push(text(x, y, words, style));
    };
    const [across, up] = names.map((name) => cut(String(name), 30));
    write(left + width / 2, top + height + 26, across, LETTER, 'name');
    write(Math.max(left, (up.length * LETTER) / 2 + 1), top - 14, up, LETTER, 'name');
    for (const { share, words } of this.scales[0].ticks(width / 70)) {
      const [x] = this.onSheet([share, 0]);
      shapes.push(path(`M${x} ${top}v${height + 4}`, words === '0' ? 'leader' : 'guide'));
      write(Math.min(x, left + width + 12 - (words.length * TINY) / 2), top + height + 11, words, TINY, 'index');
    }
    for (const { share, words } of this.scales[1].ticks(height / 50)) {
      const [, y] = this.onSheet([0, share]);
      shapes.push(path(`M${left - 4} ${y}h${width + 4}`, words === '0' ? 'leader' : 'guide'));
      write(left - 7 - (words.length * TINY) / 2, y, words, TINY, 'index');
    }
    this.items.push(item('axes', 0, 0, [...shapes, rect(left, top, width, height, 'leader')]));
  }

  draw(figure: Figure, key: string): void {
    const { form, spots, fields } = figure;
    const shares = spots.map(
      (spot): Point | undefined => spot && [this.scales[0].share(spot[0]), this.scales[1].share(spot[1])],
    );
    const known = shares.filter((share) => share !== undefined);
    if (known.length === 0) return;
    const words = cut(String(figure.label ?? ''), 60);
    const add = ([x, y]: Point, shapes: Shape[]): void =>
      void this.items.push(standingFor(this.look, item(key, x, y, shapes, styleOf(figure)), fields));

    if (form === 'curve') {
      const parts = clipCurve(shares).map((part) => part.map(this.onSheet));
      const [from, to] = parts.at(-1)?.slice(-2) ?? [];
      const head = figure.arrow && to ? [arrowhead(...to, Math.atan2(to[1] - from[1], to[0] - from[0]))] : [];
      add([0, 0], [path(parts.map(trail).join(''), 'course'), ...head]);
    } else if (form === 'region') {
      const corners = clipPolygon(known).map(this.onSheet);
      if (corners.length > 0) add([0, 0], [path(`${trail(corners)}Z`, 'area')]);
    } else if (form === 'box') {
      if (known.length < 2 || [0, 1].some((axis) => spots[0]![axis] === spots[1]![axis])) return;
      const [a, b] = known.map(([x, y]) => this.onSheet([Math.max(0, Math.min(1, x)), Math.max(0, Math.min(1, y))]));
      const isOff = [0, 1].some((axis) => known.every((p) => p[axis] < 0) || known.every((p) => p[axis] > 1));
      if (isOff) return void this.outside++;
      const [width, height] = [Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])];
      const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
      const style = words.length * LETTER + 6 <= width && height >= 18 ? '' : 'small';
      const needed = words.length * (style ? SMALL : LETTER) + 2;
      const fits = words && needed <= width && height >= 12 && this.sheet.claim(...middle, needed, 12);
      const area = rect(-width / 2, -height / 2, Math.max(1, width), Math.max(1, height), 'area');
      add(middle, fits ? [area, text(0, 0, words, style)] : [area]);
    } else if (!isInside(known[0])) this.outside++;
    else if (form === 'text') {
      const at = this.onSheet(known[0]);
      if (this.sheet.claim(...at, words.length * SMALL)) add(at, [text(0, 0, words, 'small')]);
    } else {
      const at = this.onSheet(known[0]);
      add(at, [{ tag: 'circle', attributes: { r: words ? 5 : this.dot, class: 'spot' } }]);
      if (words) this.waiting.push({ key, at, words });
    }
  }

  /** Gives how many labels found no room. */
  labelPoints(): number {
    for (const { at } of this.waiting) this.sheet.claim(...at, 8, 8);
    for (const { key, at, words } of this.waiting) {
      const width = words.length * SMALL;
      const offsets = AROUND.map(([dx, dy]): Point => [dx * (width / 2 + 8), dy * 13]);
      const offset = offsets.find(([dx, dy]) => this.sheet.claim(at[0] + dx, at[1] + dy, width));
      if (offset) this.labels.push(item(`label ${key}`, ...at, [text(...offset, words, 'small halo')]));
    }
    return this.waiting.length - this.labels.length;
  }
}

function legendItem(figure: Figure, x: number, y: number, row: number): Item {
  const sample =
    figure.form === 'curve' ? path('M0 0h16', 'course') : rect(1, -7, 14, 14, 'area', figure.isRound ? 7 : 0);
  const shapes = [sample, text(22, 0, cut(String(figure.label), 32), 'small start')];
  return item(`legend ${row}`, x, y + row * LEGEND_ROW, shapes, styleOf(figure));
}

export function plot(picture: PictureOf<'plot'>, look: Look): Drawing {
  const figures = new Figures(picture, look);
  const spots = figures.all.flatMap((figure) => figure.spots);
  const scales = (['x', 'y'] as const).map((name, axis) => {
    const ends = picture[name] ? pairIn(picture[name], name).map((end) => amountOf(look, end)) : [];
    return Scale.around(
      spots.map((spot) => spot?.[axis]),
      ends[0],
      ends[1],
    );
  });
  const legend = figures.all
    .filter(({ form, label }) => label && (form === 'curve' || form === 'region'))
    .slice(0, MOST_IN_LEGEND);
  const names = picture.axes === false ? undefined : pairIn(picture.axes ?? picture.pointers ?? ['', ''], 'axes');

  const left = names ? 12 + Math.max(4, longest(scales[1].ticks(6).map(({ words }) => words))) * TINY : 3;
  const [top, bottom] = names ? [names[1] ? 22 : 8, names[0] ? 34 : 19] : [3, 3];
  const beside = legend.length > 0 ? 36 + Math.min(32, longest(legend.map(({ label }) => String(label)))) * SMALL : 0;
  const right = (names ? 14 : 3) + beside;
  let width = Math.max(60, Math.min(look.number(picture.width) ?? 580, look.room.width) - left - right);
  let height = Math.max(20, (look.number(picture.height) ?? 280) - top - bottom);
  if (picture.equal) {
    const shape = ratio(scales[0].length, scales[1].length);
    [width, height] = [Math.min(width, height * shape), Math.min(height, width / shape)].map((side) =>
      Math.max(THINNEST, side),
    );
  }

  const whole = {
    width: left + width + right,
    height: Math.max(top + height + bottom, top + legend.length * LEGEND_ROW),
  };
  const dot = spots.length > 1000 && figures.all.length > 300 ? 1.5 : figures.all.length > 60 ? 2.5 : 4;
  const sheet = new Sheet(whole.width - beside, whole.height);
  const canvas = new Canvas(look, scales, { left, top, width, height }, sheet, dot);
  if (names) canvas.axes(names);
  figures.all.forEach((figure, k) => canvas.draw(figure, `shape ${figure.key ?? `#${k}`}`));
  if (canvas.items.length === 0) {
    canvas.items.push(item('empty', left + width / 2, top + height / 2, [text(0, 0, 'empty', 'index')]));
  }
  const unlabelled = canvas.labelPoints();
  const entries = legend.map((figure, row) => legendItem(figure, whole.width - beside + 8, top + 8, row));
  return {
    ...whole,
    items: [...canvas.items, ...canvas.labels, ...entries],
    note: notes(
      figures.longest > 0 && `the first ${grouped(MOST_POINTS)} of ${grouped(figures.longest)}`,
      canvas.outside > 0 && `${counted(canvas.outside, 'mark')} off the plot`,
      unlabelled > 0 && `no room for ${counted(unlabelled, 'label')}`,
    ),
  };
}

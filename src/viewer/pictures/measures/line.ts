import { InputError } from '../../../core/errors.js';
import type { LineMark, NumberLine, Styled } from '../../../core/picture-measures.js';
import { counted, grouped } from '../../../values/counted.js';
import { isList } from '../../../values/kinds.js';
import { brief, cut } from '../../text.js';
import { asList, longest, type Look, type PictureOf, span } from '../look.js';
import { type Drawing, type Item, item, LETTER, path, rect, type Shape, tagWidth, text } from '../scene.js';
import {
  amountOf,
  fieldsOf,
  firstOf,
  isRecord,
  listIn,
  notes,
  pairIn,
  standingFor,
  toneOf,
  type Value,
  roughly,
  named,
} from './amounts.js';
import { type Label, Sheet, SMALL, spread, TINY } from './labels.js';
import { divided, isFiniteValue, minus, ratio, Scale } from './scale.js';

const WIDEST = 580;
const BAR = 22;
const LANE = 22;
const MOST_LINES = 12;
const MOST_MARKS = 300;
/** Copies of a unit that are narrower than this are drawn as one bar. */
const THINNEST = 4;

/** A mark with its numbers read. A point has no `to`. */
interface Read extends Styled {
  readonly from: Value;
  readonly to?: Value;
  readonly unit?: Value;
  readonly rest?: Styled;
  readonly fields: readonly string[];
}

interface Row {
  readonly name: string;
  readonly marks: readonly Read[];
  readonly count: number;
}

/** A label that found no room inside its mark. */
interface Callout extends Label {
  readonly words: string;
  readonly key: string;
}

function linesIn(look: Look, field: string, unit: string | undefined): NumberLine[] {
  const value = look.get(field);
  const isLine = (each: unknown): each is NumberLine => isRecord(each) && 'marks' in each;
  if (isLine(value)) return [value];
  if (!isList(value)) return [{ marks: [{ to: field, unit }] }];
  if (isLine(value[0])) return firstOf(value, MOST_LINES + 1) as NumberLine[];
  const marks = firstOf(value, MOST_MARKS).map((at, i): LineMark => {
    if (isRecord(at)) return at as unknown as LineMark;
    return { at: `${field}[${i}]`, label: roughly(amountOf(look, `${field}[${i}]`)) };
  });
  if (look.sight.isBlank(value)) marks[0] = { at: NaN };
  marks.length = value.length;
  return [{ name: field, marks }];
}

function readMark(look: Look, given: unknown): Read[] {
  if (!isRecord(given) || !('at' in given || 'to' in given)) {
    throw new InputError(
      `${brief(given)} is no mark on a line: give { at } for a point, or { from, to } for a stretch`,
    );
  }
  const mark = given as unknown as LineMark;
  if ('at' in mark) {
    const from = amountOf(look, mark.at);
    return from === undefined ? [] : [{ ...mark, from, fields: fieldsOf(mark, mark.at) }];
  }
  const [from, to, unit] = ['from' in mark ? mark.from : 0, mark.to, mark.unit].map((each) => amountOf(look, each));
  if (from === undefined || to === undefined) return [];
  const label = mark.label ?? (typeof mark.unit === 'string' && unit ? mark.unit : undefined);
  return [{ ...mark, from, to, unit, label, fields: fieldsOf(mark, mark.from, mark.to) }];
}

/** A line that begins with the length of a field goes by that field and its value. */
function lengthName(look: Look, mark: LineMark | undefined): string {
  if (!mark || !('to' in mark) || typeof mark.to !== 'string' || 'from' in mark) return '';
  const length = amountOf(look, mark.to);
  return length === undefined ? mark.to : named(mark.to, length);
}

function rowsOf(picture: PictureOf<'line'>, look: Look): Row[] {
  const intervals = firstOf(listIn(picture.intervals ?? [], 'intervals'), MOST_LINES).map((pair): NumberLine => {
    const [from, to] = pairIn(pair, 'an interval') as [string, string];
    const label = [from, to].map((end) => roughly(amountOf(look, end))).join(' to ');
    return { name: `${from} … ${to}`, marks: [{ from, to, label }] };
  });
  const lines = asList(picture.of).flatMap((field, k) => linesIn(look, field, k === 0 ? picture.unit : undefined));
  return [...lines, ...intervals].map(({ name, marks: given }) => {
    const marks = firstOf(listIn(given, 'marks'), MOST_MARKS).flatMap((mark) => readMark(look, mark));
    return { name: cut(String(name ?? lengthName(look, given[0])), 28), marks, count: given.length };
  });
}

/** One line, while it is being drawn. Its middle is at height 0. */
class Track {
  readonly items: Item[] = [];
  readonly callouts: Callout[] = [];
  outside = 0;
  private readonly inside: Sheet;

  constructor(
    private readonly look: Look,
    private readonly scale: Scale,
    private readonly left: number,
    private readonly length: number,
  ) {
    this.inside = new Sheet(left + length + 1, BAR);
  }

  private x(value: Value): number {
    return this.left + this.length * this.scale.share(value);
  }

  draw(mark: Read, key: string): void {
    const { from, to, unit, label } = mark;
    const ends = [from, to ?? from];
    if (ends.every((end) => end < this.scale.low) || ends.every((end) => end > this.scale.high)) this.outside++;
    else if (to === undefined) this.point(mark, key);
    else if (isFiniteValue(unit) && Number(unit) !== 0 && ends.every(isFiniteValue)) this.measure(mark, to, unit, key);
    else this.bar(key, this.x(from), this.x(to), mark, mark.fields, label);
  }

  private point(mark: Read, key: string): void {
    const dot: Shape = { tag: 'circle', attributes: { r: 5, class: 'spot' } };
    const x = this.x(mark.from);
    this.items.push(standingFor(this.look, item(key, x, 0, [dot], toneOf(mark)), mark.fields));
    if (mark.label) this.callOut(key, x, mark.label);
  }

  private measure(mark: Read, to: Value, unit: Value, key: string): void {
    const way = to < mark.from ? -1 : 1;
    const size = unit < 0 ? -unit : unit;
    const [copies, rest] = divided(way > 0 ? minus(to, mark.from) : minus(mark.from, to), size);
    const [start, end] = [this.x(mark.from), this.x(minus(to, way > 0 ? rest : -rest))];
    const pitch = this.length * ratio(size, this.scale.length);
    const name = mark.label ?? roughly(size);
    const isClear = pitch >= THINNEST && copies <= MOST_MARKS;
    const isNamed = isClear && pitch >= name.length * SMALL + 4;
    if (isClear) {
      for (const k of span(0, Number(copies) - 1)) {
        const x = start + way * k * pitch;
        this.bar(`${key} ${k}`, x, x + way * pitch, mark, mark.fields, isNamed ? name : undefined);
      }
    }
    const words = `${roughly(copies)} × ${name}`;
    if (copies > 0 && !isClear) this.bar(`${key} 0`, start, end, mark, mark.fields, words);
    else if (copies > 0 && !isNamed) this.callOut(key, (start + end) / 2, words);
    const style: Styled = { tone: 'other', ...mark.rest };
    if (rest > 0) this.bar(`${key} rest`, end, this.x(to), style, fieldsOf(style), style.label ?? roughly(rest));
  }

  private bar(key: string, from: number, to: number, style: Styled, fields: readonly string[], label?: string): void {
    const [start, end] = [
      Math.max(this.left, Math.min(from, to)),
      Math.min(this.left + this.length, Math.max(from, to)),
    ];
    if (end < start) return;
    const width = end - start;
    const shapes = [rect(0, -BAR / 2, Math.max(1.5, width), BAR, 'area glass')];
    const words = String(label ?? '');
    const needed = words.length * SMALL + 3;
    if (words && needed <= width && this.inside.claim(start + width / 2, BAR / 2, needed)) {
      shapes.push(text(width / 2, 0, words, 'small'));
    } else if (words) this.callOut(key, start + width / 2, words);
    this.items.push(standingFor(this.look, item(key, start, 0, shapes, toneOf(style)), fields));
  }

  private callOut(key: string, x: number, label: string): void {
    const words = cut(String(label), 44);
    this.callouts.push({ key, x, words, width: words.length * SMALL });
  }
}

/** The ticks, with the pointers as tags below them. */
function axis(look: Look, scale: Scale, left: number, length: number, y: number, width: number): Item[] {
  const sheet = new Sheet(width, 14);
  const wanted = look.pointers().flatMap(({ name }) => {
    const value = amountOf(look, name);
    if (value === undefined) return [];
    const words = named(name, value);
    const x = left + length * Math.max(0, Math.min(1, scale.share(value)));
    return [{ name, words, x, width: tagWidth(words), isOn: scale.has(value) }];
  });
  const tags = spread(wanted, 0, width).map(({ name, words, x, width: wide, middle, isOn }) => {
    const shift = middle - x;
    if (isOn) sheet.claim(x + shift / 2, 7, Math.abs(shift) / 2 + 2);
    const shapes = [
      path(isOn ? `M0 ${-y}V0L${shift} 18` : '', 'hair'),
      rect(shift - wide / 2, 18, wide, 18, 'tag', 4),
      text(shift, 27, words),
    ];
    return standingFor(look, item(`pointer ${name}`, x, y, shapes, 'pointer'), [name]);
  });
  const ticks = scale.ticks(length / 80).flatMap(({ share, words }) => {
    const wide = words.length * TINY + 6;
    const x = Math.max(wide / 2, Math.min(width - wide / 2, left + length * share));
    const number = sheet.claim(x, 7, wide) ? [text(x, 11, words, 'index')] : [];
    return [path(`M${left + length * share} 0v4`, 'rule'), ...number];
  });
  return [...tags, item('axis', 0, y, [path(`M${left} 0h${length}`, 'rule'), ...ticks])];
}

export function line(picture: PictureOf<'line'>, look: Look): Drawing {
  const all = rowsOf(picture, look);
  const rows = all.slice(0, MOST_LINES);
  const pointed = look.pointers().map(({ name }) => amountOf(look, name));
  const values = rows.flatMap(({ marks }) => marks.flatMap(({ from, to }) => [from, to]));
  const scale = Scale.around([...values, ...pointed], amountOf(look, picture.from), amountOf(look, picture.to));
  const width = Math.max(340, Math.min(WIDEST, look.room.width));
  // The margin grows by fours, so that the lines do not shift whenever a number loses a digit.
  const left = 12 + Math.ceil(longest(rows.map(({ name }) => name)) / 4) * 4 * LETTER;
  const length = width - left - 12;

  const items: Item[] = [];
  let [y, outside, unlabelled] = [2, 0, 0];
  rows.forEach(({ name, marks }, row) => {
    const track = new Track(look, scale, left, length);
    marks.forEach((mark, k) => track.draw(mark, `${row} ${mark.key ?? `#${k}`}`));
    const callouts = spread(track.callouts, 0, width);
    const middle = y + (callouts.length > 0 ? LANE : 0) + BAR / 2;
    items.push(
      item(`line ${row}`, left, middle, [
        path(marks.some(({ to }) => to === undefined) ? `M0 0h${length}` : '', 'guide'),
        text(-10, 0, name, 'end'),
      ]),
      ...callouts.map(({ key, x, words, middle: at }) =>
        item(`label ${key}`, x, middle, [
          path(`M0 0V${-BAR / 2 - 1}L${at - x} ${-BAR / 2 - 7}`, 'leader'),
          text(at - x, -BAR / 2 - 14, words, 'small halo'),
        ]),
      ),
      ...track.items.map((drawn) => ({ ...drawn, y: middle })),
    );
    y = middle + BAR / 2 + 6;
    outside += track.outside;
    unlabelled += track.callouts.length - callouts.length;
  });
  const most = Math.max(0, ...rows.map(({ count }) => count));
  return {
    width,
    height: y + (pointed.length > 0 ? 39 : 19),
    items: [...axis(look, scale, left, length, y, width), ...items],
    note: notes(
      all.length > rows.length && `the first ${rows.length} lines`,
      most > MOST_MARKS && `the first ${MOST_MARKS} marks of ${grouped(most)}`,
      outside > 0 && `${counted(outside, 'mark')} off the scale`,
      unlabelled > 0 && `no room for ${counted(unlabelled, 'label')}`,
    ),
  };
}

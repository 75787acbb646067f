import { InputError } from '../../../core/errors.js';
import { grouped } from '../../../values/counted.js';
import { isList } from '../../../values/kinds.js';
import { sum } from '../../../values/sum.js';
import { bare, brief } from '../../text.js';
import { at, type Column, longest, type Look, type PictureOf } from '../look.js';
import { type Drawing, type Item, item, LETTER, path, pointersLeftOf, rect, roomLeft, text } from '../scene.js';
import { carrying } from './carried.js';
import { type Inner, innerCell, innerColumn } from './piles.js';
import { headingsOf, marksOf, nameOf, noteOf, pointersOf } from './settings.js';
import { slotsOf, stretchesOf, stretchNote } from './stretches.js';
import { heldCells } from './table.js';

const TALL = 24;
const PITCH = 42;
const GAP = 11;
const MOST_TAPES = 8;
/** The room for the count of the runs that are left out at one end. */
const MORE = 50;

interface Tape {
  readonly index: number;
  readonly runs: Inner;
  readonly lengths: readonly number[];
  readonly dummies: number;
  /** The run that the head is in, and how many of its keys lie behind the head. */
  readonly head?: readonly [run: number, keys: number];
}

function tapeAt(picture: PictureOf<'tapes'>, look: Look, outer: Column, index: number): Tape {
  const runs = innerColumn(look, outer, index);
  const lengths = Array.from(runs.list, (run) => {
    if (isList(run)) return run.length;
    if (Number.isInteger(run) && (run as number) >= 0) return run as number;
    throw new InputError(`tape ${index} has the run ${brief(run)}, not an array of keys or a length`);
  });
  const [dummies = 0, behind] = [picture.dummies, picture.heads].map((field) => {
    const value = field === undefined ? undefined : at(look.column(field), index);
    if (value === undefined || Number.isInteger(value)) return value as number | undefined;
    throw new InputError(`${field}[${index}] is ${brief(value)}, not a whole number`);
  });
  if (behind === undefined) return { index, runs, lengths, dummies };
  let [run, keys] = [0, Math.max(0, behind)];
  while (run < lengths.length && keys >= lengths[run]) keys -= lengths[run++];
  return { index, runs, lengths, dummies, head: [run, keys] };
}

/** A few dummy runs are drawn one by one, and more as one with their number. */
const dummyLabels = ({ dummies }: Tape): string[] =>
  dummies > 3 ? [`${grouped(dummies)} × D`] : Array.from({ length: dummies }, () => 'D');

const boxWidth = (label: string): number => label.length * LETTER + 12;

const dummyRoom = (tape: Tape): number => dummyLabels(tape).reduce((sum, label) => sum + boxWidth(label) + GAP, 0);

/** The width of a key, if every run has its keys and all of them fit. */
function keyWidth(all: readonly Tape[], room: number): number | undefined {
  if (all.some(({ runs, lengths }) => lengths.length > 40 || sum(lengths) > 40 || !Array.from(runs.list).every(isList)))
    return undefined;
  const keys = all.flatMap(({ runs }) => Array.from(runs.list).flatMap((run) => Array.from(run as ArrayLike<unknown>)));
  const wide = Math.max(2, longest(keys.map((key) => bare(key, 8)))) * LETTER + 8;
  const fits = (tape: Tape): boolean =>
    dummyRoom(tape) + sum(tape.lengths) * wide + tape.lengths.length * GAP <= 1.2 * room;
  return all.every(fits) ? wide : undefined;
}

export function tapes(picture: PictureOf<'tapes'>, look: Look): Drawing {
  const outer = look.column(picture.of);
  const range = look.range([outer]);
  const pointers = pointersOf(picture, look);
  const shown = stretchesOf(
    range,
    pointers.map(({ index }) => index),
    MOST_TAPES,
  );
  const slots = slotsOf(shown).map((index) => (index === null ? null : tapeAt(picture, look, outer, index)));
  const all = slots.filter((tape) => tape !== null);
  const mark = marksOf(look, picture.marks, outer.base);
  const held = heldCells(picture, look);
  const tagRoom = roomLeft(picture.pointers?.map((field) => nameOf(picture, field)));
  const heading = headingsOf(picture, look, outer.base);
  const left = tagRoom + 22 + longest(all.map(({ index }) => heading(index))) * LETTER;
  const room = look.room.width - left - 16;
  const wide = keyWidth(all, room);
  // Without their keys, runs are as long as their labels need, and longer in proportion where there is room.
  const least = (length: number): number => boxWidth(grouped(length));
  const spare = (tape: Tape): number =>
    (room - dummyRoom(tape) - sum(tape.lengths.slice(0, 40).map((length) => least(length) + GAP))) /
    Math.max(1, sum(tape.lengths));
  const unit = Math.max(0, Math.min(14, ...all.map(spare)));
  const widthOf = (length: number): number => (wide ? Math.max(6, length * wide) : least(length) + length * unit);

  const runItems = (tape: Tape, k: number, x: number, y: number): Item[] => {
    const style = mark(tape.index, k);
    const length = tape.lengths[k];
    if (!wide || length === 0) {
      const across = widthOf(length);
      const shapes = [rect(0, -TALL / 2, across, TALL, 'box', 4), text(across / 2, 0, wide ? '' : grouped(length))];
      return [innerCell(look, item(`run ${tape.index} ${k}`, x, y, shapes, style), tape.runs, k)];
    }
    const keys = innerColumn(look, tape.runs, tape.runs.base + k);
    return Array.from(keys.list, (key, j) => {
      const shapes = [rect(0, -TALL / 2, wide, TALL, 'box'), text(wide / 2, 0, bare(key, 8))];
      return carrying(
        innerCell(look, item(`key ${tape.index} ${k} ${j}`, x + j * wide, y, shapes, style), keys, j),
        look,
        key,
      );
    });
  };

  let right = left + 0.8 * room;
  const contents = (tape: Tape, y: number): Item[] => {
    const { index, lengths, head } = tape;
    const items: Item[] = [];
    let x = left;
    const put = (key: string, label: string, across: number, isBoxed: boolean): void => {
      const box = isBoxed ? [rect(0, -TALL / 2, across, TALL, 'box dashed', 4)] : [];
      items.push(item(`${key} of ${index}`, x, y, [...box, text(across / 2, 0, label, isBoxed ? 'remark' : 'index')]));
      x += across + GAP;
    };
    dummyLabels(tape).forEach((label, k) => put(`dummy ${k}`, label, boxWidth(label), true));
    const widest = lengths.reduce((most, length) => Math.max(most, widthOf(length) + GAP), 0);
    const fits = wide || x + sum(lengths.map((length) => widthOf(length) + GAP)) <= left + room + 1;
    const count = fits ? lengths.length : Math.max(1, Math.floor((left + room - x - 2 * MORE) / widest));
    const [[first, last]] = stretchesOf([0, lengths.length - 1], [Math.min(lengths.length - 1, head?.[0] ?? 0)], count);
    if (first > 0) put('before', `+${grouped(first)}`, MORE - GAP, false);
    let headAt: number | undefined;
    for (let k = first; k <= last; k++) {
      items.push(...runItems(tape, k, x, y));
      if (head?.[0] === k) headAt = x + (widthOf(lengths[k]) * head[1]) / lengths[k];
      x += widthOf(lengths[k]) + GAP;
    }
    if (head) {
      const shapes = [path(`M0 ${-TALL / 2 - 1}l-6 -9h12z`, 'tag'), path(`M0 ${-TALL / 2}V${TALL / 2 + 3}`, 'needle')];
      items.push({ ...item(`head ${index}`, headAt ?? x, y, shapes), tip: `the head of tape ${index}` });
    }
    if (last < lengths.length - 1) put('after', `+${grouped(lengths.length - 1 - last)}`, MORE - GAP, false);
    right = Math.max(right, x);
    return items;
  };

  const y = (k: number): number => held.height + 12 + TALL / 2 + k * PITCH;
  const items = slots.flatMap((tape, k) => {
    if (!tape) return [item(`gap ${k}`, left + 20, y(k), [text(0, 0, '⋮', 'remark')])];
    const names = pointers.filter(({ index }) => index === tape.index).map(({ name }) => name);
    return [...contents(tape, y(k)), ...pointersLeftOf(names, tagRoom, y(k))];
  });
  const ribbons = slots.flatMap((tape, k) => {
    const shapes = [
      rect(-6, -TALL / 2 - 3, right - left + 12, TALL + 6, 'ribbon', 3),
      text(-14, 0, tape ? heading(tape.index) : '', 'name end'),
    ];
    return tape ? [item(`index ${tape.index}`, left, y(k), shapes)] : [];
  });
  const legend = wide ? undefined : 'each run shows its length';
  return {
    width: Math.max(held.width, right + 10),
    height: y(slots.length) - TALL / 2 - 8,
    items: [...ribbons, ...items, ...held.items],
    note: noteOf(
      picture,
      look,
      legend,
      all.some(({ dummies }) => dummies > 0) ? 'D is a dummy run' : undefined,
      stretchNote(shown, range, 'tapes'),
    ),
  };
}

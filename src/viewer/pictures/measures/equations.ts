import { InputError } from '../../../core/errors.js';
import { brief, cut } from '../../text.js';
import { asList, type Look, type PictureOf } from '../look.js';
import { type Drawing, type Item, item, LETTER, rect, text } from '../scene.js';
import { firstOf, listIn, pathOf, standingFor, written } from './amounts.js';
import { SMALL } from './labels.js';

const MOST_LINES = 12;
const WIDEST = 600;
const GAP = 7;
const TIGHT = 3;
const RISE = 9;
const BOX = 22;
const NAME = 14;

/** A value under its name, or the words between two values. */
interface Term {
  readonly words: string;
  readonly field?: string;
  readonly name?: string;
  readonly width: number;
  /** The width of its box, which a long name overhangs. */
  readonly inner?: number;
  /** The room before it. */
  readonly gap: number;
  /** Whether it is an exponent. */
  readonly isRaised?: boolean;
}

function linesIn(look: Look, given: string): string[] {
  const value = given.includes('{') ? given : (look.get(given) ?? []);
  return firstOf(typeof value === 'string' ? [value] : listIn(value, given), MOST_LINES + 1).map((each) => {
    if (typeof each !== 'string') throw new InputError(`${given} holds ${brief(each)}, not a line such as "{a} + {b}"`);
    return each;
  });
}

/** Words break at spaces, so that a long sentence wraps. */
function phrases(words: string, room: number): Term[] {
  const letters = Math.floor(room / LETTER) - 1;
  const pieces = words.match(new RegExp(`\\S.{0,${letters}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return pieces
    .map((piece) => cut(piece.trim(), letters + 1))
    .map((piece, k) => ({ words: piece, width: piece.length * LETTER, gap: k > 0 || /^\s/.test(words) ? GAP : TIGHT }));
}

function termsOf(look: Look, line: string, digits: number, room: number): Term[] {
  const parts = line.split(/(\^?\{[^{}]+\})/);
  return parts.flatMap((part, k): Term[] => {
    if (k % 2 === 0) return phrases(part, room);
    const isRaised = part.startsWith('^');
    const [field, given] = part.slice(isRaised ? 2 : 1, -1).split(/:(.*)/, 2);
    const value = look.get(field);
    const name = cut(given ?? pathOf(look, field), 30);
    const words = value === undefined || Number.isNaN(value) ? '?' : written(value, digits);
    const inner = Math.max(24, words.length * LETTER + 10);
    const width = Math.max(inner, name.length * SMALL);
    return [{ words, field, name, width, inner, isRaised, gap: /\s$/.test(parts[k - 1]) ? GAP : TIGHT }];
  });
}

const widthOf = (terms: readonly Term[]): number => terms.reduce((sum, { width, gap }) => sum + gap + width, 0);

/** Lines with the same signs between their values stand in columns, if there is room. */
function aligned(lines: readonly Term[][], room: number): Term[][] {
  const patternOf = (terms: readonly Term[]): string =>
    terms.map(({ field, words }, k) => (field ? '{}' : k > 0 && words.length > 1 ? words : '')).join();
  return lines.map((terms) => {
    const alike = lines.filter((other) => patternOf(other) === patternOf(terms));
    const wide = terms.map((term, k) => ({
      ...term,
      width: Math.max(...alike.map((other) => other[k].width)),
      inner: Math.max(...alike.map((other) => other[k].inner ?? 0)),
    }));
    return widthOf(wide) <= room ? wide : terms;
  });
}

function wrapped(terms: readonly Term[], room: number): Term[][] {
  const rows: Term[][] = [[]];
  for (const term of terms) {
    if (rows.at(-1)!.length > 0 && widthOf([...rows.at(-1)!, term]) > room) rows.push([]);
    rows.at(-1)!.push(term);
  }
  return rows;
}

export function equations(picture: PictureOf<'equations'>, look: Look): Drawing {
  const room = Math.max(260, Math.min(WIDEST, look.room.width) - 8);
  const given = asList(picture.of).flatMap((each) => linesIn(look, each));
  const lines = given.slice(0, MOST_LINES).map((line) => {
    // Long numbers lose their middles before the line is broken.
    const tries = [40, 21, 13].map((digits) => termsOf(look, line, digits, room));
    return tries.find((terms) => widthOf(terms) <= room) ?? tries[2];
  });
  const rows = aligned(lines, room).flatMap((terms) => wrapped(terms, room));
  const width = Math.max(0, ...rows.map(widthOf)) + 8;

  const items: Item[] = [];
  let y = 2;
  rows.forEach((terms, row) => {
    if (terms.some(({ name }) => name)) y += NAME;
    if (terms.some(({ isRaised }) => isRaised)) y += RISE;
    let x = (width - widthOf(terms)) / 2;
    terms.forEach(({ words, field, name, width: wide, inner = 0, gap, isRaised }, k) => {
      x += gap;
      const box = field ? [rect(-inner / 2, -BOX / 2, inner, BOX, 'box', 3)] : [];
      const above = name ? [text(0, -BOX / 2 - 8, name, 'small aside')] : [];
      const style = [field && !look.place(field) && 'worked', isRaised && 'exponent'].filter(Boolean).join(' ');
      const drawn = item(
        `${row} ${k}`,
        x + wide / 2,
        y + BOX / 2 - (isRaised ? RISE : 0),
        [...box, text(0, 0, words), ...above],
        style,
      );
      items.push(standingFor(look, drawn, field ? [field] : []));
      x += wide;
    });
    y += BOX + 4;
  });
  return { width, height: y, items, note: given.length > MOST_LINES ? `the first ${MOST_LINES} lines` : undefined };
}

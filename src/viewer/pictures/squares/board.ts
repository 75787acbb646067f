import { valueAt } from '../../../trace/seek/place.js';
import { at, type Look, type PictureOf, span } from '../look.js';
import { type Drawing, type Item, item, path, pointersLeftOf, rect, roomLeft, type Shape, text } from '../scene.js';

const TOP = 18;
const MOST_SQUARES = 24;

/** A large board gets smaller squares, so that its numbers need not shrink with it. */
const squareFor = (size: number): number => Math.max(18, Math.min(44, Math.floor(360 / size)));

const CROWN = 'M-12 9l-3-17l8 8l7-13l7 13l8-8l-3 17zM-12 11h24v4h-24z';

function piece(square: number): Shape[] {
  const crown = CROWN.replace(/\d+/g, (length) => ((Number(length) * square) / 44).toFixed(1));
  return [rect(2 - square / 2, 2 - square / 2, square - 4, square - 4, 'ring', square / 7), path(crown, 'piece')];
}

export function board(picture: PictureOf<'board'>, look: Look): Drawing {
  const column = look.column(picture.of);
  const [first, last] = look.range([column]);
  const whole = Math.max(0, look.number(picture.size) ?? 0);
  const size = Math.min(whole, MOST_SQUARES);
  const square = squareFor(size);
  // Of a board that is too large, the part with the last piece is shown. It moves half its size at a time.
  const partWith = (index: number): number[] => {
    const start = Math.max(0, Math.min(whole - size, (Math.floor((index - first) / (size / 2)) - 1) * (size / 2) || 0));
    return span(first + start, first + start + size - 1);
  };
  const latest = span(first, last).reduce((found, row) => (Number(at(column, row)) >= first ? row : found), first);
  const [rows, columns] = [partWith(latest), partWith(Number(at(column, latest)))];
  const left = 22 + roomLeft(picture.pointers);
  const x = (k: number): number => left + (k - columns[0] + 0.5) * square;
  const y = (row: number): number => TOP + (row - rows[0] + 0.5) * square;
  const crossed = picture.crossed && look.get(picture.crossed);

  const each = (draw: (row: number, k: number) => string): string =>
    rows.flatMap((row) => columns.map((k) => draw(row, k))).join('');
  const dark = each((row, k) =>
    (row + k) % 2 ? `M${x(k) - square / 2} ${y(row) - square / 2}h${square}v${square}h${-square}z` : '',
  );
  const arm = square < 30 ? 3 : 5;
  const crosses = each((row, k) =>
    valueAt(crossed, [row - first, k - first]) === true
      ? `M${x(k) - arm} ${y(row) - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`
      : '',
  );
  const items: Item[] = [
    item('board', 0, 0, [
      rect(left, TOP, size * square, size * square, 'light'),
      path(dark, 'dark'),
      rect(left, TOP, size * square, size * square, 'rule'),
      path(crosses, 'cross'),
    ]),
    item('numbers', 0, 0, [
      ...columns.map((k) => text(x(k), 8, `${k}`, 'index')),
      ...rows.map((row) => text(left - 11, y(row), `${row}`, 'index')),
    ]),
  ];
  for (const row of rows) {
    const k = Number(at(column, row));
    if (row <= last && columns.includes(k))
      items.push(look.cell(item(`piece ${row}`, x(k), y(row), piece(square)), column, row));
    const names = look.indices().flatMap(({ name, index }) => (index === row ? [name] : []));
    items.push(...pointersLeftOf(names, left - 20, y(row)));
  }
  const note =
    size < whole
      ? `rows ${rows[0]} to ${rows.at(-1)} and columns ${columns[0]} to ${columns.at(-1)} of ${whole}`
      : undefined;
  return { width: left + size * square + 4, height: TOP + 4 + size * square, items, note };
}

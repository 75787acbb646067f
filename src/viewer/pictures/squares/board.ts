import { valueAt } from '../../../trace/seek/place.js';
import { at, type Look, type PictureOf, span } from '../look.js';
import { type Drawing, type Item, item, path, pointersLeftOf, rect, roomLeft, text } from '../scene.js';

const SQUARE = 44;
const MOST_SQUARES = 32;
const CROWN = 'M-12 9l-3-17l8 8l7-13l7 13l8-8l-3 17zM-12 11h24v4h-24z';

export function board(picture: PictureOf<'board'>, look: Look): Drawing {
  const column = look.column(picture.of);
  const [first, last] = look.range([column]);
  const whole = look.number(picture.size) ?? 0;
  const size = Math.min(whole, MOST_SQUARES);
  const left = 22 + roomLeft(picture.pointers);
  const x = (place: number): number => left + (place + 0.5) * SQUARE;
  const y = (place: number): number => 18 + (place + 0.5) * SQUARE;
  const crossed = picture.crossed && look.get(picture.crossed);

  const places = span(0, size - 1);
  const each = (draw: (row: number, place: number) => string): string =>
    places.flatMap((row) => places.map((place) => draw(row, place))).join('');
  const dark = each((row, place) =>
    (row + place) % 2 ? `M${place * SQUARE} ${row * SQUARE}h${SQUARE}v${SQUARE}h${-SQUARE}z` : '',
  );
  const crosses = each((row, place) =>
    valueAt(crossed, [row, place]) === true
      ? `M${(place + 0.5) * SQUARE - 5} ${(row + 0.5) * SQUARE - 5}l10 10m0-10l-10 10`
      : '',
  );
  const items: Item[] = [
    item('board', left, 18, [
      rect(0, 0, size * SQUARE, size * SQUARE, 'light'),
      path(dark, 'dark'),
      path(crosses, 'cross'),
    ]),
    item(
      'numbers',
      0,
      0,
      places.flatMap((k) => [text(x(k), 8, `${first + k}`, 'index'), text(left - 11, y(k), `${first + k}`, 'index')]),
    ),
  ];
  for (const row of span(first, Math.min(last, first + size - 1))) {
    const place = Number(at(column, row)) - first;
    const piece = [rect(2 - SQUARE / 2, 2 - SQUARE / 2, SQUARE - 4, SQUARE - 4, 'ring', 6), path(CROWN, 'piece')];
    if (place >= 0 && place < size)
      items.push(look.cell(item(`piece ${row}`, x(place), y(row - first), piece), column, row));
  }
  for (const place of places) {
    const names = look.indices().flatMap(({ name, index }) => (index === first + place ? [name] : []));
    items.push(...pointersLeftOf(names, left - 20, y(place)));
  }
  const note = size < whole ? `the first ${size} rows and columns of ${whole}` : undefined;
  return { width: left + size * SQUARE + 4, height: 22 + size * SQUARE, items, note };
}

// Reads the scenes of number lines, plots, memory and equations without a browser.
import { after } from './moments.js';

export const scene = (picture, state, body = () => {}) => after(() => state, body, { pictures: [picture] }).scenes[0];

/** The fonts are monospaced, with letters 0.6 as wide as the font's size. */
const sizeOf = (style) => (/index/.test(style) ? 10 : /small/.test(style) ? 11 : 13);

export const textsOf = ({ items }) =>
  items.flatMap(({ x, y, shapes }) =>
    shapes
      .filter(({ text }) => text?.trim())
      .map(({ text, attributes }) => {
        const size = sizeOf(attributes.class);
        const width = 0.6 * size * text.length;
        const share = /\bstart\b/.test(attributes.class) ? 0 : /\bend\b/.test(attributes.class) ? 1 : 0.5;
        return { text, left: x + attributes.x - share * width, width, y: y + attributes.y, size };
      }),
  );

export const wordsOf = (drawn) => textsOf(drawn).map(({ text }) => text);

/** Texts that lie on each other or outside the picture, numbers that are none, and keys that are used twice. */
export function flawsOf(drawn) {
  if (drawn.fault) return [drawn.fault];
  const texts = textsOf(drawn);
  const keys = drawn.items.map(({ key }) => key);
  return [
    ...texts.flatMap((a, i) =>
      texts
        .slice(0, i)
        .filter((b) => a.left < b.left + b.width && b.left < a.left + a.width && Math.abs(a.y - b.y) < 10)
        .map((b) => `"${a.text}" lies on "${b.text}"`),
    ),
    ...texts
      .filter(({ left, width, y }) => left < -1 || left + width > drawn.width + 1 || y < 4 || y > drawn.height - 4)
      .map(({ text }) => `"${text}" sticks out`),
    ...(JSON.stringify(drawn.items.map(({ x, y, shapes }) => [x, y, shapes])).match(/NaN|Infinity|null|undefined/) ??
      []),
    ...keys.filter((key, i) => keys.indexOf(key) < i).map((key) => `two items have the key ${key}`),
  ];
}

/** The rectangles of a scene, each with the words in it. */
export const barsOf = ({ items }) =>
  items
    .filter(({ shapes }) => shapes[0].tag === 'rect' && shapes[0].attributes.class.includes('area'))
    .map(({ x, y, shapes: [{ attributes }, ...texts], class: style }) => ({
      left: x + attributes.x,
      top: y + attributes.y,
      width: attributes.width,
      height: attributes.height,
      words: texts.map(({ text }) => text).join(' '),
      isChanged: style.includes('changed'),
    }));

/** The rows of a picture of equations, with `^` before an exponent. */
export function linesOf({ items }) {
  const rows = [];
  for (const { key, shapes, class: style } of items) {
    const words = shapes.find(({ tag }) => tag === 'text').text;
    (rows[parseInt(key)] ??= []).push(style.includes('exponent') ? `^ ${words}` : words);
  }
  return rows.map((row) => row.join(' '));
}

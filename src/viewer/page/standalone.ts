import { around } from './lens.js';
import type { Room } from './tiling.js';

const SVG = 'http://www.w3.org/2000/svg';
const BORDER = 10;

/** Each property that the style sheet may give a shape, with the value that it has in a bare SVG file. */
const OF_SHAPES = {
  fill: '',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  stroke: 'none',
  'stroke-width': '1px',
  'stroke-opacity': '1',
  'stroke-dasharray': 'none',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'paint-order': 'normal',
  'shape-rendering': 'auto',
  visibility: 'visible',
};
const OF_TEXTS = {
  ...OF_SHAPES,
  'font-family': '',
  'font-size': '',
  'font-style': 'normal',
  'font-weight': '400',
  'letter-spacing': 'normal',
  'text-anchor': 'start',
  'dominant-baseline': 'auto',
};
const OF_ALL = { opacity: '1', transform: 'none' };

/** XML has no way to write most control characters, nor half of a pair of surrogates. */
const wellFormed = (words: string): string =>
  words.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');

/**
 * A picture as an SVG file that needs nothing else, in the page's present colours. Styles become attributes, since the
 * page's policy, and that of many a page which will show the file, admits no inline style.
 */
export function standalone(stage: SVGGElement, size: Room, title: string): string {
  const file = document.implementation.createDocument(SVG, 'svg');
  const add = (parent: Element, tag: string, attributes: object, words?: string): Element => {
    const element = parent.appendChild(file.createElementNS(SVG, tag));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    if (words !== undefined) element.textContent = wellFormed(words);
    return element;
  };
  const copy = (original: Element, parent: Element): void => {
    const tag = original.localName;
    if (tag === 'title') return void add(parent, tag, {}, original.textContent!);
    const style = getComputedStyle(original);
    if (style.display === 'none') return;
    const attributes: Record<string, string> = {};
    for (const { name, value } of original.attributes)
      if (name !== 'class' && name !== 'style') attributes[name] = value;
    for (const [name, bare] of Object.entries({ ...OF_ALL, ...(tag === 'text' ? OF_TEXTS : tag !== 'g' && OF_SHAPES) }))
      if (style.getPropertyValue(name) !== bare) attributes[name] = style.getPropertyValue(name);
    if (style.textDecorationLine !== 'none') attributes['text-decoration'] = style.textDecorationLine;
    const made = add(parent, tag, attributes, tag === 'text' ? original.textContent! : undefined);
    if (style.whiteSpace.startsWith('pre') && tag === 'text')
      made.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
    for (const child of original.children) copy(child, made);
  };

  for (const animation of stage.getAnimations({ subtree: true })) animation.cancel();
  const drawn = around([stage.getBBox(), { x: 0, y: 0, ...size }]);
  const [x, y] = [drawn.x, drawn.y].map((start) => Math.floor(start) - BORDER);
  const [width, height] = [drawn.width, drawn.height].map((length) => Math.ceil(length) + 2 * BORDER);
  const root = file.documentElement;
  for (const [name, value] of Object.entries({ viewBox: `${x} ${y} ${width} ${height}`, width, height, role: 'img' }))
    root.setAttribute(name, String(value));
  add(root, 'title', {}, title);
  add(root, 'rect', { x, y, width, height, fill: getComputedStyle(document.body).backgroundColor });
  for (const item of stage.children) copy(item, root);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(file)}\n`;
}

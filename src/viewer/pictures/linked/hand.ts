import { bare, cut } from '../../text.js';
import type { Look } from '../look.js';
import { type Drawing, type Item, item, LETTER, rect, text } from '../scene.js';
import { SMALL } from './sheet.js';
import { LABEL, styles } from './tables.js';

/** What stands in a line above linked nodes: values kept outside them, and the pointers that point nowhere. */
export interface Hand {
  readonly look: Look;
  readonly held?: readonly string[];
  /** Missing if the picture has no pointers, and so needs no room for them. */
  readonly idle?: readonly string[];
  /** For each kind of node, the names of its fields. */
  readonly formats?: readonly (readonly string[])[];
}

export function inHand({ look, held = [], idle, formats = [] }: Hand, drawing: Drawing): Drawing {
  if (held.length === 0 && !idle && formats.length === 0) return drawing;
  const line = held.length + formats.length > 0 ? 28 : 14;
  let x = 2;
  const items = held.map((field): Item => {
    const value = look.get(field);
    const words = bare(value, LABEL);
    const [name, width] = [(field.length + 1) * LETTER, Math.max(28, words.length * LETTER + 12)];
    const shapes = [
      text(0, 0, field, 'name start'),
      rect(name, -12, width, 24, 'box', 4),
      text(name + width / 2, 0, words),
    ];
    const drawn = item(`held ${field}`, x, line / 2, shapes, styles('word', look.fieldStyle(field)));
    x += name + width + 16;
    return { ...drawn, place: look.place(field), path: field, tip: `${field} = ${look.sight.full(value, 400)}` };
  });
  formats.forEach((fields, k) => {
    let left = 0;
    const shapes = fields.flatMap((field) => {
      const width = field.length * SMALL + 10;
      left += width;
      return [rect(left - width, -9, width, 18, 'box'), text(left - width / 2, 0, field, 'aside')];
    });
    items.push({ ...item(`format ${k}`, x, line / 2, shapes, 'faded'), tip: 'The fields of a node' });
    x += left + 16;
  });
  if (idle?.length) {
    const words = `${cut(idle.join(' = '), 60)} = Λ`;
    items.push(item('idle', x, line / 2, [text(0, 0, words, 'aside start')]));
    x += words.length * SMALL;
  }
  return {
    ...drawing,
    width: Math.max(drawing.width, Math.ceil(x)),
    height: drawing.height + line,
    items: [...drawing.items.map((each) => ({ ...each, y: each.y + line })), ...items],
  };
}

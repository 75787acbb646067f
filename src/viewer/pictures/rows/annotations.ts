import { InputError } from '../../../core/errors.js';
import type { Annotated } from '../../../core/picture-rows.js';
import { isObject } from '../../../values/kinds.js';
import { brief, cut } from '../../text.js';
import type { Look } from '../look.js';
import { arrowhead, type Item, item, path, pointersBelow, roomBelow, text } from '../scene.js';
import { checkedMark, dividersOf, pointersOf } from './settings.js';
import type { Slot, Stretch } from './stretches.js';

/** The places that stand side by side in one line of a picture. */
export interface Line {
  readonly stretches: readonly Stretch[];
  /** The middle of a place that is on show. */
  readonly x: (index: number) => number;
  /** From one index to the next: negative where they run leftward. */
  readonly pitch: number;
  /** The middle of each gap. */
  readonly gaps: readonly number[];
}

export function lineOf(slots: readonly Slot[], left: number, pitch: number): Line {
  const middle = (k: number): number => left + ((pitch < 0 ? slots.length - 1 - k : k) + 0.5) * Math.abs(pitch);
  const stretches: [number, number][] = [];
  slots.forEach((slot, k) => {
    if (slot === null) return;
    if (slots[k - 1] === slot - 1) stretches.at(-1)![1] = slot;
    else stretches.push([slot, slot]);
  });
  const gaps = slots.flatMap((slot, k) => (slot === null ? [middle(k)] : []));
  return { stretches, pitch, gaps, x: (index) => middle(slots.indexOf(index)) };
}

export const isOn = ({ stretches }: Line, index: number): boolean =>
  stretches.some(([first, last]) => index >= first && index <= last);

interface Reach {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  readonly mark: string;
}

function reachesOf(look: Look, field: string | undefined): Reach[] {
  const list = (field === undefined ? undefined : look.get(field)) ?? [];
  if (!Array.isArray(list)) throw new InputError(`${field} is ${brief(list)}, not a list of { from, to }`);
  return list.map((each: unknown) => {
    const { from, to, label = '', mark } = (isObject(each) ? each : {}) as Partial<Reach>;
    if (!Number.isInteger(from) || !Number.isInteger(to)) {
      throw new InputError(`${field} holds ${brief(each)}, not { from, to } with two indices`);
    }
    return { from: from!, to: to!, label: cut(String(label), 48), mark: checkedMark(mark, field!) };
  });
}

const LEVEL = 24;
const ARCH = 38;
const MOST = 150;
const SMALL_LETTER = 6.7;

/** Gives out the room for labels along one line. A label that finds none is left to its tip. */
function labeller(width: number): (label: string, x: number, y: number) => Item['shapes'] {
  const taken: { x: number; y: number; half: number }[] = [];
  return (label, wanted, y) => {
    const half = (label.length * SMALL_LETTER) / 2 + 2;
    const x = Math.max(half, Math.min(width - half, wanted));
    const clashes = taken.some((other) => Math.abs(other.y - y) < 12 && Math.abs(other.x - x) < half + other.half);
    if (!label || clashes || 2 * half > width) return [];
    taken.push({ x, y, half });
    return [text(x, y, label, 'small halo remark')];
  };
}

/** What is drawn about the places of a row: brackets and arrows above, lines between, and pointers below. */
export class Annotations {
  /** The room that they need above each line. */
  readonly above: number;
  private readonly spans: (Reach & { level: number })[] = [];
  private readonly arrows: Reach[];
  private readonly arch: number;
  private readonly dividers: number[];
  private readonly pointers: { name: string; index: number }[];
  private readonly leastBelow: number;

  constructor(picture: Annotated & { readonly pointers?: readonly string[] }, look: Look, shown: readonly Stretch[]) {
    const isShown = ({ from, to }: Reach): boolean => shown.some(([a, b]) => Math.max(a, from) <= Math.min(b, to));
    for (const span of reachesOf(look, picture.spans).filter(isShown).slice(0, MOST)) {
      const under = this.spans.filter(({ from, to }) => from <= span.to && span.from <= to);
      this.spans.push({ ...span, level: Math.max(-1, ...under.map(({ level }) => level)) + 1 });
    }
    this.arrows = reachesOf(look, picture.arrows).slice(-MOST);
    this.arch = picture.arrows === undefined ? 0 : ARCH;
    const levels = picture.spans === undefined ? 0 : 1 + Math.max(0, ...this.spans.map(({ level }) => level));
    this.above = levels * LEVEL + this.arch;
    this.dividers = dividersOf(picture, look);
    this.pointers = pointersOf(picture, look);
    this.leastBelow = roomBelow(picture.pointers?.length ?? 0);
  }

  /** Draws about a line whose places reach from `top` to `bottom`, and says how far down that goes. */
  about(line: Line, top: number, bottom: number, width: number): { items: Item[]; bottom: number } {
    const label = labeller(width);
    const targets = this.pointers.filter(({ index }) => isOn(line, index));
    const tags = pointersBelow(
      targets.map(({ name, index }) => ({ name, x: line.x(index) })),
      bottom + 2,
    );
    const between = this.dividers.filter((index) => isOn(line, index) && isOn(line, index - 1)).slice(0, MOST);
    const items = [
      ...this.brackets(line, top - this.arch - 3, label),
      ...this.arcs(line, top, label),
      ...[...new Set(between)].map((index) =>
        item(`divider ${index}`, line.x(index) - line.pitch / 2, top, [path(`M0 2V${bottom - top + 4}`, 'divider')]),
      ),
      ...line.gaps.map((x, k) => item(`gap ${top} ${k}`, x, (top + bottom) / 2 + 6, [text(0, 0, '⋯', 'remark')])),
      ...tags,
    ];
    return { items, bottom: Math.max(bottom + 4 + this.leastBelow, ...tags.map(({ y }) => y + 26)) };
  }

  private brackets(line: Line, floor: number, label: ReturnType<typeof labeller>): Item[] {
    const half = Math.abs(line.pitch) / 2 - Math.min(2, Math.abs(line.pitch) / 8);
    return this.spans.flatMap(({ from, to, level, label: words, mark }, k) =>
      line.stretches.flatMap(([first, last]): Item[] => {
        const [a, b] = [Math.max(first, from), Math.min(last, to)];
        if (a > b) return [];
        const way = Math.sign(line.pitch) * half;
        const [start, end, y] = [line.x(a) - way, line.x(b) + way, floor - level * LEVEL];
        // An end that is out of sight is left open.
        const d = `M${start.toFixed(1)} ${a === from ? y : y - 5}V${y - 5}H${end.toFixed(1)}V${b === to ? y : y - 5}`;
        const shapes = [path(d, 'bracket'), ...label(words, (start + end) / 2, y - 13)];
        return [{ ...item(`span ${k} ${first}`, 0, 0, shapes, mark), tip: `${words} ${from} to ${to}`.trim() }];
      }),
    );
  }

  private arcs(line: Line, floor: number, label: ReturnType<typeof labeller>): Item[] {
    return this.arrows.flatMap(({ from, to, label: words, mark }, k): Item[] => {
      if (!isOn(line, from) || !isOn(line, to)) return [];
      const lean = Math.min(4, Math.abs(line.pitch) / 4) * (line.x(to) >= line.x(from) ? 1 : -1);
      const [start, end] = [line.x(from) + lean, line.x(to) - lean].map(Math.round);
      const rise = Math.round(Math.min(ARCH - 6, 12 + 1.2 * Math.sqrt(Math.abs(end - start))));
      const shapes = [
        path(`M${start} ${floor}C${start} ${floor - rise} ${end} ${floor - rise} ${end} ${floor - 5}`, 'link'),
        arrowhead(end, floor, Math.PI / 2),
        ...label(words, (start + end) / 2, floor - 0.75 * rise - 8),
      ];
      return [item(`arrow ${k}`, 0, 0, shapes, `hop ${mark}`.trim())];
    });
  }
}

import type { Place } from '../../trace/seek/place.js';

/** One SVG element. */
export interface Shape {
  readonly tag: 'rect' | 'circle' | 'path' | 'text';
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly text?: string;
}

/** Shapes that move as one. An item that keeps its key from one step to the next glides to its new position. */
export interface Item {
  readonly key: string;
  readonly x: number;
  readonly y: number;
  readonly class: string;
  readonly shapes: readonly Shape[];
  /** The part of the state that it shows. */
  readonly place?: Place;
  readonly path?: string;
  readonly tip?: string;
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly items: readonly Item[];
  /** What was left out, for lack of room. */
  readonly note?: string;
  /** Whether it grows upward. */
  readonly standing?: boolean;
}

export interface Scene extends Drawing {
  readonly kind: string;
  readonly title: string;
  /** Why it could not be drawn. */
  readonly fault?: string;
}

/** The width of a letter in a picture's text. */
export const LETTER = 7.9;

const tenth = (value: number): number => Math.round(value * 10) / 10;

export const rect = (x: number, y: number, width: number, height: number, style: string, rx: number = 0): Shape => ({
  tag: 'rect',
  attributes: { x: tenth(x), y: tenth(y), width: tenth(width), height: tenth(height), rx, class: style },
});

export const path = (d: string, style: string): Shape => ({ tag: 'path', attributes: { d, class: style } });

/** Text centred on a point, unless its style says otherwise. */
export const text = (x: number, y: number, words: string, style: string = ''): Shape => ({
  tag: 'text',
  attributes: { x: tenth(x), y: tenth(y), class: style },
  text: words,
});

export const item = (key: string, x: number, y: number, shapes: readonly Shape[], style: string = ''): Item => ({
  key,
  x: tenth(x),
  y: tenth(y),
  class: style,
  shapes,
});

export const hasStyle = (drawn: Item, style: string): boolean => drawn.class.split(' ').includes(style);

export function arrowhead(x: number, y: number, angle: number): Shape {
  const corner = (turn: number): string =>
    `${tenth(x - 8 * Math.cos(angle + turn))} ${tenth(y - 8 * Math.sin(angle + turn))}`;
  return path(`M${tenth(x)} ${tenth(y)}L${corner(0.42)}L${corner(-0.42)}Z`, 'head');
}

export const tagWidth = (name: string): number => Math.max(18, name.length * LETTER + 10);

/** A variable's name on a tag whose point touches (x, y). `shift` moves the tag away, past others at that spot. */
export function pointer(name: string, x: number, y: number, side: 'below' | 'left', shift: number = 0): Item {
  const width = tagWidth(name);
  const [left, top] = side === 'below' ? [-width / 2, 6] : [-6 - width, -9];
  const point = path(side === 'below' ? 'M0 0l5 7h-10z' : 'M0 0l-7 5v-10z', 'tag');
  const shapes = [point, rect(left, top, width, 18, 'tag', 4), text(left + width / 2, top + 9, name)];
  const [dx, dy] = side === 'below' ? [0, shift] : [-shift, 0];
  return item(`pointer ${name}`, x + dx, y + dy, shift > 0 ? shapes.slice(1) : shapes, 'pointer');
}

/** Tags to the left of a point, side by side. */
export function pointersLeftOf(names: readonly string[], x: number, y: number): Item[] {
  let shift = 0;
  return names.map((name) => {
    const tag = pointer(name, x, y, 'left', shift);
    shift += tagWidth(name) + 2;
    return tag;
  });
}

/** The room that `pointersLeftOf` needs. */
export const roomLeft = (names: readonly string[] = []): number =>
  names.reduce((sum, name) => sum + tagWidth(name) + 2, names.length > 0 ? 8 : 0);

const TAG_ROW = 19;

/** Tags below points on one line. Tags that would overlap are stacked. */
export function pointersBelow(targets: readonly { name: string; x: number }[], y: number): Item[] {
  const placed: { name: string; x: number; row: number }[] = [];
  for (const { name, x } of targets) {
    const near = placed.filter((other) => Math.abs(other.x - x) < (tagWidth(name) + tagWidth(other.name)) / 2);
    let row = 0;
    while (near.some((other) => other.row === row)) row++;
    placed.push({ name, x, row });
  }
  return placed.map(({ name, x, row }) => pointer(name, x, y, 'below', row * TAG_ROW));
}

/** The room that `pointersBelow` needs for so many tags. */
export const roomBelow = (count: number): number => (count > 0 ? 7 + Math.min(count, 2) * TAG_ROW : 0);

// Reads what a plot is to show.
import { InputError } from '../../../core/errors.js';
import type { Styled } from '../../../core/picture-measures.js';
import { isList } from '../../../values/kinds.js';
import { brief } from '../../text.js';
import { asList, type Look, type PictureOf, span } from '../look.js';
import { amountOf, fieldsOf, firstOf, isRecord, listIn, pairIn, type Value, roughly } from './amounts.js';
import { isFiniteValue } from './scale.js';

export const MOST_POINTS = 2000;
const CIRCLE = 96;

export type Spot = readonly [Value, Value];

/** A shape with its numbers read. A spot that has no value yet is missing. */
export interface Figure extends Styled {
  readonly form: 'point' | 'curve' | 'region' | 'box' | 'text';
  readonly spots: readonly (Spot | undefined)[];
  readonly fields: readonly string[];
  readonly dashed?: boolean;
  readonly arrow?: boolean;
  readonly isRound?: boolean;
}

function spotOf(look: Look, given: unknown): Spot | undefined {
  const [x, y] = pairIn(given, 'a point').map((each) => amountOf(look, each));
  return isFiniteValue(x) && isFiniteValue(y) ? [x, y] : undefined;
}

export class Figures {
  readonly all: Figure[] = [];
  /** The length of the longest list that was cut short. */
  longest = 0;

  constructor(
    picture: PictureOf<'plot'>,
    private readonly look: Look,
  ) {
    for (const field of asList(picture.of)) this.readField(field);
    if (!picture.pointers?.length) return;
    const [x, y] = pairIn(picture.pointers, 'pointers, the x and y of a point,') as string[];
    const label = `(${roughly(amountOf(look, x))}, ${roughly(amountOf(look, y))})`;
    this.read({ x, y, label, tone: 'chosen', key: 'pointer' });
  }

  private some(list: ArrayLike<unknown>): unknown[] {
    if (list.length > MOST_POINTS) this.longest = Math.max(this.longest, list.length);
    return firstOf(list, MOST_POINTS);
  }

  private readField(field: string): void {
    const value = this.look.get(field) ?? [];
    if (!isList(value)) return this.read(value, field);
    const shapes = this.some(value);
    const first = Number(this.look.sight.isBlank(value));
    const base = this.look.sight.baseOf(value);
    const isSeries = shapes.slice(first).some((shape) => typeof shape === 'number' || typeof shape === 'bigint');
    if (isSeries) this.read({ curve: shapes.map((y, i) => [base + i, y]).slice(first), tone: 'faded' });
    shapes.forEach((shape, i) => {
      if (i >= first && shape !== undefined && shape !== null)
        this.read(isSeries ? [base + i, shape] : shape, `${field}[${i}]`);
    });
  }

  /** `home` is the field that holds the shape. */
  private read(given: unknown, home?: string): void {
    const { look } = this;
    const shape = (isRecord(given) ? given : {}) as Styled & Record<string, unknown>;
    const add = (form: Figure['form'], points: readonly unknown[], more?: Partial<Figure>): void => {
      const spots = points.map((point) => spotOf(look, point));
      const fields = fieldsOf(shape, ...(points.length > 2 ? [] : points.flatMap((point) => pairIn(point, ''))), home);
      const { label, tone, key, dashed, arrow } = shape as Partial<Figure>;
      this.all.push({ label, tone, key, dashed, arrow, form, spots, fields, ...more });
    };
    if (isList(given)) add('point', [given]);
    else if ('x' in shape && 'y' in shape) add('point', [[shape.x, shape.y]]);
    else if ('curve' in shape) add('curve', this.some(listIn(shape.curve, 'curve')));
    else if ('region' in shape) add('region', this.some(listIn(shape.region, 'region')));
    else if ('box' in shape) add('box', pairIn(shape.box, 'box, its two corners,'));
    else if ('text' in shape) add('text', [shape.at], { label: String(shape.text) });
    else if ('circle' in shape) {
      const [x, y] = (spotOf(look, shape.circle) ?? [NaN, NaN]).map(Number);
      const radius = Number(amountOf(look, shape.radius));
      const turns = span(1, CIRCLE).map((k) => (2 * Math.PI * k) / CIRCLE);
      const rim = turns.map((turn) => [x + radius * Math.cos(turn), y + radius * Math.sin(turn)]);
      add('region', rim, { isRound: true, fields: fieldsOf(shape, ...pairIn(shape.circle, ''), shape.radius, home) });
    } else {
      throw new InputError(
        `${home} is ${brief(given)}, not [x, y] or a record with x and y, curve, region, box, circle or text`,
      );
    }
  }
}

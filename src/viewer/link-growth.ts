// The fields by which a link opens the Growth tab. They have a version of their own, since a viewer that does not know
// them can pass them over and still show the run.
import { type Choices, PRIZES, TOPICS } from './counts.js';
import type { Field, Fields } from './link-fields.js';

const VERSION = 1;
const [SET, FLIP] = ['set.', 'flip'];

export function growthFields(choices: Choices): Field[] {
  const { topic, by, on, parameters = {}, sizes, runs, formula, flipped = [], isLogarithmic } = choices;
  return [
    ['growth', VERSION],
    ['plot', topic],
    ['by', by],
    ['on', on],
    ...Object.entries(parameters).map(([name, text]): Field => [SET + name, text]),
    ['sizes', sizes],
    ['runs', runs],
    ['formula', formula || undefined],
    ...flipped.map((key, i): Field => [FLIP + (i + 1), key]),
    ['axes', isLogarithmic ? 'log' : undefined],
  ];
}

export function readGrowth(fields: Fields): Choices | undefined {
  if (!fields.hasPart('growth', VERSION, 'plot')) return undefined;
  return {
    topic: fields.oneOf('plot', TOPICS),
    by: fields.oneOf('by', PRIZES),
    on: fields.get('on'),
    parameters: Object.fromEntries(fields.after(SET)),
    sizes: fields.get('sizes'),
    runs: fields.get('runs'),
    formula: fields.get('formula'),
    flipped: fields.after(FLIP).map(([, key]) => key),
    isLogarithmic: fields.oneOf('axes', ['log']) !== undefined,
  };
}

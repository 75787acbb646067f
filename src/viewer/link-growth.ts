// The fields by which a link opens the Growth tab. They have a version of their own, since a viewer that does not know
// them can pass them over and still show the run.
import { type Choices, PRIZES, TOPICS } from './counts.js';

const VERSION = 1;
const [SET, FLIP] = ['set.', 'flip'];

export function growthFields(choices: Choices): [key: string, value: string | number | undefined][] {
  const { topic, by, on, parameters = {}, sizes, runs, formula, flipped = [], isLogarithmic } = choices;
  return [
    ['growth', VERSION],
    ['plot', topic],
    ['by', by],
    ['on', on],
    ...Object.entries(parameters).map(([name, text]): [string, string] => [SET + name, text]),
    ['sizes', sizes],
    ['runs', runs],
    ['formula', formula || undefined],
    ...flipped.map((key, i): [string, string] => [FLIP + (i + 1), key]),
    ['axes', isLogarithmic ? 'log' : undefined],
  ];
}

/** `damaged` throws, given what is wrong. */
export function readGrowth(fields: ReadonlyMap<string, string>, damaged: (why: string) => never): Choices | undefined {
  const version = fields.get('growth');
  if (version === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(version)) damaged('its "growth" is not a version');
  if (Number(version) > VERSION)
    throw new Error(`This link’s plot has format ${version}: it needs a newer gotostep than this one.`);
  const oneOf = <T extends string>(key: string, all: readonly T[]): T | undefined =>
    all.find((each) => each === fields.get(key)) ??
    (fields.has(key) ? damaged(`its "${key}" is none of ${all.join(', ')}`) : undefined);
  const after = (prefix: string): [string, string][] =>
    [...fields].flatMap(([key, text]) => (key.startsWith(prefix) ? [[key.slice(prefix.length), text]] : []));
  return {
    topic: oneOf('plot', TOPICS),
    by: oneOf('by', PRIZES),
    on: fields.get('on'),
    parameters: Object.fromEntries(after(SET)),
    sizes: fields.get('sizes'),
    runs: fields.get('runs'),
    formula: fields.get('formula'),
    flipped: after(FLIP).map(([, key]) => key),
    isLogarithmic: oneOf('axes', ['log']) !== undefined,
  };
}

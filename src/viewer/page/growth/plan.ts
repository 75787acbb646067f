// From what the reader has chosen to the study that it needs.
import type { Choices, Offer, Study, Supply } from '../../counts.js';
import type { Entry } from '../../protocol.js';
import { readSizes } from './sizes.js';

export type Topic = NonNullable<Choices['topic']>;

/** The choices, with every default filled in. */
export interface Plan extends Required<Omit<Choices, 'on'>> {
  readonly supply: Supply;
}

/** A race has many algorithms to count, so each gets less. */
const [RACE_UP_TO, RACE_RUNS, RUNS] = [200, 20, 100];

export const topicsOf = ({ hasMeasures }: Offer, all: readonly Topic[]): Topic[] =>
  all.filter((topic) => topic !== 'measures' || hasMeasures);

export function planOf(offer: Offer, choices: Choices): Plan {
  const { supplies, claims, compares } = offer;
  const { topic: wanted = claims.length > 0 ? 'formulas' : 'steps', formula = '', flipped = [] } = choices;
  const [topic = 'steps'] = topicsOf(offer, [wanted]);
  const named = (on: string | undefined): Supply | undefined => supplies.find(({ name = '' }) => name === on);
  const supply = named(choices.on) ?? (topic === 'formulas' ? named(claims[0]?.on) : undefined) ?? supplies[0];
  const sizes = supply.sizes ?? offer.sizes.filter((size) => topic !== 'race' || size <= RACE_UP_TO);
  return {
    topic,
    by: choices.by ?? (compares ? 'comparisons' : 'steps'),
    supply,
    parameters: choices.parameters ?? {},
    sizes: choices.sizes ?? sizes.join(', '),
    runs: choices.runs ?? String(topic === 'race' ? RACE_RUNS : RUNS),
    formula,
    flipped,
    isLogarithmic: choices.isLogarithmic ?? false,
  };
}

function numberOf(name: string, text: string): number {
  const [above, below = '1', ...more] = text.split('/');
  const value = Number(above) / Number(below);
  if (above.trim() !== '' && more.length === 0 && Number.isFinite(value)) return value;
  throw new Error(`${name} must be a number, not “${text}”.`);
}

/** Throws an error that says what is wrong with a field. */
export function studyOf({ name }: Entry, plan: Plan, entersCalls: boolean): Study {
  const { topic, by, supply, parameters, formula } = plan;
  const typed = supply.parameters.filter(([key]) => Object.hasOwn(parameters, key) && parameters[key].trim() !== '');
  return {
    name,
    sizes: readSizes(plan.sizes).sizes,
    runs: numberOf('Runs', plan.runs),
    distribution: supply.name,
    parameters: Object.fromEntries(typed.map(([key]) => [key, numberOf(key, parameters[key])])),
    // An entry's own formulas assume that calls are entered.
    calls: entersCalls || topic === 'formulas',
    costs: topic === 'costs' || (topic === 'race' && by !== 'steps'),
    measures: topic === 'measures',
    claims: topic === 'formulas',
    formula: (topic === 'formulas' || topic === 'race') && formula.trim() !== '' ? formula.trim() : undefined,
  };
}

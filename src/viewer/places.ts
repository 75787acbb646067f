// Finds the user's own lines behind an error. A worker runs one module, so it has one set of places.
import type { Bundle, Outline, Places, Spot } from './protocol.js';

const NO_PLACES: Places = { spots: [], map: [], outlines: [], throws: [] };

/** Of a longer trail, the middle is left out. */
const MOST_SPOTS = 4;

let known = NO_PLACES;

export function learnPlaces(places: Places = NO_PLACES): void {
  known = places;
}

/** A worker's script. The module comes first, so that its lines do not depend on the length of the engine. */
export function scriptOf(engine: string, { code, places }: Pick<Bundle, 'code' | 'places'>): string[] {
  const load = `\n;gotostepViewer.load(gotostepModule, ${JSON.stringify(places)});`;
  return ['"use strict"; const gotostepModule = async () => {\n', code, '\n};\n', engine, load];
}

/** What stands at a place of that script. An engine counts its lines and columns from 1. */
export function spotAt({ map, spots }: Places, line: number, column: number): Spot | undefined {
  const row = map.filter(([at]) => at === line - 2);
  const found = row.findLast(([, from]) => from < column) ?? row[0];
  return found && spots[found[2]];
}

/** `    at half (blob:…:12:5)` in Chromium, and `half@blob:…:12:5` in Firefox and Safari. */
const FRAME = /^(?:\s+at (?:.*\()?|.*@)blob:\S*:(\d+):(\d+)\)?$/gm;

function thrownAt(value: unknown): Spot[] {
  const { throws } = known;
  const exact = throws.filter((each) => 'value' in each && each.value === value);
  const possible = exact.length > 0 ? exact : throws.filter((each) => !('value' in each));
  return possible.length === 1 ? [possible[0].at] : [];
}

/** The lines that an error passed through, innermost first. What is no error has no stack, and perhaps no line. */
export function spotsOf(error: unknown): Spot[] {
  const { stack, label } = Object(error) as { stack?: unknown; label?: unknown };
  if (typeof stack !== 'string') return thrownAt(error);
  const frames = [...stack.matchAll(FRAME)].flatMap(([, line, column]) => spotAt(known, +line, +column) ?? []);
  const spots = [...new Set(frames)];
  // A definition that is refused for one of its phases has only the line of `algorithm(` in its stack.
  const refused = known.outlines.find(({ at }) => isSame(at, spots[0]))?.phases.find((each) => each.label === label);
  if (refused) spots[0] = refused.at;
  if (spots.length > MOST_SPOTS) spots.splice(MOST_SPOTS - 1, spots.length - MOST_SPOTS);
  return spots;
}

const isSame = (a: Spot, b: Spot | undefined): boolean => a.file === b?.file && a.line === b?.line;

export const outlineNamed = (name: string): Outline | undefined => known.outlines.find((each) => each.name === name);

/** `mine.ts:12`, or for a text that is no file, `line 12`. */
export const addressOf = ({ file, line }: Spot): string => (file === undefined ? `line ${line}` : `${file}:${line}`);

/** `in half`, unless the line begins with that name. */
const partOf = ({ within, text }: Spot): string => (within && !text.startsWith(`${within}:`) ? `in ${within}` : '');

/** Words, with a further line for each spot. */
export function withSpots(words: string, spots: readonly Spot[]): string {
  const lines = spots.map((spot) => `${[addressOf(spot), partOf(spot)].filter(Boolean).join(', ')} — ${spot.text}`);
  return [words, ...lines].join('\n');
}

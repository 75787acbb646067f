// The fields for the tab and the breakpoints. Like those of Growth, they have a version of their own.
import type { Breakpoint, Variable } from '../trace/seek/conditions.js';
import { type Place, placeOfPath } from '../trace/seek/place.js';
import { OUTERMOST } from '../trace/seek/stack.js';
import { damaged, type Field, type Fields } from './link-fields.js';

const VERSION = 1;

/** A part of the state whose change stops a run. */
export interface Watch extends Variable {
  readonly path: string;
}

export interface Stops {
  readonly breakpoints: readonly Breakpoint[];
  readonly watches: readonly Watch[];
}

export interface LinkedView extends Partial<Stops> {
  /** Growth has fields of its own. */
  readonly tab?: 'loops';
}

const isPlain = (place: unknown): place is Place =>
  Array.isArray(place) && place.every((key) => typeof key === 'string' || Number.isFinite(key));

export function viewFields({ tab, breakpoints = [], watches = [] }: LinkedView): Field[] {
  const inCall = (key: string, routine: string): Field => [`${key}.in`, routine === OUTERMOST ? undefined : routine];
  const fields = [
    ...(tab ? [['tab', tab] as const] : []),
    ...breakpoints.flatMap(({ routine, label }, i): Field[] => [
      [`break${i + 1}`, label],
      inCall(`break${i + 1}`, routine),
    ]),
    ...watches
      .filter(({ place }) => isPlain(place))
      .flatMap(({ routine, path, place }, i): Field[] => {
        const at = JSON.stringify(place);
        return [
          [`watch${i + 1}`, path],
          [`watch${i + 1}.at`, at === JSON.stringify(placeOfPath(path)) ? undefined : at],
          inCall(`watch${i + 1}`, routine),
        ];
      }),
  ];
  return fields.length > 0 ? [['view', VERSION], ...fields] : [];
}

function readPlace(key: string, text: string): Place {
  try {
    const place: unknown = JSON.parse(text);
    if (isPlain(place)) return place;
  } catch {
    // It is as damaged as JSON of another shape.
  }
  return damaged(`its "${key}" is no list of keys`);
}

export function readView(fields: Fields): LinkedView {
  if (!fields.hasPart('view', VERSION, 'list of breakpoints')) return {};
  const numbered = <T>(prefix: string, read: (text: string, routine: string, key: string) => T): T[] => {
    const all: T[] = [];
    for (let key; fields.has((key = prefix + (all.length + 1)));)
      all.push(read(fields.get(key)!, fields.get(`${key}.in`) ?? OUTERMOST, key));
    return all;
  };
  return {
    tab: fields.oneOf('tab', ['loops']),
    breakpoints: numbered('break', (label, routine) => ({ routine, label })),
    watches: numbered('watch', (path, routine, key) => {
      const at = fields.get(`${key}.at`);
      return { routine, path, place: at === undefined ? placeOfPath(path) : readPlace(`${key}.at`, at) };
    }),
  };
}

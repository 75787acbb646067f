import { basename, dirname, isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import type { Written } from '../../source/definition.js';
import { catalogFolder } from '../../source/files.js';
import type { Outline, Places, Spot } from '../protocol.js';
import { Lines } from './lines.js';
import { ownPath } from './own.js';
import type { Sources } from './sources.js';
import { exitsOf } from './ways.js';

function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return !isAbsolute(path) && path.split(sep)[0] !== '..';
}

/** The way up to a file outside the module's folder, and down again, could name any folder of the machine. */
const shownName = (folder: string, file: string): string =>
  isInside(folder, file) ? relative(folder, file).replaceAll(sep, '/') : `…/${basename(file)}`;

/** The user's own files among those of a source map, in its order. */
function filesOf(entry: string, { sources, sourcesContent }: TraceMap): ([string, Lines] | undefined)[] {
  const folder = dirname(entry);
  return sources.map((source, i) => {
    const [url, text] = [new URL(source ?? '', pathToFileURL(folder + sep)), sourcesContent?.[i]];
    if (url.protocol !== 'file:' || !/\.[cm]?[jt]sx?$/.test(url.pathname) || !text) return undefined;
    const file = fileURLToPath(url);
    const isOurs = [ownPath('src'), catalogFolder].some((ours) => isInside(ours, file));
    if (file !== entry && (isOurs || relative(folder, file).split(sep).includes('node_modules'))) return undefined;
    return [file, new Lines(shownName(folder, file), text)];
  });
}

function outlineOf({ module, call, members, phases }: Written, lines: Lines): Omit<Outline, 'name' | 'calls'> {
  return {
    at: lines.spotIn(call.node.loc!.start.line),
    attributes: [...members].map(([key, { whole }]) => [key, lines.spotIn(whole.node.loc!.start.line, key)]),
    phases: phases.map(({ label, member, fn }) => {
      const { ways, unread } = exitsOf(fn, module, 0);
      const spot = (line: number): Spot => lines.spotIn(line, label);
      const first = member.whole.node.loc!.start.line;
      return {
        label,
        at: spot(first),
        ways: ways.map(({ next, line = first }) => ({ next, at: spot(line) })),
        unread: unread.map(spot),
      };
    }),
  };
}

/** What a page needs of a module's source map: the lines of the user's files, and none of gotostep or other packages. */
export function placesOf(entry: string, sourceMap: string, { found, calls }: Sources): Places {
  const traced = new TraceMap(sourceMap);
  const files = filesOf(entry, traced);
  const numbers = new Map<Spot, number>();
  const map: [number, number, number][] = [];
  decodedMappings(traced).forEach((segments, line) => {
    let before: Spot | undefined;
    for (const [column, source, itsLine, itsColumn] of segments) {
      const spot = files[source ?? -1]?.[1].spotAt(itsLine! + 1, itsColumn!);
      if (!spot || spot === before) continue;
      if (!numbers.has(spot)) numbers.set(spot, numbers.size);
      map.push([line, column, numbers.get((before = spot))!]);
    }
  });
  const own = new Map(files.filter((each) => each !== undefined));
  return {
    spots: [...numbers.keys()],
    map,
    outlines: [...calls].flatMap(([name, written]) => {
      const lines = own.get(written.module.file);
      const callees = found.find(({ source }) => source.name === name)?.source.calls ?? {};
      return lines ? { name, ...outlineOf(written, lines), calls: Object.entries(callees) } : [];
    }),
    throws: [...own.values()].flatMap(({ throws }) => throws),
  };
}

import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import type { CatalogEntry } from 'gotostep/algorithms';
import { type AnyAlgorithm, isAlgorithm } from '../core/definition.js';
import { catalogFolder } from '../source/files.js';
import { writtenOf } from '../testing/written.js';
import { Failure, messageOf, placeOf } from './failure.js';
import type { Host } from './host.js';
import { searchOf } from './search.js';
import { isSteps, StepsFile } from './steps.js';

/** The algorithm that a command works on. */
export interface Subject {
  /** Its export name; for a text, the file's name. */
  readonly name: string;
  readonly algorithm: AnyAlgorithm;
  /** What to type for ALG to get it again. */
  readonly spec: string;
  /** The user's module or text; nothing for a catalog entry. */
  readonly file?: string;
}

export interface Location {
  /** The absolute path of the source. */
  readonly file: string;
  /** The user's file, as it was typed. */
  readonly path?: string;
  /** The export name, or the letter of a text's algorithm, if ALG tells it. */
  readonly name?: string;
  /** The catalog's entry; nothing for a user's file. */
  readonly entry?: CatalogEntry;
}

export const loadCatalog = async (): Promise<readonly CatalogEntry[]> =>
  (await import('gotostep/algorithms')).catalogEntries;

export const subjectOf = ({ name, algorithm }: CatalogEntry): Subject => ({ name, algorithm, spec: name });

/** The files that ALG would name if it had their ending. Notepad adds `.txt` to a name unasked. */
function filesMeantBy(spec: string, folder: string): string[] {
  const [, path, name] = /^([^#]*)(.*)$/s.exec(spec)!;
  const there = (ending: string): boolean => existsSync(resolve(folder, path + ending));
  const meant = ['.steps', '.ts'].filter(there).map((ending) => path + ending + name);
  return isSteps(path) && there('.txt') ? [`${path}.txt, which needs renaming`] : meant;
}

/** The user's module or text that ALG names, or nothing if ALG is no path. */
export function ownFileOf(spec: string, { folder }: Pick<Host, 'folder'>): (Location & { path: string }) | undefined {
  const [, path, name] = /^(.*\.(?:[cm]?[jt]sx?|steps|STEPS))(?:#(.*))?$/s.exec(spec) ?? [
    spec,
    /[\\/#]/.test(spec) ? spec : undefined,
  ];
  if (path === undefined) return undefined;
  const file = resolve(folder, path);
  if (!existsSync(file)) {
    const near = filesMeantBy(path, folder).join(', ');
    throw new Failure(`there is no file ${path}${near && `. Nearest: ${near}`}`, 2);
  }
  if (!statSync(file).isFile() || !(isSteps(file) || /\.[cm]?[jt]sx?$/.test(file))) {
    throw new Failure(`${path} is no module or text: name a .ts, .js or .steps file`, 2);
  }
  return { file, path, name: name || undefined };
}

async function entryOf(spec: string, { folder }: Pick<Host, 'folder'>): Promise<CatalogEntry> {
  const entries = await loadCatalog();
  const wanted = spec.toLowerCase();
  const found = entries.find(({ name, algorithm }) =>
    [name.toLowerCase(), algorithm.id?.toLowerCase()].includes(wanted),
  );
  if (found) return found;
  if (existsSync(resolve(folder, spec)) && extname(spec) !== '')
    throw new Failure(`${spec} is no module or text: name a .ts, .js or .steps file`, 2);
  const files = filesMeantBy(spec, folder);
  const near =
    files.length > 0
      ? files
      : (await searchOf(entries)).nearest(spec).map(({ entry }) => `${entry.name} (${entry.id})`);
  const advice = near.length > 0 ? `Nearest: ${near.join(', ')}. ` : '';
  throw new Failure(`there is no algorithm "${spec}". ${advice}"gotostep list" shows them all.`, 2);
}

/** The TypeScript file that defines an entry. The package keeps a copy where no compiler will take it for the code. */
function sourceOf({ name, topic }: CatalogEntry): string {
  const folder = resolve(catalogFolder, topic);
  const source = readdirSync(folder)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => resolve(folder, file))
    .find((file) => new RegExp(`^export const ${name}\\b`, 'm').test(readFileSync(file, 'utf8')));
  if (!source) throw new Failure(`the source of ${name} is missing from this copy of gotostep`);
  return source;
}

/** Finds the file that ALG names, without running a user's module. */
export async function locate(spec: string, host: Pick<Host, 'folder'>): Promise<Location> {
  const own = ownFileOf(spec, host);
  if (own) return own;
  const entry = await entryOf(spec, host);
  return { file: sourceOf(entry), name: entry.name, entry };
}

/** All that a module exports. */
export async function exportsOf(file: string, path: string, host: Host): Promise<[string, unknown][]> {
  let exported: Record<string, unknown>;
  try {
    exported = await host.importModule(file);
  } catch (error) {
    const message = messageOf(error)
      .replace(/^(\w+: )?Transform failed with \d+ errors?:\n/, '')
      .replace(/\nRequire stack:.*/s, '')
      .replace(
        /^request for .* is not in cache/,
        'Node 20 cannot import a .cts file that imports an ES module: name it .mts',
      )
      .replaceAll(file, path)
      .replaceAll(' ERROR:', '');
    throw new Failure(`cannot load ${path}: ${message}${placeOf(error, file)}`, 2, { cause: error });
  }
  // The exports of a CommonJS module all arrive inside `default`.
  const { default: main, ...named } = exported;
  const all = typeof main === 'function' ? { ...named, default: main } : { ...(main as object), ...named };
  return Object.entries(all);
}

/** Every algorithm that ALG names: several if it is a module that exports several. Of a text, only one. */
export async function resolveAll(spec: string, host: Host): Promise<Subject[]> {
  const own = ownFileOf(spec, host);
  if (!own) return [subjectOf(await entryOf(spec, host))];
  const { file, path, name: wanted } = own;
  if (isSteps(file)) {
    const algorithm = (await StepsFile.open(file, path, wanted)).compile(host);
    const chosen = wanted === undefined ? '' : `#${writtenOf(algorithm)!.name}`;
    return [{ name: basename(file) + chosen, algorithm, spec: path + chosen, file }];
  }
  const exported = await exportsOf(file, path, host);
  const found = exported.filter((pair): pair is [string, AnyAlgorithm] => isAlgorithm(pair[1]));
  if (found.length === 0)
    throw new Failure(`${path} exports no algorithm: write "export const name = algorithm({ … })"`, 2);

  const subject = ([name, algorithm]: [string, AnyAlgorithm]): Subject => ({
    name: name === 'default' ? basename(file, extname(file)) : name,
    algorithm,
    spec: found.length > 1 ? `${path}#${name}` : path,
    file,
  });
  if (wanted === undefined) return found.filter(([, a], i) => found.findIndex(([, b]) => a === b) === i).map(subject);
  const chosen =
    found.find(([name]) => name === wanted) ??
    found.find(([name, { id }]) => [name.toLowerCase(), id?.toLowerCase()].includes(wanted.toLowerCase()));
  if (chosen) return [subject(chosen)];
  throw new Failure(`${path} exports no algorithm "${wanted}": it has ${found.map(([name]) => name).join(', ')}`, 2);
}

/** The one algorithm that ALG names. Of several in a module, that is the default export. */
export async function resolveAlgorithm(spec: string, host: Host): Promise<Subject> {
  const subjects = await resolveAll(spec, host);
  if (subjects.length === 1) return subjects[0];
  const main = (await host.importModule(subjects[0].file as string)).default;
  const chosen = subjects.find(({ algorithm }) => algorithm === main);
  if (chosen) return chosen;
  throw new Failure(`${spec} exports several algorithms: choose ${subjects.map((one) => one.spec).join(' or ')}`, 2);
}

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The catalog as it was written. The built package keeps a copy in dist/sources/. */
export const catalogFolder = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../../algorithms' : '../../sources', import.meta.url),
);

export const catalogIndex = join(catalogFolder, 'index.ts');

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** The file that an import in another file leads to. */
export type Locate = (from: string, specifier: string) => string | undefined;

/** The folders of the catalog that have an index. Each can be imported as `gotostep/algorithms/TOPIC`. */
export const catalogTopics = (): string[] =>
  readdirSync(catalogFolder)
    .filter((name) => isFile(join(catalogFolder, name, 'index.ts')))
    .sort();

const topicIn = (specifier: string): string | undefined => /^gotostep\/algorithms\/(.*)/s.exec(specifier)?.[1];

/** The source of the whole catalog or of one topic. */
export function catalogSource(specifier: string): string | undefined {
  if (specifier === 'gotostep/algorithms') return catalogIndex;
  const topic = topicIn(specifier);
  return topic && catalogTopics().includes(topic) ? join(catalogFolder, topic, 'index.ts') : undefined;
}

/** What to say of an import that reaches into the catalog and names no topic. */
export function topicFault(specifier: string): string | undefined {
  if (topicIn(specifier) === undefined || catalogSource(specifier)) return undefined;
  return `"${specifier}" is no topic of the catalog. The topics are ${catalogTopics().join(', ')}`;
}

export const inCatalog: Locate = (_, specifier) => catalogSource(specifier);

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Follows relative imports as TypeScript does, and those of the catalog. */
export const onDisk: Locate = (from, specifier) => {
  if (!isRelative(specifier)) return inCatalog(from, specifier);
  const path = resolve(dirname(from), specifier);
  const endings = ['', '.ts', '.tsx', '.js', '/index.ts', '/index.js'];
  return [path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), ...endings.map((ending) => path + ending)].find(isFile);
};

export const readSource = (file: string): string => readFileSync(file, 'utf8');

import type { Counting } from '../trace/seek/earlier.js';
import { OUTERMOST } from '../trace/seek/stack.js';
import { grouped } from '../values/counted.js';
import type { Choices } from './counts.js';
import { damaged, type Field, Fields, writeFields } from './link-fields.js';
import { growthFields, readGrowth } from './link-growth.js';
import { type LinkedView, readView, viewFields } from './link-view.js';
import { unpack } from './packing.js';
import { type Given, LARGEST_SIZE, MOST_OPERATIONS, type Operation, type Series } from './protocol.js';

const VERSION = 5;
const MOST_ARGUMENTS = 64;

/** What a link restores. */
export interface Link extends LinkedView {
  readonly name: string;
  readonly given?: Given;
  readonly series?: Series;
  readonly step: number;
  /** How `step` was counted. A link without it is of version 1. */
  readonly counting?: Counting;
  /** The depth of the frame chosen, unless that is the innermost. */
  readonly depth?: number;
  /** A text in the book's notation, packed. `name` is then that of one of its algorithms. */
  readonly packed?: string;
  /** There if the link is to the Growth tab. */
  readonly growth?: Choices;
  /** The keys of any fields that mean nothing. */
  readonly strays?: readonly string[];
}

const REVISION = 'revision';

/** All the operations of a link, in order. */
export function operationsOf({ name, given = { texts: [] }, series }: Omit<Link, 'step'>): Operation[] {
  return [...(series?.before ?? []), { name, given }, ...(series?.after ?? [])];
}

/** The part of a link that shows one of some operations. */
export function showing(operations: readonly Operation[], index: number): Pick<Link, 'name' | 'given' | 'series'> {
  const series = { before: operations.slice(0, index), after: operations.slice(index + 1) };
  return { ...operations[index], series: operations.length > 1 ? series : undefined };
}

const textFields = (prefix: string, texts: Given['texts']): Field[] =>
  texts.map((text, i) => [`${prefix}arg${i + 1}`, text]);

/** The part of the address from `#` on. The step comes last, so that a link that was cut short is noticed. */
export function writeLink(link: Link): string {
  const { series, step, counting, depth, packed, growth } = link;
  const [{ name, given }, ...later] = operationsOf(link);
  // The oldest version that will do is written, so that older copies of the viewer can follow the link.
  const version = packed !== undefined ? 3 : counting ? 2 : 1;
  return writeFields([
    ['v', series ? 5 : given.corrected ? 4 : version],
    ['alg', name],
    [REVISION, version === 2 ? (counting!.get(OUTERMOST) ?? 1) : undefined],
    ...[...(counting ?? [])].flatMap(([key, number]): Field[] =>
      key === OUTERMOST ? [] : [[`${REVISION}.${key}`, number]],
    ),
    ['example', given.example],
    ['size', given.size],
    ['seed', given.seed],
    ...textFields('', given.texts),
    ...later.flatMap((operation, i): Field[] => [
      [`op${i + 2}`, operation.name],
      ...textFields(`op${i + 2}.`, operation.given.texts).slice(1),
    ]),
    ['op', series && series.before.length + 1],
    ['text', packed],
    ['frame', version > 1 ? depth : undefined],
    ...viewFields(link),
    ...(growth ? growthFields(growth) : []),
    ['step', step],
  ]);
}

function readTexts(fields: Fields, prefix: string): Given['texts'] {
  const texts = Array.from({ length: MOST_ARGUMENTS }, (_, i) => fields.get(`${prefix}arg${i + 1}`) ?? null);
  while (texts.at(-1) === null) texts.pop();
  return texts;
}

function readRun(fields: Fields, stated: number): Pick<Link, 'name' | 'given' | 'series'> {
  const name = fields.get('alg') ?? damaged('it names no algorithm');
  const texts = readTexts(fields, '');
  const made = {
    example: fields.whole('example'),
    size: fields.whole('size', LARGEST_SIZE),
    seed: fields.whole('seed', 2 ** 32),
  };
  const given = stated < 4 ? { texts, ...made } : { texts, ...made, corrected: true };
  const isEmpty = texts.length === 0 && (made.example ?? made.size ?? made.seed) === undefined;
  if (stated < 5) return { name, given: isEmpty ? undefined : given };

  const operations: Operation[] = [{ name, given }];
  for (let key; operations.length < MOST_OPERATIONS && fields.has((key = `op${operations.length + 1}`));)
    operations.push({ name: fields.get(key)!, given: { texts: [null, ...readTexts(fields, `${key}.`).slice(1)] } });
  return showing(operations, (fields.whole('op', operations.length) || damaged('it shows no operation')) - 1);
}

/** How the steps of a link are counted, and the text whose steps they are. */
function readCounting(fields: Fields, version: number): Pick<Link, 'counting' | 'depth' | 'packed'> {
  if (version === 1) return {};
  const depth = fields.whole('frame');
  if (version === 3) return { counting: new Map(), depth, packed: fields.get('text') || damaged('it has no text') };
  const callees = fields.after(`${REVISION}.`).map(([callee]) => `${REVISION}.${callee}`);
  const keys = fields.has(REVISION) ? [REVISION, ...callees] : callees;
  const revisionIn = (key: string): number => fields.whole(key) || damaged(`its "${key}" is 0`);
  return { counting: new Map(keys.map((key) => [key.slice(REVISION.length + 1), revisionIn(key)])), depth };
}

/** Reads what `writeLink` wrote, or throws an error that says what is wrong with it. */
export function readLink(hash: string): Link {
  const fields = new Fields(hash);
  const stated = fields.whole('v') || damaged('it has no version');
  if (stated > VERSION) throw new Error(`This link has format ${stated}: it needs a newer gotostep than this one.`);
  // From version 4 on, a link is any of the first three, as its fields show, with its texts read by the corrected rules.
  const version = stated < 4 ? stated : fields.has('text') ? 3 : fields.has(REVISION) ? 2 : 1;
  const run = readRun(fields, stated);
  const step = fields.whole('step') ?? damaged('its end is missing');
  const link = { ...run, step, growth: readGrowth(fields), ...readView(fields), ...readCounting(fields, version) };
  const strays = fields.unasked;
  return strays.length > 0 ? { ...link, strays } : link;
}

/** The text that a link carries. Like `readLink`, it throws an error that says what is wrong. */
export async function textOf(packed: string, longest: number): Promise<string> {
  const text = await unpack(packed, longest).catch(() => damaged('part of its text is missing or has been changed'));
  if (text !== undefined) return text;
  throw new Error(`The text in this link is too long: the most is ${grouped(longest)} characters.`);
}

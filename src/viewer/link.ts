import type { Counting } from '../trace/seek/earlier.js';
import { OUTERMOST } from '../trace/seek/stack.js';
import { grouped } from '../values/counted.js';
import type { Choices } from './counts.js';
import { growthFields, readGrowth } from './link-growth.js';
import { unpack } from './packing.js';
import { type Given, LARGEST_SIZE } from './protocol.js';

const VERSION = 4;
const MOST_ARGUMENTS = 64;

/** What a link restores. */
export interface Link {
  readonly name: string;
  readonly given?: Given;
  readonly step: number;
  /** How `step` was counted. A link without it is of version 1. */
  readonly counting?: Counting;
  /** The depth of the frame chosen, unless that is the innermost. */
  readonly depth?: number;
  /** A text in the book's notation, packed. `name` is then that of one of its algorithms. */
  readonly packed?: string;
  /** There if the link is to the Growth tab. */
  readonly growth?: Choices;
}

const REVISION = 'revision';

/** Commas stay as they are, so that a list can be read in the address bar. */
const encode = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD')).replaceAll('%2C', ',');

/** The part of the address from `#` on. The step comes last, so that a link that was cut short is noticed. */
export function writeLink({ name, given, step, counting, depth, packed, growth }: Link): string {
  // The oldest version that will do is written, so that older copies of the viewer can follow the link.
  const version = packed !== undefined ? 3 : counting ? 2 : 1;
  const fields = [
    ['v', given?.corrected ? 4 : version],
    ['alg', name],
    [REVISION, version === 2 ? (counting!.get(OUTERMOST) ?? 1) : undefined],
    ...[...(counting ?? [])].flatMap(([key, number]) => (key === OUTERMOST ? [] : [[`${REVISION}.${key}`, number]])),
    ['example', given?.example],
    ['size', given?.size],
    ['seed', given?.seed],
    ...(given?.texts ?? []).map((text, i) => [`arg${i + 1}`, text]),
    ['text', packed],
    ['frame', version > 1 ? depth : undefined],
    ...(growth ? growthFields(growth) : []),
    ['step', step],
  ];
  const filled = fields.filter(([, value]) => value !== undefined && value !== null);
  return `#${filled.map(([key, value]) => `${encode(String(key))}=${encode(String(value))}`).join('&')}`;
}

function damaged(why: string): never {
  throw new Error(`This link is damaged: ${why}.`);
}

function readFields(hash: string): Map<string, string> {
  try {
    const pairs = hash.replace(/^#/, '').split('&');
    const parts = (pair: string): string[] => [pair.split('=')[0], pair.slice(pair.indexOf('=') + 1)];
    return new Map(pairs.map((pair) => parts(pair).map(decodeURIComponent) as [string, string]));
  } catch {
    return damaged('it holds a % that stands for no character');
  }
}

/** Reads what `writeLink` wrote, or throws an error that says what is wrong with it. */
export function readLink(hash: string): Link {
  const fields = readFields(hash);
  const whole = (key: string, most: number = Number.MAX_SAFE_INTEGER): number | undefined => {
    const text = fields.get(key);
    if (text === undefined) return undefined;
    if (!/^\d+$/.test(text)) damaged(`its "${key}" is not a whole number`);
    return Number(text) <= most ? Number(text) : damaged(`its "${key}" is more than ${most}`);
  };
  const stated = whole('v') || damaged('it has no version');
  if (stated > VERSION) throw new Error(`This link has format ${stated}: it needs a newer gotostep than this one.`);
  // Version 4 is any of the others, as its fields show, with its texts read by the corrected rules.
  const version = stated < 4 ? stated : fields.has('text') ? 3 : fields.has(REVISION) ? 2 : 1;
  const name = fields.get('alg') ?? damaged('it names no algorithm');
  const step = whole('step') ?? damaged('its end is missing');

  const texts: (string | null)[] = [];
  for (let i = 0; i < MOST_ARGUMENTS; i++) texts.push(fields.get(`arg${i + 1}`) ?? null);
  while (texts.at(-1) === null) texts.pop();
  const given = { texts, example: whole('example'), size: whole('size', LARGEST_SIZE), seed: whole('seed', 2 ** 32) };
  const empty = texts.length === 0 && (given.example ?? given.size ?? given.seed) === undefined;
  const run = { name, given: empty ? undefined : stated < 4 ? given : { ...given, corrected: true }, step };
  const growth = readGrowth(fields, damaged);
  const link = growth ? { ...run, growth } : run;
  if (version === 1) return link;
  if (version === 3)
    return {
      ...link,
      counting: new Map(),
      depth: whole('frame'),
      packed: fields.get('text') || damaged('it has no text'),
    };

  const keys = [...fields.keys()].filter((key) => key === REVISION || key.startsWith(`${REVISION}.`));
  const counting = new Map(
    keys.map((key) => [key.slice(REVISION.length + 1), whole(key) || damaged(`its "${key}" is 0`)]),
  );
  return { ...link, counting, depth: whole('frame') };
}

/** The text that a link carries. Like `readLink`, it throws an error that says what is wrong. */
export async function textOf(packed: string, longest: number): Promise<string> {
  const text = await unpack(packed, longest).catch(() => damaged('part of its text is missing or has been changed'));
  if (text !== undefined) return text;
  throw new Error(`The text in this link is too long: the most is ${grouped(longest)} characters.`);
}

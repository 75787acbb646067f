// Reads what a map of memory is to show.
import { InputError } from '../../../core/errors.js';
import type { FreeList, MemoryBlock } from '../../../core/picture-measures.js';
import { brief } from '../../text.js';
import { around, type Look, type PictureOf } from '../look.js';
import { amountOf, fieldsOf, firstOf, isRecord, listIn } from './amounts.js';

/** Of more blocks than this, only those near a pointer are read. */
const MOST_READ = 2000;

export interface Block extends MemoryBlock {
  readonly fields: readonly string[];
}

export interface List extends FreeList {
  /** For each address, and for the end of the list, the fields that hold the link to it. */
  readonly links: readonly (readonly string[])[];
  /** Whether it begins and ends where `addresses` does. */
  readonly hasHead: boolean;
  readonly hasEnd: boolean;
}

export interface Pool {
  /** In order of address. Between them lie reserved words, unless `isPart`. */
  readonly blocks: readonly Block[];
  readonly isPart: boolean;
  readonly lists: readonly List[];
  /** A pointer with no address points to the head of the first list. */
  readonly pointers: readonly { name: string; address?: number }[];
}

function checked(given: unknown, name: string): MemoryBlock {
  const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
  if (isRecord(given) && isCount(given.address) && isCount(given.size)) return given as unknown as MemoryBlock;
  throw new InputError(`${name} is ${brief(given)}, not a block: give a whole address and size, neither below 0`);
}

function records(look: Look, field: string, focus: number): Block[] {
  const list = listIn(look.get(field) ?? [], field);
  const holds = (block: unknown): boolean =>
    isRecord(block) && Number(block.address) + Number(block.size) > focus && Number(block.address) <= focus;
  const at = list.length > MOST_READ ? Array.prototype.findIndex.call(list, holds) : 0;
  return around(at, [0, list.length - 1], MOST_READ).map((i) => {
    const block = checked(list[i], `${field}[${i}]`);
    return { ...block, fields: fieldsOf(block, `${field}[${i}]`) };
  });
}

function listsIn(look: Look, field: string | undefined): List[] {
  return firstOf(field ? listIn(look.get(field), field) : [], 64).map((given, i) => {
    if (!isRecord(given)) throw new InputError(`${field}[${i}] is ${brief(given)}, not { name, addresses }`);
    const all = listIn(given.addresses, `${field}[${i}].addresses`);
    const addresses = firstOf(all, MOST_READ) as number[];
    const links = [fieldsOf(given, `${field}[${i}]`)];
    return { name: String(given.name), addresses, links, hasHead: true, hasEnd: all.length <= MOST_READ };
  });
}

/** Free blocks that are told of by arrays. With links, they are the ones on the list. */
function fromArrays(look: Look, { of, links }: PictureOf<'memory'>, sizes: string): Pool {
  const [address, size] = [of, sizes].map((field) => listIn(look.get(field), field) as ArrayLike<number>);
  const link = links ? (listIn(look.get(links), links) as ArrayLike<number>) : undefined;
  const base = look.sight.baseOf(address);
  const pointed = look
    .indices()
    .map(({ name, index }) => ({ name, index: index - base }))
    .filter(({ index }) => index >= 0 && index < address.length);
  const focus = Math.max(0, ...pointed.map(({ index }) => index));

  const chain = new Int32Array(link?.length ?? 0);
  let [length, place, node] = [0, 0, link?.[0] ?? 0];
  // A list that goes round in a circle stops when it is longer than it could be.
  for (; link && node > 0 && node < link.length && length < link.length; node = link[node]) {
    if (node === focus) place = length;
    chain[length++] = node;
  }
  if (link && length >= link.length) throw new InputError(`${links} goes round in a circle, and never comes to 0`);
  const places = around(link ? place : focus, [0, (link ? length : address.length) - 1], MOST_READ);
  const nodes = link ? places.map((at) => chain[at]) : places;

  const blocks = nodes.map((i) => ({
    ...checked({ address: address[i], size: size[i], free: true }, `the block of ${of}[${i}] and ${sizes}[${i}]`),
    fields: [`${sizes}[${i}]`, `${of}[${i}]`],
  }));
  const list: List = {
    name: 'AVAIL',
    addresses: nodes.map((i) => address[i]),
    links: [0, ...nodes].map((i) => [`${links}[${i}]`]),
    hasHead: !places[0],
    hasEnd: (places.at(-1) ?? -1) === length - 1,
  };
  return {
    blocks,
    isPart: nodes.length < (link ? length : address.length),
    lists: link ? [list] : [],
    pointers: pointed.map(({ name, index }) => ({ name, address: link && index === 0 ? undefined : address[index] })),
  };
}

function fromRecords(look: Look, field: string): Pool {
  const pointers = look.pointers().flatMap(({ name }) => {
    const value = look.get(name);
    const address = Number(isRecord(value) ? value.address : amountOf(look, name));
    return address >= 0 ? [{ name, address }] : [];
  });
  const blocks = records(look, field, pointers[0]?.address ?? 0);
  return { blocks, isPart: blocks.length < listIn(look.get(field) ?? [], field).length, lists: [], pointers };
}

export function poolOf(picture: PictureOf<'memory'>, look: Look): Pool {
  const pool = picture.sizes ? fromArrays(look, picture, picture.sizes) : fromRecords(look, picture.of);
  const blocks = [...pool.blocks, ...(picture.also ? records(look, picture.also, 0) : [])]
    .filter(({ size }) => size > 0)
    .sort((a, b) => a.address - b.address);
  blocks.forEach(({ address }, i) => {
    const before = blocks[i - 1];
    if (before && before.address + before.size > address) {
      throw new InputError(`the blocks at ${before.address} and ${address} overlap`);
    }
  });
  return { ...pool, blocks, lists: [...pool.lists, ...listsIn(look, picture.lists)] };
}

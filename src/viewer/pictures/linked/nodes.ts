import { ofNode } from '../../../trace/seek/node-change.js';
import { isGetter } from '../../../values/cells.js';
import { isObject } from '../../../values/kinds.js';
import { bare, cut } from '../../text.js';
import { asList, type Look, type PictureOf } from '../look.js';
import type { Drawing } from '../scene.js';
import { drawBoxes } from './boxes.js';
import { fieldsOf, Finding, type Handle } from './finding.js';
import { backField, type Boxed, isLeft, type Net, reach, type Slot, withinReach } from './net.js';
import { isNull, treeOfObjects } from './object-tree.js';
import { firstEntries, isRecord, ownField } from './objects.js';
import { drawTrees } from './tree-drawing.js';

type NodesPicture = PictureOf<'nodes'>;

/** What the steps shown so far have taught about a picture's nodes. It keeps the picture from changing its mind. */
interface Lessons {
  readonly links: Set<string>;
  readonly holders: Set<string>;
  isTree?: boolean;
  back?: string;
}

const lessons = new WeakMap<object, Lessons>();

const MOST_DATA = 4;
const MOST_SLOTS = 10;
/** So many nodes tell whether a structure is a tree. */
const SAMPLE = 170;
/** A tree may have so many nodes with two parents in the middle of an operation. */
const MOST_SHARED = 3;
const LABELS = /^(key|val|value|info|data|name|label|item|op)$/i;

function find(picture: NodesPicture, look: Look): [Finding, Lessons] {
  if (!lessons.has(picture)) lessons.set(picture, { links: new Set(), holders: new Set() });
  const known = lessons.get(picture)!;
  const { state } = look.sight;
  const names = [...new Set([...asList(picture.of ?? []), ...(picture.pointers ?? [])])];
  const variables = names.map((name) => ({ name, value: look.get(name), place: look.place(name) }));
  for (const name of names) known.holders.add(name);
  if (picture.of === undefined && isRecord(state)) {
    for (const [key, value] of firstEntries(state, 200))
      if (!names.includes(key as string)) variables.push({ name: key as string, value, place: [key] });
  }
  return [new Finding(look, variables, known, picture.links), known];
}

/** Whether the state has linked nodes, or a variable that waits for the first. */
export function hasNodes(picture: NodesPicture, look: Look): boolean {
  const [{ handles, isWaiting }] = find(picture, look);
  return handles.length > 0 || isWaiting;
}

/** `head` for `cache.head`, where that leaves no doubt. */
function shortNames(handles: readonly Handle[]): Handle[] {
  const short = (name: string): string => name.replace(/^[\w$]+\.(?=[\w$])/, '');
  const tagged = handles.filter(({ tag }) => tag !== 'none');
  return tagged.map((handle) => {
    const isClear = tagged.every(({ name }) => name === handle.name || short(name) !== short(handle.name));
    return { ...handle, name: cut(isClear ? short(handle.name) : handle.name, 24) };
  });
}

function dataOf(picture: NodesPicture, finding: Finding, node: object): string[] {
  const links = finding.linkFields(node);
  const isData = (field: string): boolean =>
    !links.includes(field) && !isGetter(node, field) && typeof ownField(node, field) !== 'function';
  return picture.fields?.filter((field) => Object.hasOwn(node, field)) ?? fieldsOf(node).filter(isData);
}

function netOf(picture: NodesPicture, finding: Finding, back: string | undefined): Net {
  const { look, objects, handles } = finding;
  const held = (all: readonly Handle[]): object[] => all.map(({ value }) => value);
  const { shown, note } = withinReach(
    held(handles),
    () => [...finding.changed(), ...held(handles.filter(({ tag }) => tag === 'variable'))],
    (node) => finding.targets(node),
  );
  const numberOf = (node: object): number => Number(look.sight.nameOf(node)?.slice(1) ?? Number.MAX_SAFE_INTEGER);
  const idOf = (node: object): string => look.sight.nameOf(node) ?? `unnamed ${shown.indexOf(node)}`;
  let isCut = false;
  const box = (node: object): Boxed => {
    const name = look.sight.nameOf(node) ?? '';
    const slot = (container: object, keys: readonly unknown[], value: unknown): Omit<Slot, 'words'> => {
      const where = objects.locate(node, keys);
      const path = name && keys.length === 1 ? `${keys[0]}(${name})` : (where.path ?? String(keys[0]));
      const was = look.was(container, keys.at(-1));
      const tip = `${path} = ${look.sight.full(value, 200)}${was ? `, was ${look.sight.brief(was.value, 200) || 'none'}` : ''}`;
      const place = where.place && ofNode(where.place);
      return { place, path, field: String(keys[0]), style: look.style(container, keys.at(-1)), tip };
    };
    const [fields, links] = [dataOf(picture, finding, node), finding.links(node)];
    const kept = links.length > MOST_SLOTS ? links.filter(({ value }) => !isNull(value)) : links;
    const most = picture.fields?.length ?? MOST_DATA;
    isCut ||= fields.length > most || kept.length > MOST_SLOTS;
    const slots: Slot[] = [
      ...fields.slice(0, most).map((field) => {
        const value = ownField(node, field);
        return {
          ...slot(node, [field], value),
          words: isObject(value) ? look.sight.brief(value, 16) : bare(value, 16),
        };
      }),
      ...kept.slice(0, MOST_SLOTS).map(({ container, keys, value, name: key = '' }) => ({
        ...slot(container, keys, value),
        ...(isRecord(value)
          ? { to: idOf(value), words: key }
          : isNull(value)
            ? { to: null, words: '' }
            : { words: bare(value, 16) }),
      })),
    ];
    return { id: idOf(node), name, slots: slots.length > 0 ? slots : [{ field: 'no fields', words: '', style: '' }] };
  };
  const nodes = shown.toSorted((a, b) => numberOf(a) - numberOf(b)).map(box);
  const tags = shortNames(handles).map(({ name, value, tag }) => ({ name, id: idOf(value), isQuiet: tag === 'item' }));
  const notes = [
    note ?? (finding.isPartial && 'not all of a long collection is searched'),
    isCut && 'some fields are left out',
  ];
  return { nodes, tags, back, note: notes.filter((words) => words).join('; ') };
}

/** The roots, if the nodes form trees. It also learns which field links back. */
function rootsOf(finding: Finding, known: Lessons): object[] | undefined {
  const starts = [...new Set(finding.handles.map(({ value }) => value))];
  const sample = reach(starts, (node) => finding.targets(node), SAMPLE);
  const fields = [...new Set(sample.flatMap((node) => finding.linkFields(node)))];
  const links = sample.flatMap((node) =>
    finding.links(node).flatMap(({ field, value }) => (isRecord(value) ? [[field, node, value] as const] : [])),
  );
  const back = backField(fields, links.slice(0, 200)) ?? (known.isTree === false ? known.back : undefined);
  known.back = back;
  const down = links.filter(([field]) => field !== back);
  const children = new Set(down.map(([, , child]) => child));
  const roots = sample.filter((node) => !children.has(node));
  const forks = (node: object): boolean => {
    const own = finding.linkFields(node).filter((field) => field !== back);
    return own.length > 1 || own.some((field) => finding.objects.linksIn(node, field)[0]?.container !== node);
  };
  const shared = down.length - children.size;
  const isRooted =
    reach(roots, (node) => down.flatMap(([, a, b]) => (a === node ? [b] : [])), Infinity).length >= sample.length;
  const isTree =
    sample.some(forks) &&
    (known.isTree ? shared <= MOST_SHARED : known.isTree === undefined && shared === 0 && isRooted);
  // A lone node could become anything.
  if (down.length > 0) known.isTree = isTree;
  if (!isTree) return undefined;
  // A node that was taken out may still link into the tree, and must not take that with it.
  const rank = (node: object): number => starts.indexOf(node) >>> 0;
  const isNamedRoot = ({ name }: Handle): boolean => /(^|\.)root$/i.test(name);
  const first = finding.handles.filter(isNamedRoot).map(({ value }) => value);
  return [...new Set([...first, ...roots.sort((a, b) => rank(a) - rank(b)), ...(isRooted ? [] : starts)])];
}

export function nodes(picture: NodesPicture, look: Look): Drawing {
  const [finding, known] = find(picture, look);
  const hand = { look, held: picture.held, idle: finding.idle };
  const roots = rootsOf(finding, known);
  if (!roots || !picture.trees) return drawBoxes(picture, netOf(picture, finding, known.back), hand);
  const source = treeOfObjects(finding.objects, {
    roots,
    pointers: shortNames(finding.handles).map(({ name, value, tag }) => ({ name, value, isQuiet: tag === 'item' })),
    children: (node) =>
      finding
        .linkFields(node)
        .filter((field) => field !== known.back)
        .sort((a, b) => isLeft(b) - isLeft(a)),
    fields(node) {
      const data = dataOf(picture, finding, node).sort((a, b) => Number(LABELS.test(b)) - Number(LABELS.test(a)));
      return data.slice(0, picture.fields?.length ?? 3);
    },
    parent: known.back,
  });
  return drawTrees(source, look.room, hand);
}

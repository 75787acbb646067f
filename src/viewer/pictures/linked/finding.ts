import type { Place } from '../../../trace/seek/place.js';
import { cellPath, isGetter } from '../../../values/cells.js';
import { hasClass, isObject } from '../../../values/kinds.js';
import type { Look } from '../look.js';
import { isNull } from './object-tree.js';
import { firstEntries, isCollection, isRecord, type Link, Objects, ownField } from './objects.js';

/** A variable, or a cell of something that is no node, and the node that it holds. */
export interface Handle {
  readonly name: string;
  readonly value: object;
  /** An item of a collection has a quiet tag, and one of a long collection none. */
  readonly tag: 'variable' | 'item' | 'none';
}

/** While they are null, only their names tell that these are links. */
const USUAL_LINKS = /^(next|prev|previous|left|right|parent|child|children|kids|sibling|\w?link\d?)$/i;
/** The same for what will hold the first node. */
const USUAL_HOLDERS = /^(head|tail|root|top|front|list|tree)$/i;

const GLANCE = 8;
const MOST_FIELDS = 24;
const MOST_TAGGED = 16;
const MOST_ITEMS = 200;
const MOST_CELLS = 3000;
const DEEPEST = 4;

export const fieldsOf = (node: object): string[] => Object.keys(node).slice(0, MOST_FIELDS);

/** Whether a value is, or holds within a step or two, another record that has this field. */
function leadsToLike(field: string, value: unknown, steps: number): boolean {
  if (isRecord(value) && Object.hasOwn(value, field)) {
    const inner = ownField(value, field);
    return isObject(inner) || isNull(inner);
  }
  if (steps === 0 || !(isCollection(value) || (isRecord(value) && (steps === 1 || !hasClass(value))))) return false;
  const parts = firstEntries(value, Array.isArray(value) ? MOST_ITEMS : GLANCE);
  return parts.some(([, part]) => leadsToLike(field, part, isCollection(value) ? steps - 1 : 0));
}

/** Finds the linked nodes of a state. It runs none of the user's code, and reads a bounded part of the state. */
export class Finding {
  readonly objects: Objects;
  readonly handles: Handle[] = [];
  /** The variables that hold null. */
  readonly idle: string[] = [];
  /** Whether one of those has held a node, or is named as if it would. */
  isWaiting = false;
  /** Whether a collection was too long to look through. */
  isPartial = false;
  /** How many have been read in search of handles. */
  private cells = 0;
  private readonly linked = new Set<object>();
  private readonly found = new Map<object, Link[]>();

  /** `known` holds the names of link fields and of holders, and is added to as more are seen. */
  constructor(
    readonly look: Look,
    variables: readonly { name: string; value: unknown; place?: Place }[],
    private readonly known: { readonly links: Set<string>; readonly holders: Set<string> },
    private readonly given?: readonly string[],
  ) {
    this.objects = new Objects(look, (value) => !this.isRecordOfLinks(value));
    const queue = variables.map((each) => ({ ...each, tag: 'variable' as Handle['tag'], depth: 0 }));
    const seen = new Set<unknown>([look.sight.state]);
    for (const { name, value, place, tag, depth } of queue) {
      if (isNull(value) && tag === 'variable') {
        const waits = known.holders.has(name) || USUAL_HOLDERS.test(name.split('.').at(-1)!);
        if (waits || (depth === 0 && value === null)) this.idle.push(name);
        this.isWaiting ||= waits;
      }
      if (isRecord(value) && this.isNode(value)) {
        this.handles.push({ name, value, tag });
        this.objects.start(value, { place, path: name });
        if (tag === 'variable') known.holders.add(name);
      } else if ((isRecord(value) || isCollection(value)) && !seen.has(value) && depth < DEEPEST) {
        seen.add(value);
        const entries = this.entriesOf(value);
        const isLong = tag === 'none' || entries.filter(([, part]) => isObject(part)).length > MOST_TAGGED;
        for (const [key, part] of entries) {
          const isItem = isCollection(value) || tag !== 'variable';
          queue.push({
            name: value instanceof Set ? `∈ ${name}` : cellPath(name, value, key, look.sight.nameOf),
            value: part,
            place: place && [...place, key],
            tag: isLong ? 'none' : isItem ? 'item' : 'variable',
            depth: depth + 1,
          });
        }
      }
    }
  }

  /** Of a long array, the cells that changed and the last one come first. */
  private entriesOf(holder: object): [unknown, unknown][] {
    const isPlain = ([, part]: [unknown, unknown]): boolean => !isObject(part) && !isNull(part);
    if (this.cells > MOST_CELLS) return [];
    this.cells += GLANCE;
    if (isCollection(holder) && firstEntries(holder, GLANCE).every(isPlain)) return [];
    const entries = firstEntries(holder, MOST_ITEMS);
    this.cells += entries.length;
    if (entries.length === MOST_ITEMS) {
      const keys: unknown[] = Array.isArray(holder) ? [holder.length - 1] : [];
      for (const key of this.look.marks.changed(holder).keys()) if (keys.push(key) > GLANCE) break;
      entries.unshift(...keys.map((key): [unknown, unknown] => [key, ownField(holder, key)]));
      this.isPartial ||= entries.some(([, part]) => isRecord(part) && this.isNode(part));
    }
    return entries.filter((entry) => !isPlain(entry));
  }

  private isLink(node: object, field: string): boolean {
    if (this.given) return this.given.includes(field);
    const value = ownField(node, field);
    if (leadsToLike(field, value, 2)) this.known.links.add(field);
    if (!this.known.links.has(field) && !USUAL_LINKS.test(field)) return false;
    const couldLink = (part: unknown): boolean => isNull(part) || isRecord(part);
    if (isCollection(value)) return firstEntries(value, GLANCE).every(([, part]) => couldLink(part));
    return couldLink(value) && !isGetter(node, field);
  }

  private isNode(record: object): boolean {
    return this.linked.has(record) || fieldsOf(record).some((field) => this.isLink(record, field));
  }

  /** Such as a trie's `{ a: node, b: node }`. */
  private isRecordOfLinks(value: object): boolean {
    if (hasClass(value) || fieldsOf(value).some((field) => this.known.links.has(field) || USUAL_LINKS.test(field)))
      return false;
    return firstEntries(value, GLANCE).every(([, part]) => isRecord(part) && this.isNode(part));
  }

  /** A node's fields that are links: those of its kind, and any other that holds a node. */
  linkFields(node: object): string[] {
    const holdsNode = (value: unknown): boolean => !this.given && isRecord(value) && this.isNode(value);
    return fieldsOf(node).filter((field) => this.isLink(node, field) || holdsNode(ownField(node, field)));
  }

  links(node: object): Link[] {
    if (!this.found.has(node)) {
      const links = this.linkFields(node).flatMap((field) => this.objects.linksIn(node, field));
      for (const { value } of links) if (isRecord(value)) this.linked.add(value);
      this.found.set(node, links);
    }
    return this.found.get(node)!;
  }

  targets(node: object): object[] {
    return this.links(node).flatMap(({ value }) => (isRecord(value) ? [value] : []));
  }

  /** The nodes that the last step changed, found by the way that the step went to them. */
  changed(): object[] {
    const { marks } = this.look;
    const way = new Set(this.handles.map(({ value }) => value));
    for (const node of way) {
      if (way.size > MOST_CELLS) break;
      if (marks.changedInside(node))
        for (const next of this.targets(node)) if (marks.changedInside(next)) way.add(next);
    }
    return [...way].filter((node) => marks.changed(node).size > 0).slice(0, GLANCE);
  }
}

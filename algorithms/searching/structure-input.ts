import { type Draw, type Input, InputError } from 'gotostep';
import * as input from 'gotostep/inputs';
import { isObject } from './nodes.js';
import { PLAIN_KEY, plainKeyFault, randomKey, writeKeys } from './plain-keys.js';

// Parameter declarations for trees, tries and tables.

/** One kind of structure, and the function that makes it. */
export interface Kind {
  /** What its `kind` field holds. */
  readonly kind: string;
  readonly type: string;
  readonly builder: string;
}

/** The check of every call, so it looks at the header alone. `whole` says whether the other fields there are right. */
export function headerFault(name: string, { kind, builder }: Kind, value: unknown, whole: boolean): string | undefined {
  if (!isObject(value) || typeof value.kind !== 'string') return input.mustBe(name, `what ${builder} returns`, value);
  if (value.kind !== kind) return `${name} is a ${input.describe(value.kind)}, but must be what ${builder} returns`;
  return whole && typeof value.size === 'number' ? undefined : `${name} lacks a field that ${builder} gives it`;
}

export interface TreeKind<Tree> extends Kind {
  /** What a list that is typed in its place holds. */
  readonly holds: 'keys' | 'words';
  /** `like` is a typed tree, whose settings the new one should have. */
  build(keys: never[], like?: Tree): Tree;
  /** Keys from which `build` makes the same tree. It must bear any object, since it also reads typed trees. */
  keysOf(tree: Tree): unknown[];
  sampleKeys(draw: Draw, size: number): unknown[];
  variedKeys(draw: Draw, size: number): unknown[];
}

/** A tree or a trie. It is typed as its keys, or in full as JSON. */
export function treeInput<Tree extends { root: unknown; compare?: unknown }>(
  name: string,
  of: TreeKind<Tree>,
): Input<Tree> {
  const build = (keys: unknown[], like?: Tree): Tree => of.build(keys as never[], like);
  return {
    name,
    type: of.type,
    shape: 'single',
    expects: `a list of ${of.holds} to build it from, or what ${of.builder} returns`,
    reads: 'list',
    words: of.holds === 'words',
    sizeIs: `number of ${of.holds}`,
    check(value) {
      const tree = value as Tree | undefined;
      const whole =
        typeof tree?.root === 'object' && (tree.compare === undefined || typeof tree.compare === 'function');
      return headerFault(name, of, value, whole);
    },
    checkTyped(tree) {
      try {
        return firstDifference(name, tree, build(of.keysOf(tree), tree));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return `${name} holds a wrong key; counting level by level, ${error.message}`;
      }
    },
    convert: (value) => (Array.isArray(value) ? build(value) : value),
    write(tree) {
      if (tree.compare) throw new InputError('a tree with a comparison function cannot be written as text');
      if ('bits' in tree) throw new InputError('a tree with the option "bits" cannot be written as a list of keys');
      return writeKeys(of.keysOf(tree));
    },
    sample: (draw, size) => build(of.sampleKeys(draw, size)),
    vary: (draw, size) => build(of.variedKeys(draw, size)),
  };
}

/** A tree is sound just if its own keys build it again. This says where it departs from that tree. */
function firstDifference(name: string, given: unknown, sound: unknown): string | undefined {
  const pairs = [{ path: name, given, sound }];
  for (const { path, given, sound } of pairs) {
    if (isObject(given) && isObject(sound)) {
      for (const field of new Set([...Object.keys(sound), ...Object.keys(given)])) {
        const longer = /^[a-z]+$/i.test(field) ? `${path}.${field}` : `${path}[${input.describe(field)}]`;
        pairs.push({
          path: longer.length > 80 ? `…${longer.slice(-79)}` : longer,
          given: given[field],
          sound: sound[field],
        });
      }
    } else if (given !== sound) {
      const [is, right] = [given, sound].map((value) => (value === undefined ? 'absent' : input.describe(value)));
      return `${path} is ${is}, but in a sound ${name} of these keys it would be ${right}`;
    }
  }
  return undefined;
}

/** The key to insert into or delete from the first argument. A typed key takes the kind of those that are there. */
export function keyInput<Structure>(
  purpose: 'insert' | 'delete',
  keysOf: (structure: Structure) => unknown[],
  own: Partial<Input> = {},
): Input {
  const inList = input.key('key');
  return {
    name: 'key',
    type: 'SearchKey',
    shape: 'single',
    expects: PLAIN_KEY,
    reads: 'value',
    check: (value) => plainKeyFault('key', value),
    convert: (value, [structure]) => inList.convert!(value, [keysOf(structure)]),
    sample: (draw, size, [structure]) =>
      purpose === 'insert' ? randomKey(draw, size) : inList.sample(draw, size, [keysOf(structure)]),
    vary: (draw, size, [structure]) => inList.vary!(draw, size, [keysOf(structure)]),
    ...own,
  };
}

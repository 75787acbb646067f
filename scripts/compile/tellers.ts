// Finding the kind of some arguments is the same work as checking them, so for the usual declarations it is done once.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { INTEGERS } from '../../src/core/key-kinds.js';
import { keyOf, libraryCall, resolved } from '../../src/source/values.js';
import { print } from './syntax.js';

export interface Teller {
  /** An expression of the arguments `a0`, `a1`, … for the kind of their keys. */
  readonly kind: string;
  /** How many of the first arguments are sure to pass their checks, if a copy has that kind. */
  readonly vouchesFor: number;
  /** The one kind for which that holds, if not for all. */
  readonly only?: number;
  /** Whether it looks at every key. */
  readonly isScanned?: boolean;
}

/** A declaration of `gotostep/inputs`, with the settings that bear on what it accepts: `keys scan: false`. */
function spelt(input: NodePath | undefined): string {
  const name = libraryCall(input);
  const settings = name && (resolved(input!).node as t.CallExpression).arguments[1];
  if (!settings) return name ?? '';
  const all = t.isObjectExpression(settings) ? settings.properties : [settings];
  return [name, ...all.filter((each) => !/^(sample|vary|checkUpTo)$/.test(keyOf(each) ?? '')).map(print)].join(' ');
}

export function vouching(inputs: NodePath): Partial<Teller> {
  const list = resolved(inputs);
  const elements = list.isArrayExpression() ? (list.get('elements') as NodePath[]) : [];
  const [first, second] = [elements[0], elements[1]].map(spelt);
  if (['keys', 'keys minLength: 1'].includes(first) && second === 'compare')
    return { kind: 'kindOfAll$(a0)', vouchesFor: 1, isScanned: true };
  if (['sortedKeys', 'keys scan: false'].includes(first) && second === 'key')
    return { kind: 'kindOfSearch$(a0, a1)', vouchesFor: 2 };
  return elements.length === 2 && first === 'int' && second === 'int'
    ? { kind: 'kindOfKey$(a0) | kindOfKey$(a1)', vouchesFor: 2, only: INTEGERS }
    : {};
}

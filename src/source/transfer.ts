import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Module } from './module.js';
import { keyOf, libraryName, resolved, unwrapped } from './values.js';

/** A `call(f, args, { into, next })` or a `pull(run, { into, next, done })`, as it is written. */
export interface Transfer {
  readonly kind: 'call' | 'pull';
  readonly path: NodePath<t.CallExpression>;
  /** The callee, or the run. */
  readonly subject: NodePath;
  readonly args: NodePath | undefined;
  /** In the order in which they are written. None unless they stand in a plain object literal. */
  readonly options: ReadonlyMap<string, NodePath> | undefined;
}

function optionsIn(path: NodePath): Transfer['options'] {
  const object = resolved(path);
  if (!object.isObjectExpression()) return undefined;
  const options = new Map<string, NodePath>();
  for (const property of object.get('properties')) {
    const key = keyOf(property.node);
    if (!property.isObjectProperty() || key === undefined) return undefined;
    options.set(key, property.get('value'));
  }
  return options;
}

export function transferAt(expression: NodePath): Transfer | undefined {
  const path = unwrapped(expression);
  if (!path.isCallExpression()) return undefined;
  const kind = libraryName(path.get('callee'));
  const given = path.get('arguments');
  if ((kind !== 'call' && kind !== 'pull') || given.length === 0) return undefined;
  const isComplete = given.length === (kind === 'call' ? 3 : 2) && given.every((each) => each.isExpression());
  const options = isComplete ? optionsIn(given.at(-1)!) : undefined;
  return { kind, path, subject: given[0], args: kind === 'call' ? given[1] : undefined, options };
}

/** The calls and pulls that a phase makes itself, not in a function within it. */
export function transfersOf(module: Module, phase: NodePath<t.Function>): Transfer[] {
  const own = module.callsIn(phase.node).filter((call) => call.getFunctionParent() === phase);
  return own.flatMap((call) => transferAt(call) ?? []);
}

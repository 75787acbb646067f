import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Definition, Fn } from './definition.js';
import type { Module } from '../../source/module.js';
import { transfersOf } from '../../source/transfer.js';
import { finalValue, isWritten, keyOf, stringOf, unwrapped, wrapped } from '../../source/values.js';
import { ignoresThis } from './receiver.js';
import { Variables } from './variables.js';

export interface Field {
  readonly key: string;
  readonly property: NodePath<t.ObjectProperty>;
  readonly value: NodePath;
  /** Each `s.key`. */
  readonly accesses: NodePath<t.MemberExpression>[];
  /** Those of them that are assigned to, and each `into` that names the field. */
  readonly writes: NodePath[];
}

/** `const { K, n } = s`, `const K = s.K`, or a parameter `{ K, n }`. */
export interface Unpacking {
  readonly fn: Fn;
  /** None for a parameter. */
  readonly statement: NodePath<t.VariableDeclaration> | undefined;
  readonly items: readonly { readonly field: Field; readonly binding: Binding }[];
}

/** A state whose fields can be variables of their own. */
export interface Scattered {
  readonly fields: ReadonlyMap<string, Field>;
  readonly unpackings: readonly Unpacking[];
}

/** The variable that a function's parameter declares, if it is a plain name. */
export function parameter(fn: Fn, index: number): Binding | undefined {
  const node = fn.node.params[index];
  return t.isIdentifier(node) ? fn.scope.getOwnBinding(node.name) : undefined;
}

function fieldsOf(setup: Fn): Map<string, Field> | undefined {
  const value = finalValue(setup);
  const object = value && unwrapped(value);
  if (!object?.isObjectExpression()) return undefined;
  const fields = new Map<string, Field>();
  for (const property of object.get('properties')) {
    const key = keyOf(property.node);
    if (!property.isObjectProperty() || key === undefined || key === '__proto__' || fields.has(key)) return undefined;
    fields.set(key, { key, property, value: property.get('value'), accesses: [], writes: [] });
  }
  return fields;
}

function itemsOf(pattern: NodePath, fields: ReadonlyMap<string, Field>): Unpacking['items'] | undefined {
  if (!pattern.isObjectPattern()) return undefined;
  const items = pattern.node.properties.flatMap((property) => {
    const field = fields.get(keyOf(property) ?? '');
    const plain = field && t.isObjectProperty(property) && t.isIdentifier(property.value) ? property.value : undefined;
    return plain ? [{ field: field!, binding: pattern.scope.getBinding(plain.name)! }] : [];
  });
  return items.length === pattern.node.properties.length ? items : undefined;
}

/** The declaration of which an expression is the one initializer. */
function declarationOf(init: NodePath): NodePath<t.VariableDeclaration> | undefined {
  const statement = init.key === 'init' ? init.parentPath!.parentPath! : undefined;
  if (!statement?.isVariableDeclaration() || statement.node.kind === 'var' || !statement.inList) return undefined;
  return statement.node.declarations.length === 1 ? statement : undefined;
}

/** How the state is used, or nothing if the object itself is needed: it is passed on, returned, or searched by key. */
export function scatter(module: Module, definition: Definition): Scattered | undefined {
  const { setup, phases, output } = definition;
  const fields = fieldsOf(setup);
  if (!fields) return undefined;
  const unpackings: Unpacking[] = [];
  const called = new Set<Field>();

  const access = (fn: Fn, member: NodePath<t.MemberExpression>): boolean => {
    const field = fields.get(keyOf(member.node) ?? '');
    const { key, parent } = wrapped(member);
    if (!field || t.isUnaryExpression(parent, { operator: 'delete' })) return false;
    if (key === 'callee' || key === 'tag') called.add(field);
    field.accesses.push(member);
    if (isWritten(member)) field.writes.push(member);
    const statement = declarationOf(member);
    const id = statement?.node.declarations[0].id;
    if (t.isIdentifier(id) && id.name === field.key && !id.typeAnnotation) {
      unpackings.push({ fn, statement, items: [{ field, binding: member.scope.getBinding(id.name)! }] });
    }
    return true;
  };
  const unpacking = (fn: Fn, pattern: NodePath, statement?: NodePath<t.VariableDeclaration>): boolean => {
    const items = itemsOf(pattern, fields);
    return items !== undefined && unpackings.push({ fn, statement, items }) > 0;
  };

  for (const fn of new Set([...phases.map((phase) => phase.fn), ...(output ? [output] : [])])) {
    const state = parameter(fn, 0);
    if (!state && fn.node.params.length > 0 && !unpacking(fn, fn.get('params')[0])) return undefined;
    for (const { path } of state ? module.mentionsOf(state) : []) {
      const parent = path.parentPath!;
      const statement = declarationOf(path);
      if (path.key === 'object' && parent.isMemberExpression() && access(fn, parent)) continue;
      if (!statement || !unpacking(fn, parent.get('id') as NodePath, statement)) return undefined;
    }
    for (const { path, options } of transfersOf(module, fn)) {
      const into = options?.get('into');
      const key = into && stringOf(into);
      if (key === undefined) continue;
      if (!fields.has(key)) return undefined;
      fields.get(key)!.writes.push(path);
    }
  }
  // A call through the state hands the object over as `this`.
  const variables = new Variables(setup, { fields, unpackings });
  const isSafe = [...called].every((field) => ignoresThis(module, definition, variables, field));
  return isSafe ? { fields, unpackings } : undefined;
}

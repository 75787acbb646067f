import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { nameOf } from '../../source/definition.js';
import type { Definition } from './definition.js';
import type { Mention, Module } from '../../source/module.js';
import { bindingOf, importOf, keyOf, libraryName, wrapped } from '../../source/values.js';

/** Where a definition stands in its module. */
export interface Site {
  readonly definition: Definition;
  readonly name: string;
  readonly binding: Binding | undefined;
  /** The statement that it makes up, if a function declaration can take its place. */
  readonly statement: NodePath | undefined;
}

export function siteOf(definition: Definition): Site {
  const name = nameOf(definition.call);
  const parent = wrapped(definition.call).parentPath!;
  const id = parent.isVariableDeclarator() ? parent.get('id') : undefined;
  if (!id?.isIdentifier()) {
    return {
      definition,
      name,
      binding: undefined,
      statement: parent.isExportDefaultDeclaration() ? parent : undefined,
    };
  }
  const binding = bindingOf(id)!;
  const declaration = parent.parentPath as NodePath<t.VariableDeclaration>;
  const statement = declaration.parentPath.isExportNamedDeclaration() ? declaration.parentPath : declaration;
  const isAlone = declaration.node.declarations.length === 1 && binding.constant && statement.inList;
  return { definition, name, binding, statement: isAlone ? statement : undefined };
}

/** What else gotostep exports may be a tool, and read attributes. */
const NO_TOOL = /^(algorithm|generator|phase|call|pull|checkArguments|naturalOrder)$/;
const ATTRIBUTES = `phases structured examples inputs setup result yields kind id title returns cost pictures inPlace
  fromOne shifted calls sentinels definition equal ensures distributions measures analyses`.split(/\s+/);

function isTool(callee: NodePath): boolean {
  const name = libraryName(callee);
  return (
    name !== undefined && !NO_TOOL.test(name) && !/\/(inputs|algorithms|notation)\b/.test(importOf(callee)?.from ?? '')
  );
}

/**
 * The uses of a definition that a plain function may not serve: for an attribute, or as the argument of a tool. `gone`
 * lists the calls of tools that the conversion removes. `isWanted` says that the module needs definitions in any case.
 */
export function usesOfAttributes(
  module: Module,
  binding: Binding,
  gone: readonly NodePath[],
  isWanted: boolean,
): Mention[] {
  // A definition that is passed on, or put in a list, may turn up at any tool or attribute that the module has.
  const mayTravel =
    isWanted ||
    module.calls.some((call) => !gone.includes(call) && isTool(call.get('callee'))) ||
    ATTRIBUTES.some((name) => module.membersRead.has(name));
  return module.mentionsOf(binding).filter((mention) => {
    const { key, parent } = wrapped(mention.path);
    if (key === 'callee' || t.isExportSpecifier(parent) || t.isExportDefaultDeclaration(parent)) return false;
    if (key === 'object') return !/^(call|apply|bind|name|length)$/.test(keyOf(parent) ?? '');
    return mayTravel || t.isTSQualifiedName(parent) || (t.isVariableDeclarator(parent) && t.isPattern(parent.id));
  });
}

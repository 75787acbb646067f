import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isGlobal, keyOf, resolved, returnsOf, unwrapped } from '../../source/values.js';
import { annotationOf } from './field-types.js';
import type { Variables } from './variables.js';

const BUILT_IN = /^((Big)?(Int|Uint|Float)\d+(Clamped)?)?Array$/;
const COPIES = /^(slice|fill|map|filter|concat|reverse|sort|to(Reversed|Sorted))$/;

function declaresType({ scope }: NodePath, name: string): boolean {
  const { body } = scope.getProgramParent().block as t.Program;
  const declarations = body.map((node) => (t.isExportNamedDeclaration(node) && node.declaration) || node);
  return !!scope.getBinding(name) || declarations.some((node) => 'id' in node && t.isIdentifier(node.id, { name }));
}

function isListType(type: t.TSType | undefined, isOwn: (name: string) => boolean): boolean {
  if (t.isTSTypeOperator(type)) return type.operator === 'readonly' && isListType(type.typeAnnotation, isOwn);
  if (!t.isTSTypeReference(type)) return t.isTSArrayType(type) || t.isTSStringKeyword(type);
  const name = t.isIdentifier(type.typeName) ? type.typeName.name : '';
  return (BUILT_IN.test(name) || /^(ArrayLike|ReadonlyArray)$/.test(name)) && !isOwn(name);
}

/**
 * Whether an expression is always an array or a string, and so has a length. Only the types of `setup`'s parameters
 * are taken on trust: any other may have been given its value through `any`.
 */
export function isList(expression: NodePath, variables: Variables, seen = new Set<unknown>()): boolean {
  const path = unwrapped(expression);
  const holds = (part: NodePath | undefined): boolean => part !== undefined && isList(part, variables, seen);
  const variable = variables.at(path);
  if (variable) {
    if (seen.has(variable)) return true;
    seen.add(variable);
    return variables.sourcesOf(variable).every((source) => {
      if (source?.listKey !== 'params') return holds(source);
      const [name, fallback] = source.isAssignmentPattern() ? [source.get('left'), source.get('right')] : [source];
      const type = name.isIdentifier() ? annotationOf(name.node.typeAnnotation) : undefined;
      return isListType(type, (own) => declaresType(source, own)) && (!fallback || holds(fallback));
    });
  }
  if (path.isAssignmentExpression({ operator: '=' })) return holds(path.get('right') as NodePath);
  if (path.isConditionalExpression()) return holds(path.get('consequent')) && holds(path.get('alternate'));
  if (path.isNewExpression()) {
    const { callee } = path.node;
    return t.isIdentifier(callee) && BUILT_IN.test(callee.name) && isGlobal(path.get('callee'), callee.name);
  }
  if (!path.isCallExpression()) return path.isArrayExpression() || path.isStringLiteral() || path.isTemplateLiteral();
  const callee = resolved(path.get('callee'));
  if (callee.isFunction()) {
    if (callee.node.async || callee.node.generator) return false;
    if (seen.has(callee.node)) return true;
    seen.add(callee.node);
    // To run off the end gives `undefined`, whose length no test gets to compare.
    const body = callee.get('body');
    return body.isExpression() ? holds(body) : returnsOf(callee).every((exit) => holds(exit.get('argument') as never));
  }
  if (isGlobal(callee, 'Array') || isGlobal(callee, 'Array.from')) return true;
  return callee.isMemberExpression() && COPIES.test(keyOf(callee.node) ?? '') && holds(callee.get('object'));
}

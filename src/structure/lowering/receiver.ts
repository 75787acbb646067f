import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Module } from '../../source/module.js';
import {
  bindingOf,
  isGlobal,
  isWritten,
  keyOf,
  libraryName,
  resolved,
  returnsOf,
  unwrapped,
} from '../../source/values.js';
import type { Definition } from './definition.js';
import type { Field } from './state.js';
import type { Variable, Variables } from './variables.js';

/** `this` is looked for in inner functions too, which errs on the safe side. */
function mayReadThis({ node }: NodePath): boolean {
  let found = false;
  t.traverseFast(
    node,
    (inner) => void (found ||= t.isThisExpression(inner) || t.isIdentifier(inner, { name: 'eval' })),
  );
  return found;
}

/** Whether `s.f()` may become `f()`: no function that the field ever holds can tell that it has lost its `this`. */
export function ignoresThis(module: Module, { inputs }: Definition, variables: Variables, field: Field): boolean {
  const seen = new Set<Variable | t.Node>();
  const once = (key: Variable | t.Node, judge: () => boolean): boolean => seen.has(key) || (seen.add(key), judge());
  const ofVariable = (variable: Variable): boolean =>
    once(variable, () =>
      variables
        .sourcesOf(variable)
        .every((source) => (source?.listKey === 'params' ? ofParameter(source) : of(source))),
    );

  /** The caller's function is out of sight, so what is declared of it has to do. */
  const ofParameter = (param: NodePath): boolean => {
    const { typeAnnotation } = (param.isAssignmentPattern() ? param.node.left : param.node) as t.Identifier;
    const isDeclared = typeAnnotation ? !/\b(any|Function)\b/.test(module.text(typeAnnotation)) : inputs !== undefined;
    const defaults = param.isAssignmentPattern() ? [param.get('right') as NodePath] : [];
    param.traverse({ AssignmentPattern: (inner) => void defaults.push(inner.get('right')) });
    const isEmpty = ({ node }: NodePath): boolean => t.isObjectExpression(node) && node.properties.length === 0;
    return isDeclared && !module.usesThis && defaults.every((value) => isEmpty(value) || of(value));
  };

  const ofCall = (callee: NodePath): boolean => {
    if (callee.isMemberExpression() && keyOf(callee.node) === 'bind') {
      const bound = resolved(callee.get('object'));
      return bound.isFunction() || bound.isMemberExpression();
    }
    if (!callee.isFunction()) return libraryName(callee) !== undefined;
    const body = callee.get('body');
    const values = body.isExpression() ? [body] : returnsOf(callee).map((exit) => exit.get('argument') as NodePath);
    return once(callee.node, () => values.every((value) => !value.node || of(value)));
  };

  const of = (expression: NodePath | undefined): boolean => {
    if (!expression) return false;
    const path = unwrapped(expression);
    const all = (...keys: string[]): boolean => keys.every((key) => of(path.get(key) as NodePath));
    if (path.isFunction()) return path.isArrowFunctionExpression() || !mayReadThis(path);
    if (path.isLiteral() || libraryName(path) !== undefined) return true;
    const variable = variables.at(path);
    if (variable) return ofVariable(variable);
    if (path.isLogicalExpression()) return all('left', 'right');
    if (path.isConditionalExpression()) return all('consequent', 'alternate');
    if (path.isAssignmentExpression()) return all('right');
    if (path.isCallExpression()) return ofCall(resolved(path.get('callee')));
    if (path.isMemberExpression() || path.isOptionalMemberExpression()) {
      const object = unwrapped(path.get('object') as NodePath);
      const binding = bindingOf(object);
      if (binding?.kind !== 'param') return isGlobal(object, 'Math');
      return !binding.referencePaths.some((use) => use.key === 'object' && isWritten(use.parentPath!)) && of(object);
    }
    return ['undefined', 'Number', 'String', 'BigInt', 'Boolean'].some((name) => isGlobal(path, name));
  };
  return ofVariable(field);
}

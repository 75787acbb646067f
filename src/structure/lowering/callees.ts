import type { NodePath } from '@babel/traverse';
import type { Module } from '../../source/module.js';
import { bindingOf, importOf, resolved } from '../../source/values.js';

/** Equal for two expressions that stand for one definition. */
function identityOf(module: Module, expression: NodePath): unknown {
  const path = resolved(expression);
  const imported = importOf(path);
  if (imported) return `${imported.name} from ${imported.from}`;
  if (path.isMemberExpression()) return module.text(path.node);
  return path.isIdentifier() ? (bindingOf(path) ?? path.node.name) : path.node;
}

/** Whether an expression stands for one of the definitions in `calls`. */
export function isNamedIn(module: Module, callees: ReadonlyMap<string, NodePath>, expression: NodePath): boolean {
  return [...callees.values()].some((callee) => identityOf(module, callee) === identityOf(module, expression));
}

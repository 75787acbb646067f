import type { NodePath } from '@babel/traverse';
import { isNodesEquivalent } from '@babel/types';

type Setting = [variable: NodePath, value: NodePath];

function partsOf(path: NodePath): NodePath[] {
  const parts = [path];
  path.traverse({ enter: (part) => void parts.push(part) });
  return parts;
}

const isCall = (path: NodePath): boolean => path.isCallExpression() || path.isOptionalCallExpression();

const mayWrite = (path: NodePath): boolean =>
  partsOf(path).some((part) => isCall(part) || part.isAssignmentExpression() || part.isUpdateExpression());

/** The value of a variable of the phase that is set only where it is declared. */
function declaredValue(variable: NodePath, phase: NodePath): NodePath | undefined {
  const binding = variable.isIdentifier() ? variable.scope.getBinding(variable.node.name) : undefined;
  if (!binding?.constant || !binding.path.isDescendant(phase) || !binding.path.isVariableDeclarator()) return undefined;
  const { id, init } = binding.path.node;
  return id.type === 'Identifier' && init ? (binding.path.get('init') as NodePath) : undefined;
}

/** The value that a variable or a field got just before a test, with nothing in between that could write to it. */
function assignedValue(variable: NodePath, test: NodePath): NodePath | undefined {
  const statement = test.getStatementParent();
  if (!statement?.inList || mayWrite(test)) return undefined;
  if (test.parentPath !== statement && mayWrite(statement)) return undefined;
  const latest = statement.getAllPrevSiblings().find(mayWrite);
  const assignment = latest?.isExpressionStatement() ? latest.get('expression') : undefined;
  return assignment?.isAssignmentExpression({ operator: '=' }) && isNodesEquivalent(assignment.node.left, variable.node)
    ? assignment.get('right')
    : undefined;
}

/** The variables of a test that hold what a call in the same phase answered. Their names alone hide what was asked. */
export function answersIn(test: NodePath, phase: NodePath): Setting[] {
  return partsOf(test).flatMap((variable): Setting[] => {
    if (!variable.isMemberExpression() && !(variable as NodePath).isReferencedIdentifier()) return [];
    const value = declaredValue(variable, phase) ?? assignedValue(variable, test);
    const parts = value ? partsOf(value) : [];
    return value && parts.some(isCall) && !parts.some((part) => part.isFunction()) ? [[variable, value]] : [];
  });
}

import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';

/** The expression inside any `as`, `satisfies` or `!`. */
export function unwrapped(path: NodePath): NodePath {
  while (/^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/.test(path.type)) {
    path = path.get('expression') as NodePath;
  }
  return path;
}

/** The expression with any `as`, `satisfies` or `!` around it. */
export function wrapped(path: NodePath): NodePath {
  while (path.parentPath && unwrapped(path.parentPath) === unwrapped(path)) path = path.parentPath;
  return path;
}

export function bindingOf(path: NodePath): Binding | undefined {
  return path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
}

/** What an expression stands for, through names that are never assigned again. `seen` collects those names. */
export function resolved(path: NodePath, seen = new Set<Binding>()): NodePath {
  path = unwrapped(path);
  const binding = bindingOf(path);
  if (!binding || seen.has(binding)) return path;
  // Babel counts the body that follows an overload's signature as an assignment.
  const [declaration, ...later] = [binding.path, ...binding.constantViolations].filter((p) => !p.isTSDeclareFunction());
  if (later.length > 0 || !declaration) return path;
  seen.add(binding);
  if (declaration.isFunctionDeclaration()) return declaration;
  const plain = declaration.isVariableDeclarator() && t.isIdentifier(declaration.node.id) && declaration.node.init;
  return plain ? resolved(declaration.get('init') as NodePath, seen) : path;
}

/** The name of a member or a key, unless it is computed. */
export function keyOf(node: t.Node): string | undefined {
  const key = 'property' in node ? node.property : 'key' in node ? node.key : undefined;
  if (t.isStringLiteral(key) || t.isNumericLiteral(key)) return String(key.value);
  return t.isIdentifier(key) && !('computed' in node && node.computed) ? key.name : undefined;
}

export interface Import {
  readonly from: string;
  readonly name: string;
}

/** The import that an expression stands for, named or through a namespace. */
export function importOf(expression: NodePath): Import | undefined {
  const path = resolved(expression);
  const owner = path.isMemberExpression()
    ? path.get('object')
    : path.isTSQualifiedName()
      ? path.get('left')
      : undefined;
  const specifier = bindingOf(owner ?? path)?.path;
  if (!t.isImportDeclaration(specifier?.parent)) return undefined;
  const from = specifier.parent.source.value;
  if (owner) {
    const name = path.isTSQualifiedName() ? path.node.right.name : keyOf(path.node);
    return specifier.isImportNamespaceSpecifier() && name !== undefined ? { from, name } : undefined;
  }
  if (!specifier.isImportSpecifier()) return { from, name: 'default' };
  const { imported } = specifier.node;
  return { from, name: t.isIdentifier(imported) ? imported.name : imported.value };
}

/** The package by its name, or a checkout of it by a path. */
const isOurs = (from: string): boolean => /(^|[/:])gotostep(@[^/]*)?(\/|$)|\/src\/(\w+\/)?index(\.[jt]s)?$/.test(from);

/** The name under which gotostep exports what an expression stands for. */
export function libraryName(path: NodePath): string | undefined {
  // A snippet may come without its imports.
  const bare = ['algorithm', 'generator', 'phase', 'END', 'call', 'pull', 'start'].find((name) => isGlobal(path, name));
  if (bare) return bare;
  const found = importOf(path);
  return found && isOurs(found.from) ? found.name : undefined;
}

/** The name under which gotostep exports the function that an expression calls. */
export function libraryCall(expression: NodePath | undefined): string | undefined {
  const path = expression && resolved(expression);
  return path?.isCallExpression() ? libraryName(path.get('callee')) : undefined;
}

/** Whether an expression is a global, or a member of one, spelt like this: `Object.assign`. */
export function isGlobal(path: NodePath, spelling: string): boolean {
  const [object, member] = spelling.split('.');
  if (member) return path.isMemberExpression() && keyOf(path.node) === member && isGlobal(path.get('object'), object);
  return path.isIdentifier({ name: object }) && !bindingOf(path);
}

/** The string that an expression always gives. */
export function stringOf(expression: NodePath): string | undefined {
  const { node } = resolved(expression);
  if (t.isStringLiteral(node)) return node.value;
  if (t.isTemplateLiteral(node) && node.expressions.length === 0) return node.quasis[0].value.cooked;
  return libraryName(expression) === 'END' ? 'end' : undefined;
}

/** Whether an expression is assigned to, by an operator, a pattern or a loop. */
export function isWritten(expression: NodePath): boolean {
  const { parent, parentPath, key } = wrapped(expression);
  if (t.isUpdateExpression(parent) || t.isArrayPattern(parent) || t.isRestElement(parent)) return true;
  if (t.isObjectProperty(parent)) return key === 'value' && t.isObjectPattern(parentPath!.parent);
  return key === 'left' && (t.isAssignmentExpression(parent) || t.isAssignmentPattern(parent) || t.isFor(parent));
}

/** The function that code runs as a part of. A class's field runs later than the code around it, as a function does. */
export function ownerOf(path: NodePath): NodePath | null {
  return path.findParent((above) => above.isFunction() || t.isClassBody(above.parent));
}

/** The `return` statements of a function, but not of the functions in it. */
export function returnsOf(fn: NodePath<t.Function>): NodePath<t.ReturnStatement>[] {
  const found: NodePath<t.ReturnStatement>[] = [];
  fn.get('body').traverse({ Function: (inner) => inner.skip(), ReturnStatement: (path) => void found.push(path) });
  return found;
}

/** The expression that a function ends by returning, if it returns nowhere else. */
export function finalValue(fn: NodePath<t.Function>): NodePath | undefined {
  const body = fn.get('body');
  if (!body.isBlockStatement()) return body;
  const [only, ...more] = returnsOf(fn);
  const isLast = only !== undefined && more.length === 0 && only.node === body.node.body.at(-1);
  return isLast && only.node.argument ? (only.get('argument') as NodePath) : undefined;
}

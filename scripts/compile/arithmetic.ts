// The phases divide as the book does. Here such expressions get a quick way for the values that they usually meet, and
// keep their own way for all others, so that every value stays what it was.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isGlobal } from '../../src/source/values.js';
import { Replacement } from './replacement.js';
import { expression, print } from './syntax.js';

/** The quotient that a call of `Math.floor` or `Math.ceil` rounds. */
function rounded(call: NodePath, how: 'floor' | 'ceil'): t.BinaryExpression | undefined {
  if (!call.isCallExpression() || !isGlobal(call.get('callee'), `Math.${how}`)) return undefined;
  const [quotient] = call.node.arguments;
  return t.isBinaryExpression(quotient, { operator: '/' }) ? quotient : undefined;
}

/** Rounding a quotient by a power of two is a shift. */
function shift(call: NodePath, how: 'floor' | 'ceil'): void {
  const { left, right } = rounded(call, how) ?? {};
  if (!t.isNumericLiteral(right) || !/^10{1,20}$/.test(right.value.toString(2))) return;
  const made = new Replacement(call);
  const x = made.held(left!);
  const quick = `${how === 'ceil' ? `${x} + ${right.value - 1}` : x} >> ${Math.log2(right.value)}`;
  made.put(`(${x} & 0x3fffffff) === ${x} && !Object.is(${x}, -0) ? ${quick} : Math.${how}(${x} / ${right.value})`);
}

/** `**` gives even a small integer as a double, and all that is made from it then stays one. */
function power(path: NodePath<t.BinaryExpression>): void {
  const { left, right } = path.node;
  if (!t.isNumericLiteral(left, { value: 2 }) || t.isNumericLiteral(right)) return;
  const made = new Replacement(path);
  const n = made.held(right);
  made.put(`(${n} & 31) === ${n} && ${n} < 31 ? 1 << ${n} : 2 ** ${n}`);
}

/** What a statement assigns, and to what. */
function assignmentIn(statement: NodePath): NodePath<t.AssignmentExpression> | undefined {
  const made = statement.isExpressionStatement() ? statement.get('expression') : undefined;
  return made?.isAssignmentExpression({ operator: '=' }) ? made : undefined;
}

/** Two statements in a row that take a quotient and its remainder divide once. Beyond 32 bits, `%` is a slow call. */
function divide(statement: NodePath): void {
  const [first, second] = [statement, statement.getNextSibling()].map(assignmentIn);
  const values = first && second ? [first.get('right'), second.get('right')] : [];
  const remainder = values.find((value) => value.isBinaryExpression({ operator: '%' }));
  const { left, right } = (remainder?.node ?? {}) as t.BinaryExpression;
  if (!t.isIdentifier(left) || !t.isIdentifier(right)) return;
  const [x, b] = [left.name, right.name];
  const quotient = values.find(({ node }) => print(node) === `Math.floor(${x} / ${b})`);
  if (!quotient || [x, b].some((name) => name in t.getAssignmentIdentifiers(first!.node))) return;

  const made = new Replacement(statement);
  const [q, r] = [made.declared(), made.declared()];
  const arePlain = `${x} >= 0 && !Object.is(${x}, -0) && ${b} > 0 && (${b} | 0) === ${b}`;
  const small = `${q} = (${x} / ${b}) | 0, ${r} = (${x} - Math.imul(${q}, ${b})) | 0`;
  const rest = `Number.isSafeInteger(${x}) && ${arePlain} ? (${x} - ${q} * ${b}) | 0 : ${x} % ${b}`;
  const both = `(${x} | 0) === ${x} && ${arePlain} ? (${small}) : (${q} = Math.floor(${x} / ${b}), ${r} = ${rest})`;
  quotient.replaceWith(t.identifier(q));
  remainder!.replaceWith(t.identifier(r));
  statement.insertBefore(t.expressionStatement(expression(both)));
}

export function quickenArithmetic(program: NodePath<t.Program>): void {
  const changes: (() => void)[] = [];
  program.traverse({
    // Inner expressions come first, since an outer one is written anew from its text.
    exit(path) {
      if (path.isCallExpression()) changes.push(() => (shift(path, 'floor'), shift(path, 'ceil')));
      if (path.isBinaryExpression({ operator: '**' })) changes.push(() => power(path));
      if (path.isStatement() && path.inList) changes.push(() => divide(path));
    },
  });
  for (const change of changes) change();
}

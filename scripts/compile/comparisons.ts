// Writes out the calls of algorithms/shared/compare.ts where they stand.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { bindingOf, keyOf, resolved } from '../../src/source/values.js';
import { Replacement } from './replacement.js';
import { expression } from './syntax.js';

/** Each way to ask, and the function of answers.ts that deals with an answer which is no plain number. */
export const ASKING: Readonly<Record<string, string>> = {
  sortOrder: 'sortAnswer',
  searchOrder: 'searchAnswer',
  matchOrder: 'matchAnswer',
};

/** What is known in a copy that runs only under the default order. */
export interface Natural {
  /** The test that a key is of the kind expected. Without one, every key has been checked already. */
  readonly holds?: (key: string) => string;
}

const RELATIONS = ['<', '<=', '>', '>=', '===', '!=='];

/** The test against 0 in which a value stands. */
function testOf({ parentPath, key }: NodePath): NodePath<t.BinaryExpression> | undefined {
  if (key !== 'left' || !parentPath?.isBinaryExpression()) return undefined;
  const { operator, right } = parentPath.node;
  return RELATIONS.includes(operator) && t.isNumericLiteral(right, { value: 0 }) ? parentPath : undefined;
}

/** The tests against 0 of the constant that holds a value, if it has no other use. */
function testsOfConstant({ parent, scope }: NodePath): NodePath<t.BinaryExpression>[] | undefined {
  const binding = t.isVariableDeclarator(parent) && t.isIdentifier(parent.id) && scope.getBinding(parent.id.name);
  const tests = binding && binding.constant ? binding.referencePaths.map(testOf) : [undefined];
  return tests.every((test) => test !== undefined) ? tests : undefined;
}

/** Calls the caller's function from this very place, so that the engine can inline it. */
function askGiven(call: NodePath<t.CallExpression>, way: string, answerOf: string): void {
  const made = new Replacement(call);
  const [compare, a, b] = call.node.arguments.map((node) => made.held(node));
  const answer = made.variable(`${compare}(${a}, ${b})`);
  // A sort takes NaN for 0, and these two tests do so of themselves.
  const bearsNaN = way === 'sortOrder' && /^[<>]$/.test(testOf(call)?.node.operator ?? '');
  const isOdd = `typeof ${answer} !== 'number'${bearsNaN ? '' : ` || ${answer} !== ${answer}`}`;
  made.first(`(${isOdd}) && (${answer} = ${answerOf}(${answer}, ${compare}, ${a}, ${b}))`);
  made.put(answer);
}

/** Whether an operand is an argument of the entry, whose function comes first in a copy. */
function isArgument(operand: NodePath): boolean {
  const binding = bindingOf(resolved(operand));
  return binding?.kind === 'param' && binding.constant && binding.scope.path.key === 0;
}

/** Compares the keys themselves. `naturalOrder` sees only keys of another kind, and refuses those that have no order. */
function askNatural(call: NodePath<t.CallExpression>, { holds }: Natural): void {
  const operands = call.get('arguments').slice(1);
  const test = testOf(call);
  if (test && !holds) {
    const [left, right] = operands.map(({ node }) => node as t.Expression);
    return void test.replaceWith(t.binaryExpression(test.node.operator, left, right));
  }
  const made = new Replacement(call);
  const later = test ? undefined : testsOfConstant(call);
  const [a, b] = operands.map(({ node }) => made.held(node, later !== undefined));
  const unchecked = [a, b].filter((_, i) => !isArgument(operands[i]));
  if (holds) made.first(`${unchecked.map(holds).join(' && ')} || naturalOrder$(${a}, ${b})`);
  if (test) return made.put(`${a} ${test.node.operator} ${b}`, test);
  for (const each of later ?? []) each.replaceWith(expression(`${a} ${each.node.operator} ${b}`));
  made.put(later ? '0' : `${a} < ${b} ? -1 : ${a} === ${b} ? 0 : 1`);
}

/** An entry calls its caller's function `compare`. It is the default order in a copy for that. */
const isCallers = (node: t.Node): boolean => (t.isIdentifier(node) ? node.name : keyOf(node)) === 'compare';

const isInPhase = (path: NodePath): boolean =>
  path.findParent((parent) => parent.isObjectProperty() && keyOf(parent.node) === 'phases') !== null;

/** `answerOf` gives the module's name for a function of answers.ts. Phases are left as they were written. */
export function expandComparisons(
  program: NodePath<t.Program>,
  answerOf: (name: string) => string,
  natural?: Natural,
): void {
  const calls: [NodePath<t.CallExpression>, string][] = [];
  program.traverse({
    CallExpression(call) {
      const { callee } = call.node;
      if (t.isIdentifier(callee) && Object.hasOwn(ASKING, callee.name) && !isInPhase(call))
        calls.push([call, callee.name]);
    },
  });
  for (const [call, way] of calls) {
    if (natural && isCallers(call.node.arguments[0])) askNatural(call, natural);
    else askGiven(call, way, answerOf(ASKING[way]));
  }
}

// Writes out the calls of algorithms/shared/compare.ts where they stand.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { keyOf } from '../../src/source/values.js';
import { expression, print } from './syntax.js';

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

class Expansion {
  /** What comes first, in order. */
  private readonly before: string[] = [];

  constructor(private readonly call: NodePath<t.CallExpression>) {}

  private variable(): string {
    const scope = this.call.scope.getFunctionParent()!;
    const id = scope.generateUidIdentifier('t');
    scope.push({ id, kind: 'let' });
    return id.name;
  }

  /** A name for an argument's value. If `isKept`, it still holds the value after later statements. */
  private held(index: number, isKept: boolean = false): string {
    const node = this.call.node.arguments[index];
    if (t.isIdentifier(node) && (!isKept || this.call.scope.getBinding(node.name)?.constant)) return node.name;
    const name = this.variable();
    this.before.push(`${name} = ${print(node)}`);
    return name;
  }

  private put(place: NodePath, value: string): void {
    place.replaceWith(expression(`(${[...this.before, value].join(', ')})`));
  }

  /** Calls the caller's function from this very place, so that the engine can inline it. */
  given(way: string, answerOf: string): void {
    const [compare, a, b] = [0, 1, 2].map((index) => this.held(index));
    const answer = this.variable();
    this.before.push(`${answer} = ${compare}(${a}, ${b})`);
    // A sort takes NaN for 0, and these two tests do so of themselves.
    const bearsNaN = way === 'sortOrder' && /^[<>]$/.test(testOf(this.call)?.node.operator ?? '');
    const isOdd = `typeof ${answer} !== 'number'${bearsNaN ? '' : ` || ${answer} !== ${answer}`}`;
    this.before.push(`(${isOdd}) && (${answer} = ${answerOf}(${answer}, ${compare}, ${a}, ${b}))`);
    this.put(this.call, answer);
  }

  /** Compares the keys themselves. `naturalOrder` sees only keys of another kind, which it refuses if they have no order. */
  natural({ holds }: Natural): void {
    const test = testOf(this.call);
    const later = test ? undefined : testsOfConstant(this.call);
    if (test && !holds) {
      const [, left, right] = this.call.node.arguments as t.Expression[];
      return void test.replaceWith(t.binaryExpression(test.node.operator, left, right));
    }
    const [a, b] = [1, 2].map((index) => this.held(index, later !== undefined));
    if (holds) this.before.push(`${holds(a)} && ${holds(b)} || naturalOrder$(${a}, ${b})`);
    if (test) return this.put(test, `${a} ${test.node.operator} ${b}`);
    for (const each of later ?? []) each.replaceWith(expression(`${a} ${each.node.operator} ${b}`));
    this.put(this.call, later ? '0' : `${a} < ${b} ? -1 : ${a} === ${b} ? 0 : 1`);
  }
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
    if (natural && isCallers(call.node.arguments[0])) new Expansion(call).natural(natural);
    else new Expansion(call).given(way, answerOf(ASKING[way]));
  }
}

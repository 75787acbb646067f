import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Definition } from './definition.js';
import { annotationOf } from './field-types.js';
import { isList } from './lists.js';
import { isCheckedAsInteger } from './parameters.js';
import type { Variable, Variables } from './variables.js';
import { isGlobal, keyOf, resolved, unwrapped } from '../../source/values.js';

// What is known of a value, from most to least.
/** A literal, a length, or the result of a bitwise operator. */
const BOUNDED = 0;
/** It grows by bounded amounts only, so no run lasts long enough to make it infinite. */
const FINITE = 1;
/** It may be infinite, but is never NaN. */
const ORDERED = 2;
const UNKNOWN = 3;

function ofOperator(operator: string, left: number, right: number, isRightNonZero: boolean): number {
  if (/^([&|^]|<<|>>>?)$/.test(operator)) return BOUNDED;
  const [best, worst] = [Math.min(left, right), Math.max(left, right)];
  if (worst === UNKNOWN) return UNKNOWN;
  if (operator === '+' || operator === '-') {
    return best === BOUNDED ? Math.max(worst, FINITE) : best === FINITE ? ORDERED : UNKNOWN;
  }
  if (operator === '*') return worst <= FINITE || isRightNonZero ? ORDERED : UNKNOWN;
  if (operator === '/') return isRightNonZero ? ORDERED : UNKNOWN;
  return operator === '%' && isRightNonZero && left <= FINITE ? BOUNDED : UNKNOWN;
}

/** Whether it is a literal, neither 0 nor so large that a remainder by it could grow without bound. */
const isNonZero = (path: NodePath): boolean => {
  const { node } = resolved(path);
  return t.isBigIntLiteral(node) || (t.isNumericLiteral(node) && node.value !== 0 && node.value <= 2 ** 53);
};

/** Finds out where `a >= b` may stand for `!(a < b)`: where neither can be NaN, or anything that turns into it. */
export class NeverNaN {
  private readonly assumed = new Map<Variable, number>();

  constructor(
    private readonly definition: Definition,
    private readonly variables: Variables,
  ) {}

  /** Assumes the best of each variable, then gives up what its assignments do not bear out. */
  holdsFor(expression: NodePath): boolean {
    const known = this.assumed.size;
    this.of(expression);
    for (let changed = this.assumed.size > known; changed;) {
      changed = false;
      for (const [variable, assumed] of this.assumed) {
        const sources = assumed === UNKNOWN ? [] : this.variables.sourcesOf(variable);
        const found = sources.reduce((worst, source) => Math.max(worst, this.ofSource(source)), assumed);
        this.assumed.set(variable, found);
        changed ||= found > assumed;
      }
    }
    return this.of(expression) < UNKNOWN;
  }

  private ofSource(source: NodePath | undefined): number {
    if (source?.listKey !== 'params') return source ? this.of(source) : UNKNOWN;
    if (!source.isIdentifier() || source.node.optional) return UNKNOWN;
    const isBigint = t.isTSBigIntKeyword(annotationOf(source.node.typeAnnotation));
    return isBigint || isCheckedAsInteger(this.definition, source.key as number) ? BOUNDED : UNKNOWN;
  }

  private of(expression: NodePath): number {
    const path = unwrapped(expression);
    const of = (key: string): number => this.of(path.get(key) as NodePath);
    const variable = this.variables.at(path);
    if (variable) {
      if (!this.assumed.has(variable)) this.assumed.set(variable, BOUNDED);
      return this.assumed.get(variable)!;
    }
    if (path.isNumericLiteral()) return path.node.value <= 2 ** 53 ? BOUNDED : ORDERED;
    if (path.isBigIntLiteral()) return BOUNDED;
    if (path.isMemberExpression()) {
      return keyOf(path.node) === 'length' && isList(path.get('object'), this.variables) ? BOUNDED : UNKNOWN;
    }
    if (path.isUpdateExpression()) return Math.max(of('argument'), FINITE);
    if (path.isUnaryExpression()) return path.node.operator === '-' ? of('argument') : UNKNOWN;
    if (path.isConditionalExpression()) return Math.max(of('consequent'), of('alternate'));
    if (path.isAssignmentExpression({ operator: '=' })) return of('right');
    if (path.isBinaryExpression() || path.isAssignmentExpression()) {
      const operator = path.isBinaryExpression() ? path.node.operator : path.node.operator.slice(0, -1);
      const [left, right] = [path.get('left') as NodePath, path.get('right') as NodePath];
      const nonZero = isNonZero(right) || (operator === '*' && isNonZero(left));
      return ofOperator(operator, this.of(left), this.of(right), nonZero);
    }
    if (!path.isCallExpression() || path.node.arguments.length === 0)
      return isGlobal(path, 'Infinity') ? ORDERED : UNKNOWN;
    const keeps = ['floor', 'ceil', 'trunc', 'abs', 'min', 'max'].some((f) =>
      isGlobal(path.get('callee'), `Math.${f}`),
    );
    return keeps ? Math.max(...path.get('arguments').map((argument) => this.of(argument))) : UNKNOWN;
  }
}

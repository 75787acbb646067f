import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { expression, print } from './syntax.js';

/** An expression that will stand in the place of another, and that evaluates each operand of that one once. */
export class Replacement {
  /** What comes before its value, in order. */
  private readonly before: string[] = [];

  constructor(private readonly place: NodePath) {}

  first(code: string): void {
    this.before.push(code);
  }

  /** A new variable of the function. */
  declared(): string {
    const scope = this.place.scope.getFunctionParent()!;
    const id = scope.generateUidIdentifier('t');
    scope.push({ id, kind: 'let' });
    return id.name;
  }

  /** A new variable with this value. */
  variable(value: string): string {
    const name = this.declared();
    this.first(`${name} = (${value})`);
    return name;
  }

  /** A name for an operand's value. If `isKept`, it still holds that value after later statements. */
  held(node: t.Node, isKept: boolean = false): string {
    const isName = t.isIdentifier(node) && (!isKept || this.place.scope.getBinding(node.name)?.constant);
    return isName ? node.name : this.variable(print(node));
  }

  put(value: string, place: NodePath = this.place): void {
    place.replaceWith(expression(`(${[...this.before, value].join(', ')})`));
  }
}

import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { bindingOf, wrapped } from '../../source/values.js';
import type { Fn } from './definition.js';
import type { Field, Scattered } from './state.js';

export type Variable = Field | Binding;

/** An assignment or an update that sets just one thing. */
const plain = (path: NodePath): NodePath | undefined =>
  path.isUpdateExpression() || (path.isAssignmentExpression() && !t.isPattern(path.node.left)) ? path : undefined;

/** Where the values of the module's variables, and of the state's fields, come from. */
export class Variables {
  private readonly fields = new Map<t.Node, Field>();
  private readonly copies = new Map<Binding, Field>();

  constructor(
    private readonly setup: Fn,
    scattered: Scattered | undefined,
  ) {
    for (const field of scattered?.fields.values() ?? []) {
      for (const { node } of field.accesses) this.fields.set(node, field);
    }
    for (const { field, binding } of scattered?.unpackings.flatMap(({ items }) => items) ?? []) {
      if (binding.constant) this.copies.set(binding, field);
    }
  }

  /** The variable that an expression reads. A constant copy of a field has no value that the field has not had. */
  at(path: NodePath): Variable | undefined {
    const binding = bindingOf(path);
    return binding ? (this.copies.get(binding) ?? binding) : this.fields.get(path.node);
  }

  /**
   * All that gives a variable a value: expressions, assignments, updates, a function's declaration, or a parameter of
   * `setup`. `undefined` stands for anything else.
   */
  sourcesOf(variable: Variable): (NodePath | undefined)[] {
    if ('key' in variable) return [variable.value, ...variable.writes.map((to) => plain(wrapped(to).parentPath!))];
    return [this.first(variable), ...variable.constantViolations.map(plain)];
  }

  private first({ path, kind, identifier, scope }: Binding): NodePath | undefined {
    if (kind === 'param') return scope === this.setup.scope ? path : undefined;
    if (path.isFunctionDeclaration()) return path;
    const isSet = kind !== 'var' && path.isVariableDeclarator() && path.node.id === identifier && path.node.init;
    return isSet ? (path.get('init') as NodePath) : undefined;
  }
}

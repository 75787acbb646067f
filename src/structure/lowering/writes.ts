import type { Binding, NodePath } from '@babel/traverse';
import type { Mention } from '../../source/module.js';
import { ownerOf, wrapped } from '../../source/values.js';
import type { Definition, Fn } from './definition.js';
import type { Field, Scattered } from './state.js';

/** The writes that a function makes to a field. None are known if a closure writes it, as it may at any moment. */
export type Writes = (field: Field, fn: Fn) => readonly NodePath[] | undefined;

export function writesByPhase({ phases }: Definition, scattered: Scattered | undefined): Writes {
  const own = new Set<NodePath | null>(phases.map(({ fn }) => fn));
  const tables = new Map<Field, Map<NodePath | null, NodePath[]>>();
  for (const field of scattered?.fields.values() ?? []) {
    const table = new Map<NodePath | null, NodePath[]>();
    for (const write of field.writes) {
      const owner = ownerOf(write);
      table.set(owner, [...(table.get(owner) ?? []), write]);
    }
    if ([...table.keys()].every((owner) => own.has(owner))) tables.set(field, table);
  }
  return (field, fn) => (tables.has(field) ? (tables.get(field)!.get(fn) ?? []) : undefined);
}

/** Whether a write is a statement from which none of a variable's `uses` can be reached, unless it is declared anew. */
export function followsAll(write: NodePath, { scope }: Binding, uses: readonly Mention[]): boolean {
  const change = wrapped(write).parentPath!;
  const statement = change.parentPath!;
  if (!statement.isExpressionStatement() || !(change.isAssignmentExpression() || change.isUpdateExpression()))
    return false;
  if (uses.some(({ start }) => start >= statement.node.end!)) return false;
  return !statement.findParent((above) => above === scope.path || above.isLoop())?.isLoop();
}

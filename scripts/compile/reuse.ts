// What `reusing` needs of an iterator: see algorithms/reusing.ts.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { originalName } from './copier.js';
import { expression, print } from './syntax.js';

/** For an item that is a copy of part of a table: the table, the first place and how many. */
function partOf(item: t.Node): string | undefined {
  if (!t.isCallExpression(item)) return undefined;
  const { callee } = item;
  const args = item.arguments.map(print);
  if (t.isIdentifier(callee) && originalName(callee.name) === 'copied') return `${args[0]}, 1, ${args[1]}`;
  const table = /^([\w$]+)\.slice$/.exec(print(callee))?.[1];
  return table && args.length < 2 ? `${table}, ${args[0] ?? 0}, ${table}.length - ${args[0] ?? 0}` : undefined;
}

const choicesOf = (item: NodePath): NodePath[] =>
  item.isConditionalExpression() ? [item.get('consequent'), item.get('alternate')].flatMap(choicesOf) : [item];

/** Lets the visits fill one array, if each copies part of a table. It gives the text that the iterator then needs. */
export function reusable(
  visits: readonly NodePath<t.YieldExpression>[],
  copy: string,
): { field: string; method: string; helper: string } {
  const items = visits.flatMap((visit) => choicesOf(visit.get('argument') as NodePath));
  if (!items.every(({ node }) => partOf(node))) return { field: '', method: '', helper: '' };
  for (const item of items) {
    const refilled = `${copy}$refill(it$.reused, ${partOf(item.node)})`;
    item.replaceWith(expression(`it$.reused === null ? ${print(item.node)} : ${refilled}`));
  }
  return {
    field: 'this.reused = null;',
    method: 'reuse() { this.reused = []; }',
    helper: `function ${copy}$refill(item, table, first, count) {
      if (item.length > count) item.length = count;
      for (let i = 0; i < count; i++) item[i] = table[first + i];
      return item;
    }`,
  };
}

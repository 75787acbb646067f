import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { contains, type Module } from '../source/module.js';
import { Effects } from './effects.js';
import type { Definition } from './lowering/definition.js';

/** The parts of a definition's attributes that are still to be evaluated once it has gone, in order: `kept` among them. */
export function remainsOf(module: Module, definition: Definition, kept: NodePath | undefined): NodePath[] {
  const { call, inputs, setup, phases, output } = definition;
  const staying = [inputs, setup, output, ...phases.map(({ fn }) => fn)].flatMap((part) => part?.node ?? []);
  const goes = (node: t.Node): boolean => contains(call.node, node) && !staying.some((part) => contains(part, node));
  let parts = new Effects(module, goes).of(call, kept);
  // A part that stays could notice what the others do to the variables that only attributes use.
  if (parts.some((part) => part !== kept)) parts = new Effects(module).of(call, kept);
  return kept && !parts.includes(kept) ? [...parts, kept] : parts;
}

/** A statement that evaluates one of those parts, which is written as `text`. */
export function evaluating(part: NodePath, text: string): string {
  if (part.isSpreadElement()) return part.listKey === 'properties' ? `void {${text}};` : `void [${text}];`;
  return `${part.isCallExpression() ? '' : 'void '}(${text});`;
}
